#include "regress/regression.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <future>

#include "harness/mismatch.h"
#include "regress/clips.h"

namespace eanupc {
namespace {

void note_coverage(Coverage& coverage, const Scenario& scenario, const Player& player) {
  constexpr std::array<const char*, 3> kQualities{"clean", "impaired", "junk"};
  constexpr std::array<const char*, Drop::kKinds> kDrops{"layout", "candidate", "number", "presentation",
                                                         "result", "match",     "vote"};
  const Observations& seen = player.driver.seen;
  const std::size_t scans = scenario.scans.size();
  coverage["scans"][kQualities.at(static_cast<std::size_t>(scenario.quality))] += scans;
  auto& stimulus = coverage["stimulus"];
  stimulus["clocks"] += seen.clocks;
  stimulus["resets"] += player.resets;
  stimulus["scans with idle clocks"] += scenario.gap_chance > 0 ? scans : 0;
  stimulus["scans with back-pressure"] += scenario.stall_chance > 0 ? scans : 0;
  stimulus["scans without marks"] += scenario.marks ? 0 : scans;
  stimulus["scans with two symbols"] += scenario.symbols.size() == 2 ? scans : 0;
  for (const Read& read : seen.reads) {
    const std::size_t addon = digits_in(read.addon_length);
    ++coverage["reads"][fmt::format("{}{} {}", name_of(read.type), addon == 0 ? "" : fmt::format("+{}", addon),
                                    read.reverse ? "reverse" : "forward")];
    if (read.source == Source::kMatcher)
      ++coverage["reads by the matcher"]
                [fmt::format("{}{}", name_of(read.type), addon == 0 ? "" : fmt::format("+{}", addon))];
    const Symbol symbol = symbol_of(read);
    const bool right = std::any_of(scenario.symbols.begin(), scenario.symbols.end(), [&](const Symbol& printed) {
      return symbol.gtin == printed.gtin && (addon == 0 || symbol.addon == printed.addon);
    });
    if (scenario.quality != Quality::kClean) {
      coverage["unconfirmed reads of impaired scans"]["right"] += right ? 1 : 0;
      coverage["unconfirmed reads of impaired scans"]["wrong"] += right ? 0 : 1;
    }
  }
  coverage["results"]["numbers"] += seen.results.size();
  coverage["results"]["no-reads"] += seen.no_reads;
  for (int code = 1; code < kRejectionCodes; ++code) {
    coverage["rejections"][std::string(name_of(static_cast<Rejection>(code)))] += seen.rejections.at(code);
  }
  for (std::size_t bit = 0; bit < kDrops.size(); ++bit) coverage["drops"][kDrops.at(bit)] += seen.drops.at(bit);
}

void note_checks(Coverage& coverage, const ExpectedLines& met, std::size_t scans) {
  auto& checks = coverage["checks"];
  if (const auto reads = met.find(kCleanReads); reads != met.end())
    checks[reads->second.empty() ? "clean scans of types switched off, not read" : "clean scans read rightly"] += scans;
  if (met.count(kStrictReads) != 0) checks["strict scans equal to the reference decode"] += scans;
}

}  // namespace

Verdict Case::run(const DecoderFactory& make, Coverage& coverage, StoredCase* stored) const try {
  if (stored != nullptr) *stored = {configuration, state_seed, {}, {}};
  coverage["configurations"][std::string(configuration.name)] += scenario.scans.size();
  const auto engine = make(EngineKind::kBoth, configuration, state_seed);
  Player player(*engine, scenario, random, stored != nullptr ? &stored->clocks : nullptr);
  player.play();
  note_coverage(coverage, scenario, player);
  const ExpectedLines expectation = expectation_of(scenario, player, configuration.parameters);
  if (stored != nullptr) stored->expectation = expectation;
  const std::string fault = difference(expectation, player.driver.seen);
  if (fault.empty()) note_checks(coverage, expectation, scenario.scans.size());
  return {fault, false};
} catch (const Mismatch& mismatch) {
  return {mismatch.what(), true};
} catch (const BrokenContract& broken) {
  return {broken.what(), false};
}

Case case_of(const Regression& regression, std::uint64_t index) {
  const Configuration& core = regression.config.empty() ? configurations().at(index % configurations().size())
                                                        : configuration(regression.config);
  Random random(regression.seed, index);
  Scenario scenario = make_scenario(core.parameters, random);
  scenario.scans.resize(regression.scans_in(index));
  const std::uint64_t state_seed = random.bits();
  return {core, std::move(scenario), state_seed, random};
}

RegressionReport run_shard(const Regression& regression, Shard shard, const Running& running) {
  const std::uint64_t first = regression.start_of(shard.number - 1, shard.count);
  const std::uint64_t end = regression.start_of(shard.number, shard.count);
  std::atomic<std::uint64_t> next = first;
  std::atomic<bool> stopped = false;
  // Cases are taken in order and always finished, so the first failure is the same with any number of jobs.
  const auto work = [&](bool shows_progress) {
    RegressionReport share{regression, shard, {}, 0, 0, {}};
    while (!stopped) {
      const std::uint64_t index = next++;
      if (index >= end) break;
      if (shows_progress) running.progress(index - first, end - first);
      const Verdict verdict = regression.camera ? run_clips(regression, index, running.make, share.coverage)
                                                : case_of(regression, index).run(running.make, share.coverage);
      if (verdict.fault.empty()) continue;
      share.add({index, verdict});
      if (verdict.mismatch && running.stops_at_mismatch) stopped = true;
    }
    return share;
  };
  std::vector<std::future<RegressionReport>> others;
  for (int job = 1; job < running.jobs; ++job) others.push_back(std::async(std::launch::async, work, false));
  RegressionReport report = work(true);
  for (std::future<RegressionReport>& other : others) report += other.get();
  return report;
}

}  // namespace eanupc
