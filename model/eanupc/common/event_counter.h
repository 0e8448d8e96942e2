#pragma once

#include <algorithm>
#include <bitset>
#include <cstdint>

namespace eanupc {

class EventCounter {
 public:
  void tick(std::uint8_t events) {
    count_ = static_cast<std::uint16_t>(std::min(count_ + step_, 0xFFFF));
    step_ = events == 0 ? 0 : static_cast<int>(std::bitset<8>(events).count());
  }
  [[nodiscard]] std::uint16_t out() const { return count_; }

 private:
  int step_ = 0;
  std::uint16_t count_ = 0;
};

}  // namespace eanupc
