#pragma once

#include <algorithm>

#include "eanupc/common/fraction.h"
#include "eanupc/edge/steepest_slope.h"

namespace eanupc {

// Places an edge at the top of the parabola through its three slopes.
struct EdgeInterpolator {
  // From the edge to the end of its steepest block, in eighths of a sample.
  static constexpr int lead(const Edge& edge) {
    const int climb = std::max(edge.steepest - edge.before, 0);
    const int drop = std::max(edge.steepest - edge.after, 0);
    return (12 - fraction(climb, climb + drop, 3)) << edge.scale;
  }
};

}  // namespace eanupc
