#pragma once

#include <cstdint>
#include <vector>

#include "eanupc/matcher/records.h"

namespace eanupc {

// The running sum of the latest samples. The mean over any stretch is then one subtraction, however long it is.
class SampleRing {
 public:
  static constexpr int kSampleBits = 11;

  void add(Stamp stamp, Level level) {
    sums_[(stamp + 1) % kRingSamples] = static_cast<std::uint16_t>(sums_[stamp % kRingSamples] + level);
  }

  // The sum up to a place, both in 64ths. It wraps at 22 bits.
  [[nodiscard]] std::uint32_t sum_at(std::uint32_t place) const {
    const std::uint32_t before = sums_[place / 64 % kRingSamples];
    const std::uint32_t level = (sums_[(place / 64 + 1) % kRingSamples] - before) % (1U << kSampleBits);
    return 64 * before + level * (place % 64);
  }

 private:
  std::vector<std::uint16_t> sums_ = std::vector<std::uint16_t>(kRingSamples);
};

}  // namespace eanupc
