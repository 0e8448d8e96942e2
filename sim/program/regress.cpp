#include <fmt/format.h>

#include <algorithm>

#include "harness/mismatch.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/progress.h"
#include "regress/regression.h"
#include "regress/scenario.h"
#include "view/wave_recorder.h"

namespace eanupc {
namespace {

struct RegressOptions {
  std::optional<std::uint64_t> scans;
  std::uint64_t seed = 1;
  std::optional<std::uint64_t> first_case;
  std::string config;  // empty for all
};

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
    const auto count = static_cast<int>(std::min<std::uint64_t>(kScansInCase, scans - done));
    try {
      const std::string fault = regression.run_case(index, count, console.make_decoder);
      if (!fault.empty() && ++faults <= kMostFaultsShown) {
        progress.wipe();
        console.err << fmt::format("eanupc: case {}: {}\nto reproduce it: {}\n", index, fault,
                                   regression.command_for(index, count));
      }
    } catch (const Mismatch& mismatch) {
      progress.wipe();
      const auto again = [&](const DecoderFactory& make) { regression.run_case(index, count, make); };
      const Mismatch traced = mismatch.with_line(trace_mismatch(mismatch, again, console.make_decoder));
      console.err << fmt::format("eanupc: case {}: {}\n", index,
                                 Mismatch(traced, regression.command_for(index, count)).what());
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

}  // namespace

void add_regress(Command& program) {
  Command& command = program.subcommand("regress", "Run random scans through RTL and model in lockstep");
  auto& options = command.keep<RegressOptions>();
  constexpr std::uint64_t kMost = 1'000'000'000'000;
  command.number("--scans", options.scans, std::uint64_t{1}, kMost,
                 "How many scans; 10000, or with --case the 4 of one case");
  add_seed(command, options.seed);
  command.number("--case", options.first_case, std::uint64_t{0}, kMost, "Start from this case");
  add_config(command, options.config, "Only this configuration; by default cases take each in turn");
  command.footer(
      "Examples:\n"
      "  eanupc regress --scans 100000 --seed 1\n"
      "  eanupc regress --seed 7 --config small --case 1234");
  command.on_run([&](const Console& console) { return regress(options, console); });
}

}  // namespace eanupc
