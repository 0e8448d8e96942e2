#pragma once

#include "devices/ad7476a.h"
#include "devices/tcd1304.h"
#include "support/scans.h"

namespace eanupc {

// The CCD, the amplifier that docs/boards.md assumes, and the ADC.
struct Camera {
  static constexpr Nanoseconds kPadDelay = 25;  // out of the FPGA, and back in
  static constexpr double kGain = 4.5;

  // Returns the data pin as it will be at `next`.
  bool step(Nanoseconds now, Nanoseconds next, bool master_clock, bool sh, bool icg, bool cs_n, bool sclk) {
    ccd.step(now, master_clock, sh, icg);
    adc.step(now, cs_n, sclk, 3.0 + kGain * (ccd.output_volts() - trimmed_to_volts));
    return adc.sdata(next - kPadDelay);
  }

  // White takes `saturation_time` to saturate a pixel.
  void show(const Symbols& printed, Nanoseconds saturation_time) {
    ScanConditions conditions;
    conditions.pitch = 12;
    conditions.noise = 0.005;
    Scan scan = scan_of(printed, conditions);
    scan.insert(scan.begin(), (Tcd1304::kPixels - scan.size()) / 2, scan.front());
    scan.resize(Tcd1304::kPixels, scan.back());
    for (std::size_t pixel = 0; pixel < scan.size(); ++pixel)
      ccd.light[pixel] = scan[pixel] * kMillisecond / kFullScale / saturation_time;
  }

  Tcd1304 ccd;
  double trimmed_to_volts = 2.5;  // the dark level for which the amplifier gives 3.0 V
  Ad7476a adc;
};

}  // namespace eanupc
