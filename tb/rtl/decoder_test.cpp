#include <algorithm>

#include "stimulus/converter.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

// The manual's least and most samples a module for reading by edges. The next test has the matcher's least.
std::vector<double> limits_of_pitch(const Parameters& parameters) {
  if (parameters.is_binary()) return {4, 1000};
  return {1.6, 64};
}

TEST_CASE("Every kind of symbol is read at both ends of the range of pitch") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  ScanConditions conditions;
  conditions.pitch = limits_of_pitch(configuration(config).parameters).at(GENERATE(0, 1));
  conditions.reverse = GENERATE(false, true);
  for (const Symbol& printed : one_of_each()) {
    CAPTURE(conditions.pitch, conditions.reverse);
    CHECK(reads_of(config, scan_of({printed}, conditions)) == Symbols{printed});
  }
}

// One scan is not enough here: it may give nothing, or the number without its add-on.
TEST_CASE("With a matcher every kind of number is reported at 1.2 samples a module, but an add-on may be lost") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::matching)));
  const Symbol printed = GENERATE(from_range(one_of_each()));
  ScanConditions conditions;
  conditions.pitch = 1.2;
  conditions.reverse = GENERATE(false, true);
  CAPTURE(config, printed, conditions.reverse);
  const Symbols results = symbols_of(present(config, scans_of(printed, conditions, 12)).results);
  REQUIRE(results.size() == 1);

  // The matcher leaves an add-on of two to the edges, and at this pitch misses most of five in a reversed symbol.
  const bool may_be_lost = printed.addon.size() == 2 || conditions.reverse;
  Symbol expected = printed;
  if (may_be_lost && results[0].addon.empty()) expected.addon.clear();
  CHECK(results[0] == expected);
}

TEST_CASE("Light-on-dark symbols are read only when their polarity is enabled") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  Settings settings;
  settings.polarities = GENERATE(1, 2, 3);
  ScanConditions conditions;
  conditions.inverse = GENERATE(false, true);
  conditions.reverse = GENERATE(false, true);
  conditions.pitch = 8;
  conditions.ink = 0.3;
  const int polarities = settings_in_effect(configuration(config).parameters, settings).polarities;
  const bool enabled = (polarities & (conditions.inverse ? Polarity::kLightOnDark : Polarity::kDarkOnLight)) != 0;
  for (const Symbol& printed : one_of_each()) {
    CHECK(reads_of(config, scan_of({printed}, conditions), settings) == (enabled ? Symbols{printed} : Symbols{}));
  }
}

TEST_CASE("Noise of any size up to 2 % loses few scans at any pitch") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  CAPTURE(config);
  ScanConditions conditions;
  conditions.pitch = GENERATE(3, 16, 64);
  conditions.noise = GENERATE(0.002, 0.005, 0.007, 0.02);
  conditions.blur = 0.3;
  const std::vector<Scan> scans = scans_of(symbol("4006381333931"), conditions, 30);
  CAPTURE(conditions.pitch, conditions.noise);
  CHECK(present_many(config, scans).reads.size() >= 27);
}

TEST_CASE("Scans that follow with no idle clock keep their own indices") {
  const Symbols printed = one_of_each();
  std::vector<Scan> scans;
  for (const Symbol& each : printed) {
    scans.push_back(scan_of({each}));
    scans.emplace_back(scans.size() % 3 + 1, 0);  // scans of a few samples between them
  }
  const Observations seen = present(GENERATE(from_range(config_names())), scans);
  REQUIRE(symbols_of(seen.reads) == printed);
  for (std::size_t index = 0; index < printed.size(); ++index) CHECK(seen.reads[index].scan == 2 * index);
}

TEST_CASE("No symbol is read across the end of a scan") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  const Scan whole = scan_of({symbol("9780201379624")});
  for (int cut = 60; cut < 420; cut += 11) {
    CHECK(present(config, {{whole.begin(), whole.begin() + cut}, {whole.begin() + cut, whole.end()}}).reads.empty());
  }
}

bool is_parallel(const std::string& config) { return !configuration(config).parameters.is_serial(); }

