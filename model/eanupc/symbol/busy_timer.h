#pragma once

#include "eanupc/signals.h"

namespace eanupc {

// Tells, roughly, whether a sample is still in a delay that goes round a RAM. It is on until the second round after the
// sample starts.
class BusyTimer {
 public:
  explicit BusyTimer(int delay) : round_(delay - kClocksOutsideRam) {}

  void tick(Marks marks) {
    const bool round_starts = clocks_ == round_;
    clocks_ = round_starts ? 1 : clocks_ + 1;
    if (round_starts && rounds_left_ > 0) --rounds_left_;
    if (marks.sample()) rounds_left_ = 2;
  }

  [[nodiscard]] bool is_on() const { return rounds_left_ != 0; }

 private:
  static constexpr int kClocksOutsideRam = 2;

  int round_;       // clocks
  int clocks_ = 0;  // of this round
  int rounds_left_ = 0;
};

}  // namespace eanupc
