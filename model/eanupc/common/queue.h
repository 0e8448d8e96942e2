#pragma once

#include <deque>

namespace eanupc {

// A queue in RAM. Its head is at hand from the third clock after a push into an empty queue, or after a pop.
// The caller keeps it from overflowing.
template <class T>
class Queue {
 public:
  void tick(bool pop) {
    valid_ = fetched_ && !pop;
    fetched_ = !entries_.empty() && !pop;
    if (pop) entries_.pop_front();
  }
  // After tick(), for what comes on the same clock.
  void push(const T& entry) { entries_.push_back(entry); }

  [[nodiscard]] bool is_empty() const { return entries_.empty(); }
  [[nodiscard]] bool has_head() const { return valid_; }
  [[nodiscard]] const T& head() const { return entries_.front(); }

 private:
  std::deque<T> entries_;
  bool fetched_ = false;
  bool valid_ = false;
};

}  // namespace eanupc
