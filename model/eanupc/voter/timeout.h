#pragma once

#include "eanupc/signals.h"

namespace eanupc {

// Ends a presentation when a number of samples have followed its latest read. Zero turns it off.
class Timeout {
 public:
  // Returns whether this clock's sample ends it.
  bool tick(Marks marks, bool read, std::uint32_t samples) {
    if (marks.sample()) count_ = (count_ + 1) & 0xFFFFFF;
    const bool expired = armed_ && marks.sample() && count_ == samples;
    if (read) count_ = 0;
    armed_ = samples != 0 && !marks.end_of_presentation() && (read || (armed_ && !expired));
    return expired;
  }

 private:
  std::uint32_t count_ = 0;
  bool armed_ = false;
};

}  // namespace eanupc
