// Traces of the core's ports, as a simulator would dump them, each with a view for GTKWave beside it.
#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>

#include "eanupc/ports.h"
#include "harness/engine.h"
#include "harness/mismatch.h"
#include "waves/gtkwave_view.h"

namespace eanupc {

class Narrator;

// Cycle n has its rising edge at 10 n + 5 ns. Inputs change on the falling edge before it, and outputs on it.
// Faults are thrown as FileError.
class WaveRecorder {
 public:
  // Cycles before `first_cycle` are followed but not written.
  WaveRecorder(const std::vector<WaveFile>& files, const Parameters& parameters, bool with_model = false,
               std::uint64_t first_cycle = 0);
  WaveRecorder(const WaveRecorder&) = delete;
  WaveRecorder& operator=(const WaveRecorder&) = delete;
  ~WaveRecorder();

  // Each of these takes the next cycle. Cycle 0 is the reset that an engine has had when it is made.
  void add_reset();
  void add(const Decoder::Inputs& in, const Decoder::Outputs& out) { add(in, out, out); }
  void add(const Decoder::Inputs& in, const Mismatch& mismatch);

  [[nodiscard]] bool has_mismatch() const { return focus_ && focus_->marker; }
  // Returns the command that shows the first file.
  std::string finish();

 private:
  void add(const Decoder::Inputs& in, const Decoder::Outputs& core, const Decoder::Outputs& model);
  void follow_focus(const Decoder::Outputs& out);
  void advance(std::uint64_t time);
  void set(std::size_t signal, std::uint64_t value);
  void set(std::size_t signal, const std::string& text);
  void write(std::size_t signal);

  std::vector<WaveFile> files_;
  std::vector<InputPort> inputs_;
  std::vector<OutputPort> outputs_;
  bool with_model_;
  std::uint64_t first_cycle_;
  std::unique_ptr<Narrator> narrator_;

  std::vector<WaveSignal> signals_;
  std::vector<std::unique_ptr<WaveWriter>> writers_;
  std::vector<std::optional<std::uint64_t>> values_;
  std::vector<std::optional<std::string>> texts_;
  std::string digits_;

  std::uint64_t cycle_ = 0;
  std::uint64_t scan_ = 0;
  bool differs_ = false;
  std::deque<std::uint64_t> element_cycles_;  // the latest few
  std::optional<ViewFocus> focus_;
};

// Runs a simulation with engines from the factory that it is given. It must do the same each time.
using Simulation = std::function<void(const DecoderFactory&)>;

// Runs a simulation again that threw `mismatch`, and traces it to a little past there, with the model's values.
// With no `files` it writes eanupc-mismatch.fst, with at most the 100,000 cycles before the mismatch.
// Returns a line for the user, which says how to see the trace or why there is none.
std::string trace_mismatch(const Mismatch& mismatch, const Simulation& simulation, const DecoderFactory& make,
                           const std::vector<WaveFile>& files = {});

}  // namespace eanupc
