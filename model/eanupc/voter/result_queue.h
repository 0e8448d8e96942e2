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
    if (loading_.valid) {
      port_ = loading_;
      loading_ = {};
    } else if (port_.valid) {
      if (ready) port_ = {};
    } else if (!entries_.empty()) {
      loading_ = entries_.front();
      entries_.pop_front();
    }
    if (in.valid && !dropped_) entries_.push_back(in);
  }

  [[nodiscard]] const Result& out() const { return port_; }
  [[nodiscard]] bool dropped() const { return dropped_; }

 private:
  std::size_t depth_;
  std::deque<Result> entries_;
  Result loading_;  // on its way from the RAM to the port
  Result port_;
  bool dropped_ = false;
};

}  // namespace eanupc
