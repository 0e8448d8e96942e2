#pragma once

#include <optional>

namespace eanupc {

// The mean of each block of 2^scale samples, counted from the start of the scan.
class BlockMean {
 public:
  std::optional<int> step(int scale, int phase, int sample) {
    const int mask = (1 << scale) - 1;
    sum_ = (phase & mask) == 0 ? sample : sum_ + sample;
    return (phase & mask) == mask ? std::optional(sum_ >> scale) : std::nullopt;
  }

 private:
  int sum_ = 0;
};

}  // namespace eanupc
