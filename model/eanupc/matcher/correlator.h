#pragma once

#include <algorithm>

#include "eanupc/matcher/patterns.h"
#include "eanupc/matcher/resampler.h"

namespace eanupc {

struct WindowFit : Fit {
  int sum = 0;
  std::uint32_t variance = 0;  // 256 times the mean square about the mean
};

// Compares a window of the grid with every pattern of a look, whatever the window's level and contrast.
class Correlator {
 public:
  static constexpr int kLatency = 43;  // from a window's first point

  static WindowFit fit(const Grid& grid, int first, int stride, int look, bool negative) {
    Pattern points{};
    int sum = 0;
    std::uint32_t squares = 0;
    for (int point = 0; point < kWindowPoints; ++point) {
      const int level = grid[first + stride * point];
      points[point] = static_cast<std::int16_t>(negative ? 4095 - level : level);
      sum += level;
      squares += level * level;
    }
    const std::uint32_t variance = kWindowPoints * squares - static_cast<std::uint32_t>(sum) * sum + kNoiseFloor;

    const auto& patterns = patterns_of(negative ? negative_of(look) : look);
    int chosen = 0;
    int best = 0;
    int second = 0;
    for (int pattern = 0; pattern < kPatterns; ++pattern) {
      int product = 0;
      for (int point = 0; point < kWindowPoints; ++point) product += points[point] * patterns[pattern][point];
      product >>= 5;
      second = std::max(second, std::min(best, product));
      if (product > best) chosen = pattern;
      best = std::max(best, product);
    }
    const int misfit = misfit_of(best, variance);
    const int gap = misfit_of(second, variance) - misfit;
    return {
        {true, static_cast<std::uint8_t>(chosen), static_cast<std::uint8_t>(misfit), static_cast<std::uint8_t>(gap)},
        sum,
        variance};
  }

 private:
  static constexpr std::uint32_t kNoiseFloor = 1024;  // so that a flat window fits nothing

  static int misfit_of(std::int64_t product, std::uint32_t variance) {
    return 255 - static_cast<int>(std::min<std::int64_t>((product * product >> 4 << 8) / variance, 255));
  }
};

}  // namespace eanupc
