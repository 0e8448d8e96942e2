#pragma once

#include <optional>

#include "eanupc/common/event_counter.h"
#include "eanupc/edge/edge_timing.h"
#include "eanupc/matcher/matcher.h"
#include "eanupc/symbol/busy_timer.h"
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
    bool busy = false;
    // The trace ports.
    EdgeTiming::Outputs edges;
    Classifier::Outputs classified;
    Candidate candidate;
    Marks read_marks;
    Read read;
    Space space;
    MatchCandidate match_candidate;
    MatchTrace match;
    Marks vote_marks;
    Read vote;
    std::uint8_t dropped = 0;
  };

  // With no sample, result or busy_o for this long, more clocks change nothing.
  static constexpr int kSettlingClocks = 160;
  // The matcher can be this many samples behind, and drop nothing.
  static constexpr int kBurstSamples = 2048;

  // Throws std::invalid_argument if the RTL would not elaborate.
  explicit Decoder(const Parameters& parameters);

  void tick(const Inputs& in);
  // Passes over up to `most` clocks with no sample, if only the matcher's trace ports would change on them.
  // Returns their count. It is for speed, and makes no difference to what later clocks give.
  int skip(int most);
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  void tick_stages(const Inputs& in, const Settings& settings);
  void tick_edge_pipeline(const Sample& sample, const Settings& settings);
  void tick_matcher(const Inputs& in);

  Parameters parameters_;
  EdgeTiming edge_timing_;
  Classifier classifier_;
  StateMachine state_machine_;
  BusyTimer busy_timer_;
  std::optional<Matcher> matcher_;
  Voter voter_;
  EventCounter drop_counter_;
  int clocks_since_sample_ = 0;
  int clocks_since_voting_ = 0;
  Outputs out_;
};

// Calls `idle` until the core has settled. It gives a clock with no sample, and returns whether the core is at work.
template <class Idle>
void settle_with(Idle idle) {
  for (int quiet = 0; quiet < Decoder::kSettlingClocks;) quiet = idle() ? 0 : quiet + 1;
}

}  // namespace eanupc
