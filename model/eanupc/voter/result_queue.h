#pragma once

#include <cstddef>
#include <deque>

#include "eanupc/signals.h"

namespace eanupc {

// Queues results for a valid/ready port. A result that finds it full is dropped.
class ResultQueue {
 public:
  explicit ResultQueue(int depth) : depth_(static_cast<std::size_t>(depth)) {}

  void tick(const Result& in, bool ready) {
    dropped_ = in.valid && entries_.size() == depth_;
    const bool taken = port_.valid && ready;
    port_ = taken || entries_.empty() ? Result{} : entries_.front();
    if (taken) entries_.pop_front();
    if (in.valid && !dropped_) entries_.push_back(in);
  }

  [[nodiscard]] const Result& out() const { return port_; }
  [[nodiscard]] bool dropped() const { return dropped_; }

 private:
  std::size_t depth_;
  std::deque<Result> entries_;  // with the one on the port
  Result port_;
  bool dropped_ = false;
};

}  // namespace eanupc