TEST_CASE("A read leaves tiny 499 clocks after the end of its scan, if no sample is waiting") {
  Core core("tiny");
  const std::vector<Level> levels = core.levels(scan_of(widths_of(symbol(kBook), 8), 20));
  core.driver.feed({levels.begin(), levels.end() - 1}, ScanEnd::kNoMark);
  core.driver.tick(sample_at(levels, levels.size() - 1, ScanEnd::kScan));
  int clocks = 2;
  while (clocks < 1000 && !core.driver.tick({}).read.valid) ++clocks;
  CHECK(clocks == 499);  // as the manual says
}

TEST_CASE("A read leaves within 64 clocks of the last sample that it needs") {
  constexpr int kPitch = 8;
  const std::string config = GENERATE(filter(is_parallel, from_range(config_names())));
  CAPTURE(config);
  const Symbol printed = GENERATE(from_range(one_of_each()));
  const ScanEnd end = GENERATE(ScanEnd::kScan, ScanEnd::kNoMark);
  const double quiet = end == ScanEnd::kScan ? 8 : 60;
  const std::vector<Level> levels = Core(config).levels(scan_of(widths_of(printed, quiet), kPitch));

  // Feeds the first samples and then no more. Gives the clocks from the last of them to the read, if one comes.
  const auto latency_after = [&](std::size_t samples) {
    Decoder model(configuration(config).parameters);
    for (std::size_t clock = 0; clock < samples + 500; ++clock) {
      model.tick({false, clock < samples ? sample_at(levels, clock, end) : Sample{}, {}, true});
      if (model.out().read.valid) return static_cast<int>(clock + 2 - samples);
    }
    return 0;
  };
  std::size_t needed = levels.size() - static_cast<std::size_t>(quiet * kPitch);
  const std::size_t symbol_end = needed;
  while (needed < levels.size() && latency_after(needed) == 0) ++needed;

  CAPTURE(printed);
  CHECK(latency_after(needed) > 0);
  if (end == ScanEnd::kScan)
    CHECK(latency_after(needed) == (configuration(config).parameters.is_binary() ? 42 : 62));  // as the manual says
  CHECK(latency_after(needed) <= 64);
  // Without a mark, an add-on is ruled out after 16 modules of quiet.
  if (printed.addon.empty()) CHECK(needed - symbol_end <= 18 * kPitch);
}

TEST_CASE("Idle clocks change nothing that is read or reported") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  Settings settings;
  settings.confirm_reads = 2;
  settings.timeout_samples = 700;
  settings.same_symbol_time = GENERATE(0, 2);
  const auto outcome = [&](double gap_chance) {
    Core core(config, settings);
    Random scans(1);
    Random gaps(2);
    for (int scan = 0; scan < 150; ++scan) {
      ScanConditions conditions;
      conditions.pitch = scans.uniform(1.6, 9);
      conditions.noise = 0.02;
      conditions.jitter = 0.08;
      conditions.clutter = 3;
      const auto levels = core.levels(synthesise({one_of_each().at(scan / 4 % 10)}, conditions, scans));
      const auto end = static_cast<ScanEnd>(scans.chance(0.1) ? 2 : scans.integer(0, 1));
      for (std::size_t index = 0; index < levels.size(); ++index) {
        while (gaps.chance(gap_chance)) core.driver.idle(gaps.chance(0.01) ? 70 : 1);
        core.driver.give(sample_at(levels, index, end));
      }
      // A matcher or a queue that is given no time drops some of its work, which is the one way in which idle clocks
      // count.
      if (Pace::of(core.config.parameters).scan_period != 0) core.driver.settle();
    }
    core.driver.settle();
    const Observations& seen = core.driver.seen;
    REQUIRE(seen.results.size() > 10);
    REQUIRE(seen.dropped(Drop::kMatch) == 0);
    std::vector<std::uint64_t> facts{seen.elements, seen.no_reads};
    for (const Read& read : seen.reads)
      facts.insert(facts.end(), {read.gtin, read.addon, read.scan, read.position, read.margin});
    for (const Result& result : seen.results) facts.insert(facts.end(), {result.gtin, result.addon, result.reads});
    return facts;
  };
  CHECK(outcome(0) == outcome(0.5));
}

