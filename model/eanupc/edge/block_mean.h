#pragma once

#include <optional>

namespace eanupc {

// The mean of a block of 2^scale samples.
struct Point {
  int level;
  int step;  // from the block of the same size before it; zero for a scan's first
  int scale;
};

// Averages each block, counted from the start of the scan.
class BlockMean {
 public:
  std::optional<Point> step(int scale, bool first, int phase, int sample) {
    const int mask = (1 << scale) - 1;
    if (first) previous_.reset();
    sum_ = (phase & mask) == 0 ? sample : sum_ + sample;
    if ((phase & mask) != mask) return std::nullopt;
    const int mean = sum_ >> scale;
    const Point point{mean, mean - previous_.value_or(mean), scale};
    previous_ = mean;
    return point;
  }

 private:
  int sum_ = 0;
  std::optional<int> previous_;
};

}  // namespace eanupc
