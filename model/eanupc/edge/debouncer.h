#pragma once

#include "eanupc/edge/sample_gate.h"

namespace eanupc {

// Lets a digitised signal change only when two samples in a row agree.
class Debouncer {
 public:
  MarkedSample step(MarkedSample sample) {
    if (!sample.marks.sample()) return sample;
    if (sample.first || sample.level == previous_) held_ = sample.level;
    previous_ = sample.level;
    sample.level = held_;
    return sample;
  }

 private:
  Level previous_ = 0;
  Level held_ = 0;
};

}  // namespace eanupc