TEST_CASE("Without marks each pass is a vote and the timeout ends the presentation") {
  Settings settings;
  settings.timeout_samples = 1000;
  Core core(GENERATE(from_range(config_names())), settings, kUsualScanPeriod);
  const Symbol printed = symbol("9780201379624");
  const std::vector<Level> pass = core.levels(scan_of({printed}));
  for (int presentation = 0; presentation < 2; ++presentation) {
    for (int count = 0; count < 5; ++count) core.driver.feed(pass, ScanEnd::kNoMark);
    core.driver.feed(std::vector<Level>(1300, pass.back()), ScanEnd::kNoMark);
  }
  core.driver.settle();
  REQUIRE(symbols_of(core.driver.seen.results) == Symbols{printed, printed});
  CHECK(core.driver.seen.results[1].reads == (core.config.parameters.minimal ? 0 : 5));
}

TEST_CASE("Enable works as a trigger") {
  Core core(GENERATE(from_range(config_names())));
  const Symbol printed = symbol("9780201379624");
  const std::vector<Level> levels = core.levels(scan_of({printed}));
  const auto sweep = [&](int scans, bool enable) {
    for (std::size_t count = 0; count < scans * levels.size(); ++count) {
      Sample sample = sample_at(levels, count % levels.size(), ScanEnd::kScan);
      sample.enable = enable;
      core.driver.give(sample);
    }
  };
  sweep(5, false);
  CHECK(core.driver.seen.elements == 0);
  sweep(4, true);
  sweep(5, false);
  sweep(1, true);
  sweep(5, false);
  CHECK(symbols_of(core.driver.seen.results) == Symbols{printed});
  CHECK(core.driver.seen.no_reads == 1);
}

TEST_CASE("A symbol keeps its position and direction under an oscillating mirror") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  CAPTURE(config);
  constexpr double kPitch = 5.5;
  Widths widths = widths_of(symbol("9780201379624"));
  widths.front() = 70;
  Core core(config);
  std::vector<Level> levels = core.levels(scan_of(widths, kPitch));
  for (int scan = 0; scan < 4; ++scan) {
    for (std::size_t index = 0; index < levels.size(); ++index) {
      Sample sample = sample_at(levels, index, ScanEnd::kScan);
      sample.reverse_sweep = scan % 2 == 1;
      core.driver.tick(sample);
    }
    std::reverse(levels.begin(), levels.end());
  }
  core.driver.settle();
  REQUIRE(core.driver.seen.reads.size() == 4);
  for (const Read& read : core.driver.seen.reads) {
    CHECK_FALSE(read.reverse);
    CHECK(std::abs(read.position / kPitch - (70 + 47.5)) < 5);
    CHECK(std::abs(read.module_size / 64.0 - kPitch) < 0.1);
    CHECK(read.margin >= 12);
  }
}

TEST_CASE("A result's scan, position and module size reach the top of their ranges") {
  Settings settings;
  settings.confirm_reads = 1;
  settings.addon_wait = 0;
  Core core(GENERATE(from_range(config_names_with(&Parameters::grading))), settings);
  const std::vector<Result>& results = core.present(scans_at_the_limits()).results;
  REQUIRE(symbols_of(results) == Symbols{symbol(kBook), symbol("54490109")});
  CHECK(results[0].scan == 65'535);
  CHECK(results[0].position == 65'535);
  CHECK(std::abs(results[0].module_size / 64.0 - 64) < 1);
  CHECK(results[1].scan == 0);
  CHECK(results[1].position < 200);
}

TEST_CASE("The count of drops saturates") {
  Core core("small");
  core.driver.pins.result_ready = false;
  const Sample end{true, 0, true, true};
  for (int clock = 0; clock < 1000; ++clock) core.driver.tick(end);
  core.driver.settle();
  // Each presentation gave a no-read that is queued, or a drop.
  CHECK(core.driver.seen.dropped_count == 1000 - core.config.parameters.queue_depth);
  for (int clock = 0; clock < 70'000; ++clock) core.driver.tick(end);
  CHECK(core.driver.seen.dropped_count == 0xFFFF);
}

}  // namespace
}  // namespace eanupc
