#pragma once

#include <array>

#include "eanupc/signals.h"

namespace eanupc {

// The latest elements. Age 0 is the newest. Sums reach back past the start of a run.
class Window {
 public:
  void add(const Element& element) {
    earlier_ = ended_ ? 0 : earlier_ + (earlier_ < kLength ? 1 : 0);
    for (int age = kLength - 1; age > 0; --age) widths_[age] = widths_[age - 1];
    widths_[0] = static_cast<int>(element.width);
    bar_ = element.bar;
    ended_ = element.last;
  }

  [[nodiscard]] int width(int age) const { return widths_[age]; }
  [[nodiscard]] int pair(int age) const { return widths_[age] + widths_[age + 1]; }
  [[nodiscard]] int character(int age = 0) const { return pair(age) + pair(age + 2); }
  [[nodiscard]] int bars() const { return bar_ ? widths_[0] + widths_[2] : widths_[1] + widths_[3]; }
  [[nodiscard]] bool ends_with_bar() const { return bar_; }
  [[nodiscard]] bool ends_run() const { return ended_; }
  // The element of this age is in the same run as the newest.
  [[nodiscard]] bool reaches(int age) const { return age <= earlier_; }

 private:
  static constexpr int kLength = 8;

  std::array<int, kLength> widths_{};
  int earlier_ = 0;
  bool bar_ = false;
  bool ended_ = true;
};

}  // namespace eanupc
