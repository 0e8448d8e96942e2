#pragma once

#include <variant>

#include "eanupc/common/delay.h"
#include "eanupc/edge/analog_timer.h"
#include "eanupc/edge/binary_timer.h"
#include "eanupc/edge/debouncer.h"
#include "eanupc/edge/sample_queue.h"
#include "eanupc/edge/sample_spacer.h"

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
      : is_spaced_(parameters.min_sample_clocks > 1),
        is_serial_(parameters.is_serial()),
        queues_samples_(parameters.queues_samples()),
        spacer_(parameters.min_sample_clocks),
        timer_(parameters.is_binary() ? Timer(BinaryTimer(parameters)) : Timer(AnalogTimer(parameters))),
        late_(parameters.element_clocks()) {}

  void tick(const Sample& in, Readiness ready = {}) {
    const MarkedSample sample = gate_.step(is_spaced_ ? spacer_.tick(in, queue_.is_full()) : in);
    if (auto* binary = std::get_if<BinaryTimer>(&timer_)) {
      const MarkedSample& timed = queues_samples_ ? queue_.out() : gated_;
      out_ = {timed.marks, timed.marks.sample() ? binary->step(timed) : Element{}};
      if (queues_samples_) queue_.tick(gated_, ready);
      gated_ = debouncer_.step(sample);
    } else if (is_serial_) {
      space_elements();
      tick_analog(sample, unspaced_);
    } else {
      tick_analog(sample, out_);
    }
  }

  [[nodiscard]] bool dropped_sample() const { return spacer_.dropped(); }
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

  // An unfinished element and the marks leave one clock after a finished element.
  void tick_analog(const MarkedSample& sample, Outputs& out) {
    const Timed& earlier = analog_pipeline_.out();
    out.marks = earlier.marks;
    out.element = earlier.elements.unfinished;
    Timed& timed = analog_pipeline_.tick();
    timed.marks = sample.marks;
    if (sample.marks.sample()) timed.elements = std::get<AnalogTimer>(timer_).step(sample);
    if (!out.element.valid) out.element = analog_pipeline_.out().elements.finished;
  }

  // For the serial classifier, they wait until it has done with that one.
  void space_elements() {
    const Element& element = unspaced_.element;
    late_.tick({unspaced_.marks, element.last ? element : Element{}});
    out_ = late_.out();
    if (element.valid && !element.last) out_.element = element;
  }

  bool is_spaced_;
  bool is_serial_;
  bool queues_samples_;
  SampleSpacer spacer_;
  SampleGate gate_;
  Debouncer debouncer_;
  MarkedSample gated_;
  SampleQueue queue_;
  Timer timer_;
  Delay<Timed, kAnalogLatency> analog_pipeline_;
  Outputs unspaced_;
  ChosenDelay<Outputs> late_;
  Outputs out_;
};

}  // namespace eanupc
