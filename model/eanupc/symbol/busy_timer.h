#pragma once

#include "eanupc/signals.h"

namespace eanupc {

// Tells, on the safe side, whether a sample is still in a delay that is made of a ring of RAM.
// It is on until the second time after the sample that the ring's address passes zero.
class BusyTimer {
 public:
  explicit BusyTimer(int delay) {
    while (ring_ < delay) ring_ *= 2;
    address_ = ring_ - (delay - kClocksOutsideRing);
  }

  void tick(Marks marks) {
    if (marks.sample()) {
      rounds_left_ = 2;
    } else if (address_ == 0 && rounds_left_ > 0) {
      --rounds_left_;
    }
    address_ = (address_ + 1) & (ring_ - 1);
  }

  [[nodiscard]] bool is_on() const { return rounds_left_ != 0; }

 private:
  static constexpr int kClocksOutsideRing = 2;

  int ring_ = 1;  // words
  int address_;
  int rounds_left_ = 0;
};

}  // namespace eanupc
