#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "capture/capture.h"
#include "common/draft.h"
#include "harness/mismatch.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/output_names.h"
#include "program/progress.h"
#include "regress/shrink.h"
#include "waves/wave_recorder.h"

namespace eanupc {
namespace {

struct RegressOptions {
  Regression regression;
  std::optional<std::uint64_t> scans;
  std::optional<std::uint64_t> first_case;
  int jobs = 1;
  Shard shard;
  std::string junit;
  std::string replay;
  std::vector<std::string> merge;
};

Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) throw UsageError(fmt::format("--shard: {} is not K/N, such as 3/8", text));
  const auto count = Command::number_of("--shard", text.substr(slash + 1), std::uint64_t{1}, kMostShards);
  return {Command::number_of("--shard", text.substr(0, slash), std::uint64_t{1}, count), count};
}

ExitStatus replay_stored(const StoredCase& stored, const std::string& file, const Console& console) {
  try {
    const std::string fault = stored.replay(console.make_decoder);
    if (fault.empty()) return kExitGood;
    console.err << fmt::format("eanupc: {}: {}\n", file, fault);
    return kExitNothingRead;
  } catch (const Mismatch& mismatch) {
    // A shrunk case ends at its mismatch. Idle clocks let the trace show what comes of it.
    StoredCase longer = stored;
    Decoder::Inputs idle = stored.clocks.empty() ? Decoder::Inputs{} : stored.clocks.back();
    idle.sample.valid = false;
    longer.clocks.insert(longer.clocks.end(), Decoder::kSettlingClocks, idle);
    const auto again = [&](const DecoderFactory& make) { static_cast<void>(longer.replay(make)); };
    console.err << fmt::format("eanupc: {}: {}\n{}\n", file, mismatch.what(),
                               trace_mismatch(mismatch, again, console.make_decoder));
    return kExitMismatch;
  }
}

ExitStatus replay_case(const std::string& file, const Console& console) {
  const StoredCase stored = about_file(file, [&] { return parse_stored_case(read_file(file)); });
  const ExitStatus status = replay_stored(stored, file, console);
  if (status == kExitGood) console.out << fmt::format("{}: no fault in {} clocks\n", file, stored.clocks.size());
  return status;
}

void store_shrunk(const Regression& regression, std::uint64_t index, const Console& console) {
  const StoredCase stored = shrink(case_of(regression, index), console.make_decoder);
  const std::string file = fmt::format("eanupc-case-{}-{}.json", regression.seed, index);
  try {
    replace_file(file, to_json(stored, regression.command_for(index)));
    console.err << fmt::format("eanupc: case {} is shrunk to {} clocks; to replay them: eanupc regress --replay {}\n",
                               index, stored.clocks.size(), file);
  } catch (const FileError& error) {
    console.err << fmt::format("eanupc: {}\n", error.message(file));  // the failure itself matters more
  }
  replay_stored(stored, file, console);
}

void list_failures(const RegressionReport& report, const Console& console) {
  for (const auto& [index, verdict] : report.failures) {
    console.err << fmt::format("eanupc: case {}: {}\nto reproduce it: {}\n", index, verdict.fault,
                               report.regression.command_for(index));
  }
}

ExitStatus sum_up(const RegressionReport& report, const Console& console) {
  for (const auto& [group, bins] : report.coverage) {
    console.out << group << '\n';
    for (const auto& [name, count] : bins) console.out << fmt::format("  {:<44}{:>12}\n", name, count);
  }
  const Shard& shard = report.shard;
  const char* const unit = report.regression.camera ? "clip" : "scan";
  console.out << fmt::format(
      "{}{} {}s from seed {}: {}; {}\n",
      shard.count > 1 ? fmt::format("shard {}/{} of ", shard.number, shard.count) : "", report.regression.scans, unit,
      report.regression.seed,
      report.mismatches == 0 ? "no mismatch" : fmt::format("{} cases mismatched", report.mismatches),
      report.mismatches + report.failed_checks == 0
          ? fmt::format("every clean {} was read rightly", unit)
          : fmt::format("{} cases failed their checks", report.failed_checks));
  if (report.mismatches > 0) return kExitMismatch;
  return report.failed_checks > 0 ? kExitNothingRead : kExitGood;
}

RegressionReport merged_report(const std::vector<std::string>& files) {
  std::vector<std::pair<std::string, RegressionReport>> shards;
  shards.reserve(files.size());
  for (const std::string& file : files)
    shards.emplace_back(file, about_file(file, [&] { return parse_junit(read_file(file)); }));
  return merge_shards(shards);
}

