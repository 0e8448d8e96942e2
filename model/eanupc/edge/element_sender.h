#pragma once

#include "eanupc/edge/span_counter.h"
#include "eanupc/edge/steepest_slope.h"
#include "eanupc/signals.h"

namespace eanupc {

// The elements that one sample sends.
struct Elements {
  Element finished;
  Element unfinished;
};

// Turns edges into elements, with widths in eighths of a sample.
class ElementSender {
 public:
  explicit ElementSender(Width widest) : widest_(static_cast<int>(widest)) {}

  void start_scan() {
    sent_ = false;
    previous_lead_ = 0;
  }

  Elements step(const Edge& edge, Span span, bool bar, bool settled, bool end_of_scan) {
    const bool flush = !sent_ && (end_of_scan || (span.overdue && !settled));
    if (!flush && !settled) {
      if (edge.age == 0) sent_ = false;  // a steeper edge has taken the place of the one that was sent
      return {};
    }
    const int lead = edge.lead;
    const int whole = 8 * span.samples;
    const Width age = saturate(8 * edge.age + lead);
    Elements elements;
    if (!sent_)
      elements.finished = {true, bar, false, saturate(whole > widest_ ? whole : whole + previous_lead_ - lead), age};
    if (flush) elements.unfinished = {true, !bar, true, age};
    sent_ = !settled;
    if (settled) previous_lead_ = lead;
    return elements;
  }

 private:
  [[nodiscard]] Width saturate(int width) const { return static_cast<Width>(std::clamp(width, 0, widest_)); }

  int widest_;
  int previous_lead_ = 0;
  bool sent_ = false;  // the pending edge was overdue, and its elements have gone
};

}  // namespace eanupc
