#pragma once

#include <algorithm>
#include <array>

#include "eanupc/matcher/sample_ring.h"
#include "eanupc/matcher/schedule.h"

namespace eanupc {

// The signal at every quarter of a module, as the mean over half a module, in 12 bits. Its two ends have no value.
using Grid = std::array<std::int16_t, 4 * 95>;

struct GridPlan {
  std::uint32_t origin;  // a time
  int step;              // a quarter of a module, in 4096ths of a sample
  int quarters;
  int bend;  // for an EAN-13: how far to move the middle, in eighths of a module
};

// The places follow a parabola, as they nearly do on a tilted or curved label.
class Resampler {
 public:
  static void run(const SampleRing& ring, const GridPlan& plan, Grid& grid, Schedule& schedule) {
    const int slowing = plan.bend * plan.step >> 3;
    int speed = plan.step * 4096 + 190 * slowing;
    int shift = 5;  // the gain is from a half to one
    while (plan.step >> (shift + 6) != 0) ++shift;

    std::uint32_t place = plan.origin << 9;
    std::array<std::uint32_t, 2> earlier{};
    for (int quarter = 0; quarter <= plan.quarters; ++quarter) {
      const std::uint32_t sum = ring.sum_at(place >> 6);
      if (quarter >= 2) {
        const auto level = static_cast<std::uint16_t>(std::min((sum - earlier[1]) % (1U << 22) >> shift, 4095U));
        grid.at(quarter - 1) = static_cast<std::int16_t>(level);
        schedule.show(kLatency + quarter, GridPoint{true, level});
      }
      earlier = {sum, earlier[0]};
      place += speed >> 12;
      speed -= slowing;
    }
    schedule.spend(kLatency + plan.quarters + 1);
  }

 private:
  static constexpr int kLatency = 11;
};

}  // namespace eanupc
