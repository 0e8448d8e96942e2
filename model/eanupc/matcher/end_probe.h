#pragma once

#include <algorithm>

#include "eanupc/matcher/resampler.h"

namespace eanupc {

// Blur turns a guard into a grey step. If a wide bar follows, the edge pipeline can take that bar's edge for the
// symbol's, and count the guard as quiet zone. This looks at a short grid across an end for such an overhang.
class EndProbe {
 public:
  // In quarters of a module.
  static constexpr int kOutside = 32;
  static constexpr int kInside = 12;
  static constexpr int kQuarters = kOutside + kInside;

  // The hardware takes the range in one pass over the grid, and counts the light points in another.
  static int overhang(const Grid& grid) {
    const auto* const first = grid.begin() + 1;
    const auto* const end = grid.begin() + kQuarters;
    const auto [darkest, lightest] = std::minmax_element(first, end);
    const int threshold = *lightest - (*lightest - *darkest) / 4;
    const int quarters =
        kOutside - static_cast<int>(std::count_if(first, end, [&](int level) { return level >= threshold; }));
    return quarters >= kGuard ? quarters : 0;
  }

 private:
  static constexpr int kGuard = 12;  // less is only the slope of an edge
};

}  // namespace eanupc
