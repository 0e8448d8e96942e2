#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "eanupc/signals.h"

namespace eanupc {

// Tells which slots' numbers have not been read for the same-symbol time, or up to a quarter longer.
class AbsenceTimer {
 public:
  // Time that passes while a read is being counted is held back, as it comes after that read.
  void tick(bool sample, bool counting, std::uint16_t time) {
    const bool due = quarter_ || postponed_;
    if (due && !counting) {
      for (int& quarters : quarters_) quarters = std::min(quarters + 1, kAbsent);
    }
    postponed_ = due && counting;
    quarter_ = on_ && sample && samples_left_ == 1;
    if (!on_ || quarter_) {
      samples_left_ = time * (kSameSymbolUnit / 4);
    } else if (sample) {
      --samples_left_;
    }
    on_ = time != 0;
  }

  void restart(int slot) { quarters_.at(slot) = 0; }
  [[nodiscard]] bool is_on() const { return on_; }
  [[nodiscard]] bool is_absent(int slot) const { return quarters_.at(slot) == kAbsent; }

 private:
  static constexpr int kAbsent = 5;

  std::array<int, 8> quarters_{};
  std::uint32_t samples_left_ = 0;
  bool on_ = false;
  bool quarter_ = false;  // a quarter of the time has just passed
  bool postponed_ = false;
};

}  // namespace eanupc
