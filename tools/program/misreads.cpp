#include <fmt/format.h>

#include <algorithm>
#include <ostream>

#include "measure/camera_trials.h"
#include "measure/trials.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/progress.h"

namespace eanupc {
namespace {

struct MisreadOptions {
  Subject subject;
  std::uint64_t count = 10'000;
  std::uint64_t seed = 1;
  std::optional<Harshness> harshness;
  bool halves = false;
};

constexpr std::uint64_t kBatch = 2000;

ExitStatus count_wrong_results(const MisreadOptions& options, const Console& console) {
  constexpr std::size_t kMostShown = 20;
  const std::uint64_t batch = options.subject.camera ? kBatch / 20 : kBatch;  // its trials are that much slower
  Progress progress(console);
  Tally total;
  while (total.results() < options.count) {
    progress.show("results", total.results(), options.count);
    total += run_trials(total.presentations, batch, [&](std::uint64_t index) {
      Random random(options.seed, index);
      return options.subject.camera ? harsh_camera_trial(options.subject, random)
                                    : harsh_trial(options.subject, random, options.harshness);
    });
    if (total.results() == 0) {
      console.err << fmt::format("eanupc: {} symbols gave no result with these settings\n", batch);
      return kExitNothingRead;
    }
  }
  progress.wipe();

  const std::size_t wrong = total.wrong_results.size();
  for (std::size_t index = 0; index < std::min(wrong, kMostShown); ++index)
    console.out << "wrong: " << total.wrong_results[index] << '\n';
  const double millions = static_cast<double>(total.results()) / 1e6;
  console.out << fmt::format("{} symbols in {} scans, from seed {}\n", total.presentations, total.scans, options.seed)
              << fmt::format("single scans: {} right, {} wrong\n", total.right_reads, total.wrong_reads)
              << fmt::format("results: {} right ({} with add-on), {} wrong\n", total.right_results, total.addons, wrong)
              << fmt::format("wrong in a million results: {:.2f}, and under {:.2f} with 95 % confidence\n",
                             static_cast<double>(wrong) / millions, upper_bound_95(wrong) / millions);
  return kExitGood;
}

ExitStatus count_false_joins(const MisreadOptions& options, const Console& console) {
  Progress progress(console);
  console.out << "halves\ttrials\tright results\twrong results\n";
  for (const auto& [name, kind] :
       {std::pair{"one symbol", Halves::kOwn}, std::pair{"two symbols nearby", Halves::kNearby},
        std::pair{"two symbols stacked", Halves::kStacked}}) {
    Tally total;
    while (total.presentations < options.count) {
      progress.show(name, total.presentations, options.count);
      total += run_trials(total.presentations, std::min(kBatch, options.count - total.presentations),
                          [&, halves = kind](std::uint64_t index) {
                            Random random(options.seed, index);
                            return halves_trial(options.subject, halves, random);
                          });
    }
    progress.wipe();
    console.out << fmt::format("{}\t{}\t{}\t{}\n", name, total.presentations, total.right_results,
                               total.wrong_results.size());
  }
  return kExitGood;
}

ExitStatus misreads(const MisreadOptions& options, const Console& console) {
  return options.halves ? count_false_joins(options, console) : count_wrong_results(options, console);
}

}  // namespace

void add_misreads(Command& program) {
  Command& command = program.subcommand("misreads", "Count wrong results on harshly impaired symbols");
  auto& options = command.keep<MisreadOptions>();
  command.number("--count", options.count, 1, 1'000'000'000, "Results to gather, or with --halves trials to make");
  command
      .choice("--conditions", options.harshness,
              std::map<std::string, std::optional<Harshness>>{
                  {"coarse", Harshness::kCoarse}, {"fine", Harshness::kFine}, {"laser", Harshness::kLaser}},
              "Harsh scans at 1.2 to 4.8 samples a module, or at 4 to 20; or milder ones at 4 to 20")
      .default_text("laser for small and tiny, else coarse");
  command.flag("--halves", options.halves, "Count false joins of halves instead");
  add_camera_choice(command, options.subject.camera, "Present scans, or frames for the imager");
  add_seed(command, options.seed);
  add_config(command, options.subject.config);
  add_settings(command, options.subject.settings);
  command.footer(
      "Examples:\n"
      "  eanupc misreads --count 100000 --security 0\n"
      "  eanupc misreads --config small --conditions fine\n"
      "  eanupc misreads --halves");
  command.on_run([&](const Console& console) {
    if (options.subject.camera) check_takes_camera(options.subject.config);
    if (options.subject.camera && options.halves) throw UsageError("--halves is for --sensor line");
    if (options.harshness && (options.subject.camera || options.halves))
      throw UsageError("--conditions is for whole symbols, with --sensor line");
    if (options.halves) options.subject.settings.join_halves = true;
    complete_settings(command, options.subject.config, options.subject.settings);
    if (options.subject.camera) options.subject.settings = for_camera(command, options.subject.settings);
    return misreads(options, console);
  });
}

}  // namespace eanupc
