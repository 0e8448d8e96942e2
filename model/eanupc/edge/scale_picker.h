#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>

#include "eanupc/edge/block_mean.h"
#include "eanupc/edge/envelope.h"
#include "eanupc/edge/shelf_finder.h"

namespace eanupc {

// Picks the finest scale at which the signal has lately moved fast. Samples have 8 bits.
class ScalePicker {
 public:
  static constexpr int kCoarsest = 3;

  int step(bool first, int phase, int sample, ShelfExit shelf) {
    envelope_.step(first || forgets_, sample, phase % (1 << pace_) == 0);
    forgets_ = shelf.gently;
    const int swing = envelope_.earlier_swing();
    const int fast_move = std::max(swing / 4 + swing / 8, kLeastFastMove);
    int picked = kCoarsest;
    for (int scale = kCoarsest - 1; scale >= 0; --scale) {
      Watch& watch = watches_[scale];
      const bool fast = watch.move(scale, first, phase, sample) > fast_move;
      const int patience = kCalmBlocks << scale;
      watch.calm = first || shelf.as_stair || shelf.gently || fast ? 0 : std::min(watch.calm + 1, patience);
      if (watch.calm < patience) picked = scale;
    }
    // The envelope decays once a block, at a scale picked early enough to have left the pipeline.
    if (phase == 2) next_pace_ = picked;
    if (first || phase == 7) pace_ = first ? 0 : next_pace_;
    return picked;
  }

 private:
  static constexpr int kLeastFastMove = 8;
  static constexpr int kCalmBlocks = 32;

  struct Watch {
    // How far the signal has moved in two blocks, when this sample completes one.
    int move(int scale, bool first, int phase, int sample) {
      if (first) blocks = 0;
      const auto point = block.step(scale, first, phase, sample);
      if (!point) return 0;
      const int distance = blocks == 2 ? std::abs(point->step + previous_step) : 0;
      blocks = std::min(blocks + 1, 2);
      previous_step = point->step;
      return distance;
    }

    BlockMean block;
    int blocks = 0;  // in this scan, up to two
    int previous_step = 0;
    int calm = 0;  // samples since a fast move
  };

  Envelope<7> envelope_;
  bool forgets_ = false;  // the envelope starts again with the next sample
  int pace_ = 0;
  int next_pace_ = 0;
  std::array<Watch, kCoarsest> watches_;
};

}  // namespace eanupc
