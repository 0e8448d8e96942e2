#pragma once

#include <cstdint>

#include "eanupc/signals.h"

namespace eanupc {

// Marks off quarters of the same-symbol time.
class QuarterTimer {
 public:
  // Returns whether this clock's sample ends a quarter.
  bool tick(bool sample, std::uint16_t time) {
    const bool quarter = on_ && sample && --samples_left_ == 0;
    if (!on_ || quarter) samples_left_ = time * (kSameSymbolUnit / 4);
    on_ = time != 0;
    return quarter;
  }

  [[nodiscard]] bool is_on() const { return on_; }

 private:
  std::uint32_t samples_left_ = 0;
  bool on_ = false;
};

}  // namespace eanupc
