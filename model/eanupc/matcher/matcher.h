#pragma once

#include "eanupc/matcher/arbiter.h"
#include "eanupc/matcher/intake.h"

namespace eanupc {

// The waveform matcher. It stands between the state machine and the voter, and adds the reads that it makes from the
// samples themselves.
class Matcher {
 public:
  struct Outputs {
    Space space;
    MatchCandidate candidate;
    bool busy = false;
    std::uint8_t dropped = 0;
  };

  explicit Matcher(const Parameters& parameters) : intake_(parameters) {}

  // A clock is these two in turn. The second may be left out once the last sample has long passed.
  void tick(const Settings& settings);
  void take_in(Level level, const Element& element, Marks read_marks, const Read& read, const Settings& settings);
  // See Decoder::skip().
  int skip(int most) { return finder_.is_late() ? 0 : reader_.skip(most); }

  [[nodiscard]] const MatchTrace& trace() const { return reader_.out().trace; }
  [[nodiscard]] const Outputs& out() const { return out_; }
  [[nodiscard]] const VotePlayer::Outputs& votes() const { return player_.out(); }

 private:
  Intake intake_;
  Read held_read_;
  SampleRing ring_;
  CandidateFinder finder_;
  Queue<StampedRead> reads_;
  Arbiter arbiter_;
  CandidateReader reader_;
  VotePlayer player_;
  Outputs out_;
};

}  // namespace eanupc
