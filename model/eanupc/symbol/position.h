#pragma once

#include "eanupc/signals.h"

namespace eanupc {

// The position of the latest sample in its scan. A reverse sweep counts down from where the last
// forward one ended, so a symbol keeps its position.
class Position {
 public:
  std::uint16_t step(Marks marks) {
    if (!marks.sample()) return position_;
    if (first_) {
      position_ = marks.reverse_sweep() ? far_end_ : 0;
    } else if (marks.reverse_sweep()) {
      if (position_ > 0) --position_;
    } else if (position_ < 0xFFFF) {
      ++position_;
    }
    first_ = marks.end_of_scan();
    if (first_ && !marks.reverse_sweep()) far_end_ = position_;
    return position_;
  }

 private:
  std::uint16_t position_ = 0;
  std::uint16_t far_end_ = 0;
  bool first_ = true;
};

}  // namespace eanupc
