#pragma once

#include <algorithm>

namespace eanupc {

// How a sample stands to a shelf: a stretch where the signal is flat, as on clean paper.
struct ShelfExit {
  bool as_stair = false;  // it leaves the way that the signal came
  bool gently = false;    // it leaves by so little that the envelope of an earlier glint or border could hide the edge
};

// Samples have 8 bits.
class ShelfFinder {
 public:
  ShelfExit step(bool first, int sample) {
    const int moved = distance(anchor_, sample);
    const bool flat = flat_samples_ == kShelfSamples;
    if (!first && moved < (flat ? kLeastMove : kRipple)) {
      if (!flat) ++flat_samples_;
      return {};
    }
    // A wide element is flat too. But it is a peak or a valley, and has other elements before it.
    const bool leaves = !first && flat && legs_ > 0;
    const bool as_stair = leaves && (sample < anchor_) == falling_;
    const bool gently = leaves && moved < kSteepExit && (as_stair || legs_ < kLegsOfPrint);
    anchor_ = sample;
    flat_samples_ = 0;
    follow_legs(first);
    return {as_stair, gently};
  }

 private:
  static constexpr int kShelfSamples = 16;
  static constexpr int kRipple = 3;
  static constexpr int kLeastMove = 16;
  static constexpr int kSteepExit = 64;
  static constexpr int kLegsOfPrint = 3;

  static int distance(int from, int to) { return to < from ? from - to - 1 : to - from; }

  void follow_legs(bool first) {
    if (!first && distance(mark_, anchor_) < kLeastMove) return;
    const bool falls = anchor_ < mark_;
    if (legs_ == 0 || falls != falling_) legs_ = std::min(legs_ + 1, kLegsOfPrint);
    if (first) legs_ = 0;
    falling_ = falls;
    mark_ = anchor_;
  }

  int anchor_ = 0;  // the level at which the flat stretch began
  int flat_samples_ = 0;
  int mark_ = 0;  // the level after the latest move
  bool falling_ = false;
  int legs_ = 0;  // the rises and falls of this scan
};

}  // namespace eanupc
