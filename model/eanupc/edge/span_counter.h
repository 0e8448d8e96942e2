#pragma once

#include <algorithm>
#include <climits>

namespace eanupc {

struct Span {
  int samples;
  bool overdue;  // the element after the pending edge can be no part of the same symbol
};

// Counts the whole samples from the last settled edge to the pending one. An element that ends with the
// swing more than tripled is counted from the last such jump, across the faint edges in it.
class SpanCounter {
 public:
  explicit SpanCounter(int too_long) : too_long_(too_long) {}

  void start_scan() {
    since_edge_ = since_jump_ = 2;
    pending_swing_ = 0;
    jump_swing_ = INT_MAX;
    previous_span_ = too_long_;
  }

  Span step(bool settled, int age, int swing) {
    const bool jumped = swing > jump_swing_;
    const int span = std::min((jumped ? since_jump_ : since_edge_) - age, too_long_);
    const bool overdue = age == too_long_ || age / 8 > span + previous_span_;
    since_edge_ = advance(since_edge_, settled, age);
    since_jump_ = advance(since_jump_, settled && jumped, age);
    if (settled) {
      jump_swing_ = 3 * std::max(pending_swing_, swing);
      previous_span_ = span;
    }
    pending_swing_ = settled ? swing : std::max(pending_swing_, swing);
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
  int pending_swing_ = 0;  // the greatest while this edge has been pending
  int jump_swing_ = 0;     // three times that of the edge before
  int previous_span_ = 0;
};

}  // namespace eanupc
