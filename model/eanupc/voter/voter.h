#pragma once

#include "eanupc/common/delay.h"
#include "eanupc/parameters.h"
#include "eanupc/voter/ballot_box.h"
#include "eanupc/voter/result_queue.h"
#include "eanupc/voter/timeout.h"

namespace eanupc {

// Stage 4: reads in, one result for each symbol presented out.
class Voter {
 public:
  struct Outputs {
    Result result;
    std::uint8_t dropped = 0;
  };

  explicit Voter(const Parameters& parameters) : box_(parameters), queue_(parameters.queue_depth) {}

  void tick(Marks marks, const Read& read, bool result_ready, const Settings& settings) {
    queue_.tick(box_.out().report, result_ready);
    box_.tick(sample_, reads_.out(), expired_ || ends_.out(), settings);
    // Within a clock, a timeout comes before a read and a mark comes after it.
    expired_ = timeout_.tick(marks, read.valid, settings.timeout_samples);
    sample_ = marks.sample();
    reads_.tick(read);
    ends_.tick(marks.end_of_presentation());
    out_ = {queue_.out(), static_cast<std::uint8_t>(box_.out().dropped | (queue_.dropped() ? Drop::kResult : 0))};
  }

  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  Timeout timeout_;
  bool expired_ = false;
  bool sample_ = false;
  Delay<Read, 2> reads_;
  Delay<bool, 2> ends_;
  BallotBox box_;
  ResultQueue queue_;
  Outputs out_;
};

}  // namespace eanupc
