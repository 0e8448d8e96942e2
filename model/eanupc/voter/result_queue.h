#pragma once

#include <cstddef>
#include <deque>

#include "eanupc/signals.h"
#include "eanupc/voter/schedule.h"

namespace eanupc {

// Queues results for a valid/ready port. A result takes a clock for each of its words to come in.
// It is dropped if it finds the queue full as it starts.
class ResultQueue {
 public:
  explicit ResultQueue(const Parameters& parameters)
      : depth_(static_cast<std::size_t>(parameters.queue_depth)), words_(VoterSchedule::of(parameters).report) {}

  void tick(const Result& starting, bool ready) {
    dropped_ = starting.valid && entries_.size() == depth_;
    if (starting.valid && !dropped_) {
      arriving_ = starting;
      words_left_ = words_;
    }
    const bool taken = port_.valid && ready;
    port_ = taken || entries_.empty() ? Result{} : entries_.front();
    if (taken) entries_.pop_front();
    if (words_left_ != 0 && --words_left_ == 0) entries_.push_back(arriving_);
  }

  [[nodiscard]] const Result& out() const { return port_; }
  [[nodiscard]] bool dropped() const { return dropped_; }

 private:
  std::size_t depth_;
  int words_;
  Result arriving_;
  int words_left_ = 0;
  std::deque<Result> entries_;  // with the one on the port
  Result port_;
  bool dropped_ = false;
};

}  // namespace eanupc
