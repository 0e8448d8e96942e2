#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>

#include "eanupc/edge/block_mean.h"
#include "eanupc/edge/envelope.h"

namespace eanupc {

// Picks the finest scale at which the signal has lately moved fast. Samples have 8 bits.
class ScalePicker {
 public:
  static constexpr int kCoarsest = 3;

  int step(bool first, int phase, int sample) {
    envelope_.step(first, sample);
    const int swing = envelope_.earlier_swing();
    const int fast_step = std::max(swing / 4 - swing / 32, kLeastFastStep);
    int picked = kCoarsest;
    for (int scale = kCoarsest - 1; scale >= 0; --scale) {
      Watch& watch = watches_[scale];
      const auto point = watch.block.step(scale, first, phase, sample);
      const bool fast = point && std::abs(point->step) > fast_step;
      const int patience = kCalmBlocks << scale;
      watch.calm = first || fast ? 0 : std::min(watch.calm + 1, patience);
      if (watch.calm < patience) picked = scale;
    }
    return picked;
  }

 private:
  static constexpr int kLeastFastStep = 6;
  static constexpr int kCalmBlocks = 32;

  struct Watch {
    BlockMean block;
    int calm = 0;  // samples since a fast step
  };

  Envelope<9> envelope_;
  std::array<Watch, kCoarsest> watches_;
};

}  // namespace eanupc
