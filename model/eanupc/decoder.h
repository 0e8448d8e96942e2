#pragma once

#include "eanupc/common/event_counter.h"
#include "eanupc/edge/edge_timing.h"
#include "eanupc/symbol/state_machine.h"
#include "eanupc/voter/voter.h"

namespace eanupc {

// The cycle model of eanupc_decoder. Call tick() once for each rising clock edge, with what is on the
// input ports. out() is then what is on the output ports. It starts as if just reset.
class Decoder {
 public:
  struct Inputs {
    bool reset = false;
    Sample sample;
    Settings settings;
    bool result_ready = true;
  };
  struct Outputs {
    Result result;
    Rejection rejection = Rejection::kNone;
    std::uint16_t dropped_count = 0;
    // The trace ports.
    EdgeTiming::Outputs edges;
    Classifier::Outputs classified;
    Candidate candidate;
    Marks read_marks;
    Read read;
    std::uint8_t dropped = 0;
  };

  // Throws std::invalid_argument if the RTL would not elaborate.
  explicit Decoder(const Parameters& parameters);

  void tick(const Inputs& in);
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  Parameters parameters_;
  EdgeTiming edge_timing_;
  Classifier classifier_;
  StateMachine state_machine_;
  Voter voter_;
  EventCounter drop_counter_;
  Outputs out_;
};

}  // namespace eanupc
