// After each fault the core reads again, and it has counted what it dropped.
#include <algorithm>
#include <functional>

#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

// For `full` it is so blurred that only the matcher reads it.
Scan good_scan(const Core& core, const Symbol& printed) {
  ScanConditions conditions;
  conditions.blur = core.config.parameters.matching ? 0.6 : 0.2;
  conditions.quiet = 11;
  return scan_of({printed}, conditions);
}

Settings one_read_confirms() {
  Settings settings;
  settings.confirm_reads = settings.confirm_addon_reads = 1;
  settings.confirm_margin = 0;
  return settings;
}

// From a symbol's first sample until all work on it is done.
void reset_on_clocks(std::uint64_t most_trials) {
  Core core(GENERATE(from_range(config_names())), one_read_confirms());
  const Scan lost = good_scan(core, symbol("036000291452"));
  const Scan next = good_scan(core, symbol(kBook));
  const std::vector<Level> levels = core.levels(lost);
  REQUIRE(core.present({lost}).results.size() == 1);
  const auto spacing = static_cast<std::uint64_t>(core.config.parameters.min_sample_clocks);
  const std::uint64_t clocks = core.driver.seen.clocks;
  for (std::uint64_t at = 0; at < clocks; at += 1 + clocks / most_trials) {
    for (std::uint64_t clock = 0; clock <= at; ++clock) {
      core.driver.pins.reset = clock == at;
      const bool has_sample = clock % spacing == 0 && clock / spacing < levels.size();
      core.driver.tick(has_sample ? sample_at(levels, clock / spacing, ScanEnd::kPresentation) : Sample{});
    }
    core.driver.pins.reset = false;
    core.driver.seen = {};
    const Observations& seen = core.present({next});
    CAPTURE(core.config.name, at);
    REQUIRE(symbols_of(seen.results) == Symbols{symbol(kBook)});
    REQUIRE(seen.reads.size() + seen.no_reads + seen.dropped_count == 1);
  }
}

TEST_CASE("A reset loses the symbol in progress and no later one") { reset_on_clocks(50); }
TEST_CASE("So does a reset on every clock of a symbol", "[.faults]") { reset_on_clocks(UINT64_MAX); }

TEST_CASE("A stuck, saturated or chattering input gives no number, and the core reads again with no mark or reset") {
  Core core(GENERATE(from_range(config_names())), {}, kUsualScanPeriod);
  const auto white = static_cast<Level>((1 << core.config.parameters.sample_bits) - 1);
  Random random(1);
  std::function<Sample(int)> fault;
  int clocks = 20'000;  // longer than any width
  SECTION("stuck dark") {
    fault = [](int) { return Sample{true, 0}; };
    clocks = 70'000;  // and than any position
  }
  SECTION("saturated") {
    fault = [&](int) { return Sample{true, white}; };
  }
  SECTION("chattering on every sample") {
    fault = [&](int clock) { return Sample{true, static_cast<Level>(clock % 2 * white)}; };
  }
  SECTION("random levels") {
    fault = [&](int) { return Sample{true, static_cast<Level>(random.integer(0, white))}; };
  }
  SECTION("the end of scan stuck high") {
    fault = [&](int clock) { return Sample{true, static_cast<Level>(clock / 5 % 2 * white), true}; };
  }
  SECTION("a chattering trigger") {
    fault = [&](int clock) {
      return Sample{true, static_cast<Level>(clock / 5 % 2 * white), false, false, false, random.chance(0.5)};
    };
  }
  for (int clock = 0; clock < clocks; ++clock) core.driver.give(fault(clock));
  core.driver.settle();
  CAPTURE(core.config.name);
  CHECK(core.driver.seen.results.empty());
  const Observations& seen = core.present(std::vector<Scan>(6, good_scan(core, symbol(kBook))), ScanEnd::kNoMark);
  CHECK(symbols_of(seen.results) == Symbols{symbol(kBook)});
  CHECK(seen.dropped_count == seen.dropped(~0U));
}

TEST_CASE("While the result port is blocked the oldest results wait, and each later one is counted") {
  Core core(GENERATE(from_range(config_names())), one_read_confirms());
  const auto room = static_cast<std::size_t>(core.config.parameters.queue_depth);
  Random random(1);
  Symbols shown;
  core.driver.pins.result_ready = false;
  while (shown.size() < 3 * room) {
    shown.push_back(random_symbol(SymbolType::kEan13, 0, random));
    core.present({scan_of({shown.back()})});
  }
  core.driver.idle(70'000);
  const Observations& seen = core.driver.seen;
  REQUIRE(seen.results.empty());

  core.driver.pins.result_ready = true;
  core.present({good_scan(core, symbol(kBook))});
  shown.resize(room);
  shown.push_back(symbol(kBook));
  CHECK(symbols_of(seen.results) == shown);
  CHECK(seen.dropped(Drop::kResult) == 2 * room);
  CHECK(seen.dropped_count == seen.dropped(~0U));
}

}  // namespace
}  // namespace eanupc
