#pragma once

#include <algorithm>
#include <cmath>

#include "devices/timing.h"

namespace eanupc {

// Analog Devices' AD7476A, a 12-bit ADC, by revision F of its data sheet. It throws TimingError if it is driven
// wrongly, or a conversion is cut short. It has no noise and no power-down. Start it with CS and SCLK high.
class Ad7476a {
 public:
  static constexpr double kSupplyVolts = 3.3;

  void step(Nanoseconds now, bool cs_n, bool sclk, double volts) {
    if (cs_n_.edge_to(cs_n) == WatchedPin::kFall) start(now, volts);
    if (cs_n_.edge_to(cs_n) == WatchedPin::kRise)
      require_that(falls_ >= kClocks, "AD7476A: a conversion was cut short");
    if (!cs_n && sclk_.edge_to(sclk) == WatchedPin::kFall) shift(now);
    cs_n_.note(now, cs_n);
    sclk_.note(now, sclk);
  }

  // The wrong level while a bit is on its way, and high when the pin is let go.
  [[nodiscard]] bool sdata(Nanoseconds now) const {
    const Nanoseconds age = now - std::max(cs_n_.fell, sclk_.fell);
    if (falls_ > 0 && age <= kHold) return bit(falls_ - 1);
    return falls_ >= kClocks || (age >= kAccess) == bit(falls_);
  }

 private:
  static constexpr int kClocks = 16;
  static constexpr Nanoseconds kHold = 10;
  static constexpr Nanoseconds kAccess = 40;
  static constexpr Nanoseconds kRelease = 36;

  void start(Nanoseconds now, double volts) {
    require_time("AD7476A: the time between conversions", now - cs_n_.fell, kMicrosecond);
    require_time("AD7476A: the quiet time", now - ended_ - kRelease, 50);
    require_time("AD7476A: the acquisition time", now - tracking_from_, 250);
    code_ = static_cast<int>(std::clamp(std::round(volts / kSupplyVolts * 4096), 0.0, 4095.0));
    falls_ = 0;
    cs_n_.note(now, false);
  }

  void shift(Nanoseconds now) {
    if (falls_ == 0) {
      require_time("AD7476A: the time from CS to SCLK", now - cs_n_.fell, 10);
    } else {
      const Nanoseconds period = now - sclk_.fell;
      require_time("AD7476A: SCLK's period", period, 50, 100 * kMicrosecond);
      require_time("AD7476A: SCLK's high time", now - sclk_.rose, 0.4 * period, 0.6 * period);
    }
    ++falls_;
    if (falls_ == 14) tracking_from_ = now;  // it is the rise before this, at the latest
    if (falls_ == kClocks) ended_ = now;
  }

  // Four zeros lead the code.
  [[nodiscard]] bool bit(int index) const { return index >= kClocks || (code_ >> (kClocks - 1 - index) & 1) != 0; }

  WatchedPin cs_n_{true};
  WatchedPin sclk_{true};
  Nanoseconds tracking_from_ = -kForever;
  Nanoseconds ended_ = -kForever;
  int falls_ = kClocks;
  int code_ = 0;
};

}  // namespace eanupc
