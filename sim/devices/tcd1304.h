#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "devices/timing.h"

namespace eanupc {

// Toshiba's TCD1304 linear CCD. It throws TimingError if it is driven wrongly.
// It has no noise, dark current, lag or blooming. Start it with SH low and ICG high.
class Tcd1304 {
 public:
  static constexpr std::size_t kPixels = 3648;
  static constexpr std::size_t kLeadingElements = 32;
  static constexpr std::size_t kElements = kLeadingElements + kPixels + 14;

  void step(Nanoseconds now, bool master_clock, bool sh, bool icg) {
    if (master_clock_.edge_to(master_clock) == WatchedPin::kRise) {
      if (lines_ > 0 && master_clock_.rose > icg_.fell)
        require_time("TCD1304: the master clock's period", now - master_clock_.rose, 250, 1250);
      ++clocks_;
    }
    if (icg_.edge_to(icg) == WatchedPin::kFall) {
      require_that(lines_ == 0 || clocks_ >= kClocksPerElement * kElements, "TCD1304: a line was not read to its end");
    } else if (icg_.edge_to(icg) == WatchedPin::kRise) {
      require_that(!sh && sh_.rose > icg_.fell, "TCD1304: ICG must be low around a pulse of SH");
      require_time("TCD1304: the time from SH's fall to ICG's rise", now - sh_.fell, kMicrosecond);
      require_that(master_clock && master_clock_.level, "TCD1304: ICG must rise while the master clock is high");
      clocks_ = 0;
      ++lines_;
    }
    icg_.note(now, icg);
    if (sh_.edge_to(sh) == WatchedPin::kRise && !icg) {
      require_time("TCD1304: the time from ICG's fall to SH's rise", now - icg_.fell, 100, kMicrosecond);
    } else if (sh_.edge_to(sh) == WatchedPin::kFall) {
      require_time("TCD1304: SH's pulse", now - sh_.rose, kMicrosecond);
      require_time("TCD1304: the integration time", now - sh_.fell, 10 * kMicrosecond);
      // With ICG high the charge is thrown away, which is the electronic shutter.
      if (!icg) transfer(now - std::max(sh_.fell, 0.0));
    }
    sh_.note(now, sh);
    master_clock_.note(now, master_clock);
  }

  // An element is there for the last three of its four clocks.
  [[nodiscard]] double output_volts() const {
    const std::size_t element = clocks_ / kClocksPerElement;
    const bool lit = icg_.level && clocks_ % kClocksPerElement != 0 && element >= kLeadingElements &&
                     element < kLeadingElements + kPixels;
    return dark_volts - (lit ? saturation_volts * charge_[element - kLeadingElements] : 0);
  }

  [[nodiscard]] int lines() const { return lines_; }
  // Of the line that is being read out.
  [[nodiscard]] Nanoseconds exposure() const { return exposure_; }

  // On each pixel, in saturations a millisecond. It is taken as steady through an exposure.
  std::vector<double> light = std::vector<double>(kPixels);
  double dark_volts = 2.5;        // from 1.5 to 3.5 between parts
  double saturation_volts = 0.6;  // below that; at least 0.45

 private:
  static constexpr std::size_t kClocksPerElement = 4;

  void transfer(Nanoseconds exposure) {
    exposure_ = exposure;
    for (std::size_t pixel = 0; pixel < kPixels; ++pixel)
      charge_[pixel] = std::min(1.0, light.at(pixel) * exposure / kMillisecond);
  }

  WatchedPin master_clock_{false};
  WatchedPin sh_{false};
  WatchedPin icg_{true};
  std::vector<double> charge_ = std::vector<double>(kPixels);
  std::size_t clocks_ = 0;
  int lines_ = 0;
  Nanoseconds exposure_ = 0;
};

}  // namespace eanupc
