#pragma once

#include <cstdint>

#include "eanupc/signals.h"

namespace eanupc {

// The result port of a MINIMAL core, which has room for one result. Its digits are shifted in, and show as they come.
class ResultRegister {
 public:
  static constexpr int kDigits = 17;  // five of an add-on, and all of the number but its first

  void tick(const Result& starting, bool ready) {
    dropped_ = starting.valid && port_.valid;
    if (starting.valid && !dropped_) {
      arriving_ = starting;
      digits_left_ = kDigits;
    }
    if (port_.valid && ready) port_ = {};
    if (digits_left_ != 0) show(--digits_left_);
  }

  [[nodiscard]] const Result& out() const { return port_; }
  [[nodiscard]] bool dropped() const { return dropped_; }

 private:
  // The add-on and the last twelve digits are one register, which has yet to move up by `digits_left`.
  void show(int digits_left) {
    constexpr int kNumberBits = 12 * 4;
    constexpr std::uint64_t kNumber = (std::uint64_t{1} << kNumberBits) - 1;
    std::uint64_t number = arriving_.gtin & kNumber;
    std::uint64_t addon = arriving_.addon;
    for (int digit = 0; digit < digits_left; ++digit) {
      number = (addon & 0xF) << (kNumberBits - 4) | number >> 4;
      addon >>= 4;
    }
    port_ = arriving_;
    port_.valid = digits_left == 0;
    port_.gtin = (arriving_.gtin & ~kNumber) | number;
    port_.addon = static_cast<std::uint32_t>(addon);
    port_.scan = port_.reads = 0;
  }

  Result arriving_;
  int digits_left_ = 0;
  Result port_;
  bool dropped_ = false;
};

}  // namespace eanupc
