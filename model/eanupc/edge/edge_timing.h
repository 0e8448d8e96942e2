#pragma once

#include <variant>

#include "eanupc/common/delay.h"
#include "eanupc/edge/analog_timer.h"
#include "eanupc/edge/binary_timer.h"

namespace eanupc {

// Stage 1: samples in, element widths out.
class EdgeTiming {
 public:
  using Inputs = Sample;
  struct Outputs {
    Marks marks;
    Element element;
  };

  explicit EdgeTiming(const Parameters& parameters)
      : timer_(parameters.is_binary() ? Timer(BinaryTimer(parameters)) : Timer(AnalogTimer(parameters))) {}

  void tick(const Sample& in) {
    const MarkedSample sample = gate_.step(in);
    if (auto* binary = std::get_if<BinaryTimer>(&timer_)) {
      Outputs& timed = binary_pipeline_.tick();
      timed.marks = sample.marks;
      if (sample.marks.sample()) timed.element = binary->step(sample);
      out_ = binary_pipeline_.out();
      return;
    }
    // An unfinished element and the marks leave one clock after a finished element.
    const Timed& earlier = analog_pipeline_.out();
    out_.marks = earlier.marks;
    out_.element = earlier.elements.unfinished;
    Timed& timed = analog_pipeline_.tick();
    timed.marks = sample.marks;
    if (sample.marks.sample()) timed.elements = std::get<AnalogTimer>(timer_).step(sample);
    if (!out_.element.valid) out_.element = analog_pipeline_.out().elements.finished;
  }

  [[nodiscard]] const Outputs& out() const { return out_; }

  static constexpr int kBinaryLatency = 2;
  static constexpr int kAnalogLatency = 21;
  static constexpr int kAnalogMarksLatency = kAnalogLatency + 1;

 private:
  using Timer = std::variant<BinaryTimer, AnalogTimer>;
  struct Timed {
    Marks marks;
    Elements elements;
  };

  SampleGate gate_;
  Timer timer_;
  Delay<Outputs, kBinaryLatency> binary_pipeline_;
  Delay<Timed, kAnalogLatency> analog_pipeline_;
  Outputs out_;
};

}  // namespace eanupc
