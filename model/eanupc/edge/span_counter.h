#pragma once

#include <algorithm>

namespace eanupc {

struct Span {
  int samples;
  bool overdue;  // the element after the pending edge can be no part of the same symbol
};

// Counts the whole samples from the last settled edge to the pending one. An element that ends with a
// jump in the swing is counted from the last such jump, across the faint edges in it.
class SpanCounter {
 public:
  explicit SpanCounter(int too_long) : too_long_(too_long) {}

  void start_scan() {
    since_edge_ = since_jump_ = 2;
    previous_span_ = too_long_;
  }

  Span step(bool settled, bool jumped, int age) {
    const int span = std::min((jumped ? since_jump_ : since_edge_) - age, too_long_);
    const bool overdue = age == too_long_ || age / 8 > span + previous_span_;
    since_edge_ = advance(since_edge_, settled, age);
    since_jump_ = advance(since_jump_, settled && jumped, age);
    if (settled) previous_span_ = span;
    return {span, overdue};
  }

 private:
  // Counts run to twice the longest span, so that taking off an age leaves a true span.
  [[nodiscard]] int advance(int count, bool reload, int age) const {
    if (reload) return age == too_long_ ? 2 * too_long_ : age + 1;
    return std::min(count + 1, 2 * too_long_);
  }

  int too_long_;
  int since_edge_ = 0;
  int since_jump_ = 0;
  int previous_span_ = 0;
};

}  // namespace eanupc
