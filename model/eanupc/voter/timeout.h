#pragma once

#include "eanupc/signals.h"

namespace eanupc {

// Ends a presentation when a number of samples have followed its latest read. Zero turns it off.
class Timeout {
 public:
  // Returns whether this clock's sample ends it.
  bool tick(Marks marks, bool read, std::uint32_t samples) {
    const bool expired = marks.sample() && left_ > 0 && --left_ == 0;
    if (read) left_ = samples;
    if (marks.end_of_presentation()) left_ = 0;
    return expired;
  }

 private:
  std::uint32_t left_ = 0;
};

}  // namespace eanupc
