#pragma once

#include "eanupc/signals.h"

namespace eanupc {

struct MarkedSample {
  Marks marks;
  bool first = false;  // it starts a scan
  Level level = 0;
};

// A sample with enable low ends the presentation in progress, and those after it are ignored.
class SampleGate {
 public:
  MarkedSample step(const Sample& sample) {
    if (!sample.valid || !(sample.enable || presenting_)) return {};
    const bool first = !scanning_;
    presenting_ = sample.enable && !sample.end_of_presentation;
    scanning_ = presenting_ && !sample.end_of_scan;
    const int bits = Marks::kSample | (scanning_ ? 0 : Marks::kEndOfScan) |
                     (presenting_ ? 0 : Marks::kEndOfPresentation) | (sample.reverse_sweep ? Marks::kReverseSweep : 0);
    return {{static_cast<std::uint8_t>(bits)}, first, sample.level};
  }

 private:
  bool presenting_ = false;
  bool scanning_ = false;
};

}  // namespace eanupc
