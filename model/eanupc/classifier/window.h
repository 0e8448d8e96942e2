#pragma once

#include <array>

#include "eanupc/signals.h"

namespace eanupc {

// The latest elements. Age 0 is the newest. Sums reach back past the start of a run.
class Window {
 public:
  explicit Window(Width widest) : top_bit_(static_cast<int>(widest / 2 + 1)) {}

  void add(const Element& element) {
    earlier_ = ended_ ? 0 : earlier_ + (earlier_ < kLength ? 1 : 0);
    for (int age = kLength - 1; age > 0; --age) widths_[age] = widths_[age - 1];
    widths_[0] = static_cast<int>(element.width);
    faint_ = faint_ << 1 | (element.faint ? 1U : 0U);
    bar_ = element.bar;
    ended_ = element.last;
  }

  [[nodiscard]] int width(int age) const { return widths_[age]; }
  // One that overflows keeps its top bit set.
  [[nodiscard]] int pair(int age) const {
    const int sum = widths_[age] + widths_[age + 1];
    return sum < 2 * top_bit_ ? sum : (sum - 2 * top_bit_) | top_bit_;
  }
  // A character has a bit less than an element, and wraps unless it fits.
  [[nodiscard]] int character(int age = 0) const { return (pair(age) + pair(age + 2)) & (top_bit_ - 1); }
  [[nodiscard]] bool fits() const { return pair(0) + pair(2) < top_bit_; }
  [[nodiscard]] int bars() const { return bar_ ? widths_[0] + widths_[2] : widths_[1] + widths_[3]; }
  [[nodiscard]] bool has_faint_element() const { return (faint_ & 0xF) != 0; }  // among the last four
  [[nodiscard]] bool ends_with_bar() const { return bar_; }
  [[nodiscard]] bool ends_run() const { return ended_; }
  // The element of this age is in the same run as the newest.
  [[nodiscard]] bool reaches(int age) const { return age <= earlier_; }

 private:
  static constexpr int kLength = 8;

  int top_bit_;
  std::array<int, kLength> widths_{};
  int earlier_ = 0;
  unsigned faint_ = 0;  // a bit for each age
  bool bar_ = false;
  bool ended_ = true;
};

}  // namespace eanupc
