#pragma once

#include "eanupc/edge/decimator.h"
#include "eanupc/edge/edge_interpolator.h"
#include "eanupc/edge/element_sender.h"
#include "eanupc/edge/jump_detector.h"
#include "eanupc/edge/sample_gate.h"
#include "eanupc/edge/turn_finder.h"
#include "eanupc/parameters.h"

namespace eanupc {

// Times the elements of an analogue signal. An edge lies near the steepest slope between a peak and a
// valley. It is pending until the signal turns back, and then it has settled.
class AnalogTimer {
 public:
  explicit AnalogTimer(const Parameters& parameters)
      : decimator_(parameters.sample_bits),
        turns_(parameters.sample_bits),
        rise_(too_long(parameters)),
        fall_(too_long(parameters)),
        spans_(too_long(parameters)),
        sender_(parameters.widest()) {}

  Elements step(const MarkedSample& sample) {
    const Heading heading = turns_.heading();
    const bool rising = heading == Heading::kRising;
    const bool faint = turns_.was_faint();
    bool settled = false;
    rise_.count_sample();
    fall_.count_sample();
    if (const auto point = decimator_.step(sample.first, sample.level)) {
      const ShelfExit shelf = decimator_.shelf();
      const Movement moved = turns_.step(sample.first, shelf.gently, point->level, point->scale);
      const int lead = interpolator_.step(*point, moved.offset);
      // In noise many steps are about as steep, so one that crosses the mid-level counts half as much again.
      const bool dark = moved.offset < 0;
      const int slope = point->step + (dark != dark_ ? point->step >> 1 : 0);
      dark_ = dark;
      // A shelf is paper, so a step between it and something lighter is no bar's edge.
      rise_is_over_ = rising && (rise_is_over_ || shelf.as_stair);
      rise_.add_point(slope, point->scale, lead, !rising || (moved.new_peak && !rise_is_over_), moved.new_valley);
      fall_.add_point(~slope, point->scale, lead, moved.new_valley || heading != Heading::kFalling, moved.new_peak,
                      shelf.as_stair);
      settled = moved.turned;
    }
    if (sample.first) {
      jumps_.start_scan();
      spans_.start_scan();
      sender_.start_scan();
      return {};
    }
    const Edge& edge = rising ? rise_.edge() : fall_.edge();
    const Span span = spans_.step(settled, jumps_.step(settled, turns_.earlier_swing()), edge.age);
    if (heading == Heading::kUnknown) return {};
    Elements elements = sender_.step(edge, span, rising, settled, sample.marks.end_of_scan());
    elements.finished.faint = elements.finished.valid && faint;
    return elements;
  }

 private:
  static int too_long(const Parameters& parameters) { return 1 << (parameters.width_bits - 3); }

  Decimator decimator_;
  TurnFinder turns_;
  EdgeInterpolator interpolator_;
  bool dark_ = false;  // the latest point is below the mid-level
  bool rise_is_over_ = false;
  SteepestSlope rise_;
  SteepestSlope fall_;
  JumpDetector jumps_;
  SpanCounter spans_;
  ElementSender sender_;
};

}  // namespace eanupc
