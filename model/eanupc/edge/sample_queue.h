#pragma once

#include <cstddef>
#include <deque>

#include "eanupc/edge/sample_gate.h"

namespace eanupc {

// What the serial stages can take.
struct Readiness {
  bool for_element = true;
  bool for_sample = true;
};

// Lets binary samples wait while the serial stages are busy. They leave on every second clock at best.
class SampleQueue {
 public:
  static constexpr std::size_t kDepth = 1024;

  void tick(const MarkedSample& in, Readiness ready) {
    const bool pops = !was_empty_ && !out_.marks.sample() && ready.for_sample &&
                      (ready.for_element || !may_make_element(samples_.front()));
    was_empty_ = samples_.empty();
    was_full_ = samples_.size() == kDepth || (was_full_ && !was_empty_);
    out_.marks = {};
    if (pops) {
      out_ = samples_.front();
      samples_.pop_front();
    }
    if (in.marks.sample()) samples_.push_back(in);
  }

  [[nodiscard]] const MarkedSample& out() const { return out_; }
  [[nodiscard]] bool is_full() const { return was_full_; }

 private:
  [[nodiscard]] bool may_make_element(const MarkedSample& sample) const {
    return sample.level != out_.level || sample.marks.end_of_scan();
  }

  std::deque<MarkedSample> samples_;
  bool was_empty_ = true;  // a clock ago
  bool was_full_ = false;  // and has not emptied since
  MarkedSample out_;
};

}  // namespace eanupc
