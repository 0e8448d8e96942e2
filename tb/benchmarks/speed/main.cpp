// Clocks a second of the model, the Verilated RTL and the two in lockstep, on the same scans.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ctime>

#include "harness/driver.h"
#include "measure/trials.h"
#include "stimulus/converter.h"

namespace eanupc {
namespace {

using Scans = std::vector<std::vector<Level>>;

// Symbols of every type between clutter, at the pitches that the configuration is made for.
Scans workload(const Parameters& parameters) {
  Random random(1);
  ScanConditions conditions;
  conditions.blur = 0.3;
  conditions.noise = 0.01;
  conditions.clutter = 10;
  Scans scans;
  for (int symbol = 0; symbol < 100; ++symbol) {
    const Symbol printed = any_symbol(random);
    conditions.pitch = random.uniform(2, 6) * (parameters.is_binary() ? 2.5 : 1);
    for (int scan = 0; scan < 4; ++scan)
      scans.push_back(convert(synthesise({printed}, conditions, random), parameters.sample_bits));
  }
  return scans;
}

double clocks_a_second(EngineKind kind, const Configuration& config, const Scans& scans) {
  const auto engine = make_decoder(kind, config, 1);
  Driver driver(*engine, {}, Pace::of(config.parameters));
  const std::clock_t start = std::clock();
  for (const std::vector<Level>& scan : scans) driver.feed(scan, ScanEnd::kScan);
  return static_cast<double>(driver.seen.clocks) * CLOCKS_PER_SEC / static_cast<double>(std::clock() - start);
}

void report(const Configuration& config) {
  constexpr std::array kKinds{EngineKind::kModel, EngineKind::kRtl, EngineKind::kBoth};
  constexpr int kRounds = 7;
  const Scans scans = workload(config.parameters);
  // The engines take turns, so that other work on the computer falls on each alike.
  std::array<std::array<double, kRounds>, kKinds.size()> rates{};
  for (int round = 0; round < kRounds; ++round) {
    for (std::size_t kind = 0; kind < kKinds.size(); ++kind)
      rates[kind][round] = clocks_a_second(kKinds[kind], config, scans) / 1e6;
  }
  for (auto& each : rates) std::sort(each.begin(), each.end());
  const auto median = [&](std::size_t kind) { return rates[kind][kRounds / 2]; };
  fmt::print("{:<12}{:>8.2f}{:>8.2f}{:>10.2f}{:>13.2f}\n", config.name, median(0), median(1), median(2),
             median(0) / median(1));
}

}  // namespace
}  // namespace eanupc

int main() {  // NOLINT(bugprone-exception-escape): a mismatch is to end it
  fmt::print("Million clocks a second of processor time\n{:<12}{:>8}{:>8}{:>10}{:>13}\n", "", "model", "RTL",
             "lockstep", "model / RTL");
  for (const eanupc::Configuration& config : eanupc::configurations()) eanupc::report(config);
}
