#pragma once

#include "eanupc/common/delay.h"
#include "eanupc/parameters.h"
#include "eanupc/voter/addon_rule.h"
#include "eanupc/voter/ballot_box.h"
#include "eanupc/voter/quarter_timer.h"
#include "eanupc/voter/result_queue.h"
#include "eanupc/voter/timeout.h"

namespace eanupc {

// Stage 4: reads in, one result for each symbol presented out.
class Voter {
 public:
  struct Outputs {
    Result result;
    std::uint8_t dropped = 0;
  };

  // With no mark or read for this long it is idle. That is time for a count and for a close on each side of it.
  static constexpr int kSettlingClocks = 112;

  explicit Voter(const Parameters& parameters) : minimal_(parameters.minimal), box_(parameters), queue_(parameters) {}

  void tick(Marks marks, const Read& read, bool result_ready, const Settings& settings) {
    if (minimal_) {
      pass_on_report(register_, result_ready);
    } else {
      pass_on_report(queue_, result_ready);
    }
    const bool idle = box_.is_idle();
    box_.tick(agenda_, quarter_timer_.is_on(), settings);
    // Within a clock, what the sample brings about comes before a read, and a mark comes after it.
    agenda_.tick(idle, quarter_, reads_.out(), expired_ || ends_.out());
    expired_ = timeout_.tick(marks, read.valid, settings.timeout_samples);
    quarter_ = quarter_timer_.tick(marks.sample(), settings.same_symbol_time);
    reads_.tick(read);
    ends_.tick(marks.end_of_presentation());

    out_.dropped |= agenda_.dropped();
    if (box_.out().dropped_number) out_.dropped |= Drop::kNumber;
  }

  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  template <class Port>
  void pass_on_report(Port& port, bool ready) {
    port.tick(box_.out().report, ready);
    out_.result = port.out();
    out_.dropped = port.dropped() ? Drop::kResult : 0;
  }

  bool minimal_;
  Timeout timeout_;
  QuarterTimer quarter_timer_;
  bool expired_ = false;
  bool quarter_ = false;
  Delay<Read, 2> reads_;
  Delay<bool, 2> ends_;
  Agenda agenda_;
  BallotBox box_;
  ResultQueue queue_;
  ResultRegister register_;  // in its place, if the core is MINIMAL
  Outputs out_;
};

}  // namespace eanupc