RegressionReport fresh_report(const RegressOptions& options, bool stops_at_mismatch, const Console& console) {
  Regression regression = options.regression;
  const std::uint64_t usual_scans = regression.camera ? 100 : 10'000;
  regression.scans = options.scans.value_or(options.first_case ? kScansInCase : usual_scans);
  regression.first_case = options.first_case.value_or(0);
  Progress progress(console);
  const auto show = [&](std::uint64_t done, std::uint64_t total) { progress.show("scans", done, total); };
  return run_shard(regression, options.shard, {console.make_decoder, options.jobs, stops_at_mismatch, show});
}

ExitStatus regress(const RegressOptions& options, const Console& console) {
  if (!options.replay.empty()) return replay_case(options.replay, console);

  InputFiles(options.merge).refuse_as_output("--junit", options.junit);
  // It is opened first, so that a bad name does not cost a long run.
  std::optional<Draft> junit;
  if (!options.junit.empty()) junit.emplace(options.junit, options.junit + ": ").stream();
  const bool merges = !options.merge.empty();
  const bool stops_at_mismatch = !merges && !junit;
  RegressionReport report = merges ? merged_report(options.merge) : fresh_report(options, stops_at_mismatch, console);
  if (junit) {
    junit->stream() << to_junit(report);
    junit->publish();
  }

  const auto is_mismatch = [](const Failure& failure) { return failure.verdict.mismatch; };
  const auto mismatch = std::find_if(report.failures.begin(), report.failures.end(), is_mismatch);
  const bool stopped = stops_at_mismatch && mismatch != report.failures.end();
  if (stopped) report.failures.erase(mismatch + 1, report.failures.end());  // those of other jobs
  list_failures(report, console);
  if (!merges && !report.failures.empty() && !report.regression.camera)
    store_shrunk(report.regression, (stopped ? report.failures.back() : report.failures.front()).index, console);
  return stops_at_mismatch && report.mismatches > 0 ? kExitMismatch : sum_up(report, console);
}

void refuse_with(const Command& command, const std::string& option, const std::vector<std::string>& others) {
  for (const std::string& other : others) {
    if (command.has(option) && command.has(other))
      throw UsageError(fmt::format("{} does not go with {}", other, option));
  }
}

}  // namespace

void add_regress(Command& program) {
  Command& command = program.subcommand("regress", "Run random scans through RTL and model in lockstep");
  auto& options = command.keep<RegressOptions>();
  command.number("--scans", options.scans, std::uint64_t{1}, kMostRegressionScans,
                 "How many scans, in all shards; 10000, or with --case the 4 of one case");
  add_seed(command, options.regression.seed);
  command.number("--case", options.first_case, std::uint64_t{0}, kMostRegressionScans, "Start from this case");
  add_config(command, options.regression.config, "Only this configuration; by default cases take each in turn");
  add_camera_choice(command, options.regression.camera,
                    "With camera, each scan is a clip for the imager; 100 by default");
  command.number("-j,--jobs", options.jobs, 1, 1024, "Cases to run at once");
  const auto take_shard = [&options](const std::string& text) { options.shard = parse_shard(text); };
  command.word("--shard", take_shard, "Run only part K of N, counting from 1").type_name("K/N");
  command.text("--junit", options.junit, "Write a JUnit report, and go on after a mismatch").type_name("FILE");
  command.texts("--merge", options.merge, "Run nothing, and add up the reports of all shards").type_name("FILE");
  command.text("--replay", options.replay, "Run the case that a failure left").type_name("FILE");
  command.footer(
      "Examples:\n"
      "  eanupc regress --scans 100000 --seed 1 --jobs 4\n"
      "  eanupc regress --seed 7 --config small --case 1234\n"
      "  eanupc regress --scans 1000000 --shard 3/8 --junit shard-3.xml\n"
      "  eanupc regress --merge shard-*.xml --junit report.xml");
  command.on_run([&](const Console& console) {
    for (const char* mode : {"--merge", "--replay"})
      refuse_with(command, mode, {"--scans", "--seed", "--case", "--config", "--sensor", "--jobs", "--shard"});
    refuse_with(command, "--replay", {"--merge", "--junit"});
    if (options.regression.camera && !options.regression.config.empty()) check_takes_camera(options.regression.config);
    return regress(options, console);
  });
}

}  // namespace eanupc
