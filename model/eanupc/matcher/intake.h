#pragma once

#include "eanupc/common/delay.h"
#include "eanupc/edge/edge_timing.h"
#include "eanupc/matcher/sample_ring.h"
#include "eanupc/parameters.h"
#include "eanupc/symbol/state_machine.h"

namespace eanupc {

// Brings together on one clock all that belongs to a sample: its level, its marks, the space that it ends, and the
// read that it completes. If only light-on-dark symbols are read, it turns the signal over.
class Intake {
 public:
  struct Inputs {
    Level level;
    const Element& element;
    Marks read_marks;
    bool read;
  };
  struct Outputs {
    Marks marks;
    Level level = 0;  // of SampleRing::kSampleBits
    Space space;
    bool read = false;  // the state machine still holds its fields
    Stamp samples = 0;  // before this one
  };

  explicit Intake(const Parameters& parameters) : sample_bits_(parameters.sample_bits) {}

  void tick(const Inputs& in, const Settings& settings) {
    const bool inverse = settings.polarities == Polarity::kLightOnDark;
    const Element& element = elements_.out();
    if (out_.marks.sample()) ++out_.samples;
    out_.marks = in.read_marks;
    out_.level = levels_.out() ^ (inverse ? (1U << SampleRing::kSampleBits) - 1 : 0);
    const std::uint64_t now = 8 * (out_.samples + (in.read_marks.sample() ? 1 : 0));
    // A finished element comes a clock before the marks of its sample, and so does a read that it completes.
    out_.space = {};
    if (finished_.valid && finished_.bar == inverse) {
      out_.space = {true, false, false, element.last, wrapped_time(now - finished_.age), finished_.width};
    } else if (element.last) {
      out_.space = {true, true, false, true, wrapped_time(now), element.bar == inverse ? element.width : 0};
    } else if (in.read_marks.sample() && !scanning_) {
      out_.space = {true, true, true, false, wrapped_time(now), 0};
    }
    if (in.read_marks.sample()) scanning_ = !in.read_marks.end_of_scan();
    out_.read = early_read_ || (in.read && element.last);
    early_read_ = in.read && !element.last;
    finished_ = element.last ? Element{} : element;

    levels_.tick(static_cast<Level>(in.level << SampleRing::kSampleBits >> sample_bits_));
    elements_.tick(in.element);
  }

  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  // Clocks to the read's marks.
  static constexpr int kFromElement = Classifier::kCharacterLatency + StateMachine::kLatency;
  static constexpr int kFromSample = EdgeTiming::kAnalogMarksLatency + kFromElement;

  int sample_bits_;
  Delay<Level, kFromSample> levels_;
  Delay<Element, kFromElement> elements_;
  Element finished_;
  bool early_read_ = false;
  bool scanning_ = false;
  Outputs out_;
};

}  // namespace eanupc
