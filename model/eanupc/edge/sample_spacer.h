#pragma once

#include "eanupc/signals.h"

namespace eanupc {

// Drops a sample that comes too soon after the last one that passed, or that finds no room.
// The next to pass then ends the scan, and the presentation too if one that was dropped did.
class SampleSpacer {
 public:
  explicit SampleSpacer(int least_clocks) : least_clocks_(least_clocks) {}

  Sample tick(Sample sample, bool full) {
    if (clocks_to_wait_ > 0) --clocks_to_wait_;
    dropped_ = sample.valid && (clocks_to_wait_ > 0 || full);
    if (!sample.valid) return sample;
    sample.end_of_scan = sample.end_of_scan || owes_scan_end_;
    sample.end_of_presentation = sample.end_of_presentation || !sample.enable || owes_presentation_end_;
    owes_scan_end_ = dropped_;
    owes_presentation_end_ = dropped_ && sample.end_of_presentation;
    if (dropped_) return {};
    clocks_to_wait_ = least_clocks_;
    return sample;
  }

  [[nodiscard]] bool dropped() const { return dropped_; }

 private:
  int least_clocks_;
  int clocks_to_wait_ = 0;
  bool owes_scan_end_ = false;
  bool owes_presentation_end_ = false;
  bool dropped_ = false;
};

}  // namespace eanupc
