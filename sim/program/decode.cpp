#include "program/files.h"
#include "waveform/converter.h"

namespace eanupc {
namespace {

// The whole file is one presentation.
Observations present(const Capture& capture, const DecodeOptions& options, const Console& console, Progress& progress,
                     std::string_view label) {
  const Configuration& config = configuration(options.config);
  const auto engine = console.make_decoder(options.engine, config, 1);
  Driver driver(*engine, options.settings);
  driver.pins.settings.single_pass = capture.size() == 1 && options.trust_single_pass;

  std::uint64_t samples = 0;
  for (const Scan& scan : capture) samples += scan.size();
  for (const Scan& scan : capture) {
    const std::vector<Level> levels = convert(scan, config.parameters.sample_bits);
    const ScanEnd end = &scan == &capture.back() ? ScanEnd::kPresentation : ScanEnd::kScan;
    for (std::size_t index = 0; index < levels.size(); ++index) {
      if (driver.seen.clocks % 0x10000 == 0) progress.show(label, driver.seen.clocks, samples);
      driver.tick(sample_at(levels, index, end));
    }
  }
  driver.idle();
  return std::move(driver.seen);
}

}  // namespace

ExitStatus decode(const DecodeOptions& options, const Console& console) {
  const auto to_engine = [&](const Capture& capture, Progress& progress, std::string_view label) {
    return present(capture, options, console, progress, label);
  };
  return present_files(options, configuration(options.config).parameters.grading, to_engine, console);
}

}  // namespace eanupc
