// Replays the inputs of a trace through the model, and holds the outputs of the trace against the model's.
#pragma once

#include "golden/port_map.h"

namespace eanupc {

struct Difference {
  std::string_view port;
  int bits;
  Logic traced;
  std::uint64_t modelled;
};

// Cycle n is rising edge n of the trace, from 0, with the outputs that follow it.
struct CheckedCycles {
  std::uint64_t edges = 0;
  std::uint64_t compared = 0;  // the others came while the state was unknown
  std::uint64_t first = 0;     // of those compared
  std::uint64_t samples = 0;
  std::uint64_t results = 0;
  bool any_output_set = false;
};

// Only a reset makes the state known: counts and votes last for as long as the core runs.
class Checker {
 public:
  Checker(const PortMap& map, const TraceOptions& options);

  // These take the values of the trace, by code.
  // A rising edge. It returns the name of an input that counts and is unknown, if there is one, and does not clock.
  [[nodiscard]] std::optional<std::string_view> clock(const std::vector<Logic>& values);
  // The outputs that followed the latest edge. It returns those that differ, in the order of the pipeline.
  [[nodiscard]] std::vector<Difference> check(const std::vector<Logic>& values);
  // Some edges may be missing here.
  void lose_state() { known_ = unchecked_ = false; }

  [[nodiscard]] const CheckedCycles& cycles() const { return cycles_; }

 private:
  const PortMap& map_;
  Decoder model_;
  bool known_;
  bool unchecked_ = false;
  bool took_sample_ = false;
  CheckedCycles cycles_;
};

}  // namespace eanupc
