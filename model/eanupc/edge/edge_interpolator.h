#pragma once

#include "eanupc/common/fraction.h"
#include "eanupc/edge/block_mean.h"

namespace eanupc {

// Works out, for every step between points, where an edge would lie if that step were the steepest.
// The steepest place makes blurred narrow elements too wide, and the crossing of the mid-level makes them
// too narrow. So the edge is put between the two: where the bend, their sum, is zero.
class EdgeInterpolator {
 public:
  // `offset` is the point's level less the mid-level. Returns the distance from the edge to the end of the
  // block before this one, in eighths of a sample.
  int step(const Point& point, int offset) {
    const int bend = previous_.step - point.step + offset_;
    const int flip = previous_.step < 0 ? -1 : 0;
    const int change = (bend - bend_) ^ flip;
    const int part = (((bend - bend_) >> 1) - bend_) ^ flip;
    // In eighths of a block, from half a block before the step to half a block after it.
    const int place = part < 0 ? 0 : fraction(part, 2 * change, 4);
    const int lead = (16 - place) << previous_.scale;
    previous_ = point;
    offset_ = offset;
    bend_ = bend;
    return lead;
  }

 private:
  Point previous_{};
  int offset_ = 0;
  int bend_ = 0;
};

}  // namespace eanupc
