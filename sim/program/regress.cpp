#include <fmt/format.h>

#include <algorithm>

#include "harness/mismatch.h"
#include "program/commands.h"
#include "program/progress.h"
#include "regress/regression.h"
#include "regress/scenario.h"

namespace eanupc {

ExitStatus regress(const RegressOptions& options, const Console& console) {
  constexpr std::uint64_t kDefaultScans = 10'000;
  constexpr std::uint64_t kMostFaultsShown = 20;
  const std::uint64_t scans = options.scans.value_or(options.first_case ? kScansInCase : kDefaultScans);
  Regression regression{
      options.seed, options.config.empty() ? configurations() : std::vector{configuration(options.config)}, {}};

  Progress progress(console);
  std::uint64_t faults = 0;
  std::uint64_t index = options.first_case.value_or(0);
  for (std::uint64_t done = 0; done < scans; done += kScansInCase, ++index) {
    progress.show("scans", done, scans);
    try {
      const auto count = static_cast<int>(std::min<std::uint64_t>(kScansInCase, scans - done));
      const std::string fault = regression.run_case(index, count, console.make_decoder);
      if (!fault.empty() && ++faults <= kMostFaultsShown) {
        progress.wipe();
        console.err << fmt::format("eanupc: case {}: {}\nto reproduce it: {}\n", index, fault,
                                   regression.command_for(index, count));
      }
    } catch (const Mismatch& mismatch) {
      progress.wipe();
      console.err << fmt::format("eanupc: case {}: {}\n", index, mismatch.what());
      return kExitMismatch;
    }
  }
  progress.wipe();

  for (const auto& [group, bins] : regression.coverage) {
    console.out << group << '\n';
    for (const auto& [name, count] : bins) console.out << fmt::format("  {:<44}{:>12}\n", name, count);
  }
  console.out << fmt::format(
      "{} scans from seed {}: no mismatch; {}\n", scans, options.seed,
      faults == 0 ? "every clean scan was read rightly" : fmt::format("{} cases failed their checks", faults));
  return faults == 0 ? kExitGood : kExitNothingRead;
}

}  // namespace eanupc
