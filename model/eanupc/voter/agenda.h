#pragma once

#include <algorithm>
#include <cstdint>

#include "eanupc/signals.h"

namespace eanupc {

// Keeps the ballot box's tasks in the order in which they came. One read can wait, with early tasks before it and late
// ones after it.
class Agenda {
 public:
  struct Tasks {
    bool age = false;  // the slots, by a quarter of the same-symbol time
    bool close = false;
    const Read* count = nullptr;
  };

  // What starts in this clock, if the ballot box is idle.
  [[nodiscard]] Tasks next() const {
    const bool counts = waiting_.valid && early_quarters_ == 0 && !early_close_;
    return {early_quarters_ != 0, early_close_, counts ? &waiting_ : nullptr};
  }

  // A quarter or a close comes after a read of the same clock.
  void tick(bool idle, bool quarter, const Read& read, bool close) {
    const Tasks started = idle ? next() : Tasks{};
    if (started.age) --early_quarters_;
    if (started.close) early_close_ = false;

    dropped_ = 0;
    if (waiting_.valid) {
      if (read.valid) dropped_ |= Drop::kNumber;
      waiting_.valid = started.count == nullptr;
    } else {
      if (late_quarter_) early_quarters_ = std::min(early_quarters_ + 1, 2);
      if (late_close_) add_close(early_close_);
      late_quarter_ = late_close_ = false;
      if (read.valid) waiting_ = read;
    }
    late_quarter_ = late_quarter_ || quarter;
    if (close) add_close(late_close_);
  }

  [[nodiscard]] std::uint8_t dropped() const { return dropped_; }

 private:
  void add_close(bool& place) {
    if (place) dropped_ |= Drop::kPresentation;
    place = true;
  }

  int early_quarters_ = 0;
  bool early_close_ = false;
  Read waiting_;
  bool late_quarter_ = false;
  bool late_close_ = false;
  std::uint8_t dropped_ = 0;
};

}  // namespace eanupc
