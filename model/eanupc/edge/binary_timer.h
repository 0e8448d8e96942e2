#pragma once

#include "eanupc/edge/sample_gate.h"
#include "eanupc/parameters.h"

namespace eanupc {

// Times the elements of a digitised signal, in whole samples.
class BinaryTimer {
 public:
  explicit BinaryTimer(const Parameters& parameters) : widest_(parameters.widest()) {}

  Element step(const MarkedSample& sample) {
    const bool light = sample.level != 0;
    if (sample.first) {
      edges_ = 0;
      start_element(light);
      return {};
    }
    const bool changed = light != light_;
    const bool overdue = !cut_ && (count_ == widest_ || (edges_ == 2 && count_ / 8 == pair_));
    const bool ends = sample.marks.end_of_scan();
    const Element element{true, !light_, ends || !changed, count_};
    if (changed) {
      pair_ = count_ + last_width_;
      if (edges_ < 2) ++edges_;
      start_element(light);
    } else {
      if (count_ < widest_) ++count_;
      cut_ = cut_ || overdue;
    }
    if (!changed && !ends && !overdue) return {};
    last_width_ = element.width;
    return element;
  }

 private:
  void start_element(bool light) {
    light_ = light;
    count_ = 1;
    cut_ = false;
  }

  Width widest_;
  Width count_ = 0;
  Width last_width_ = 0;
  Width pair_ = 0;  // the two elements before this one, once the scan has had two edges
  int edges_ = 0;
  bool light_ = false;
  bool cut_ = false;  // this element has been sent early
};

}  // namespace eanupc
