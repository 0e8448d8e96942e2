// Cores that are built for slow samples read what the others read.
#include <algorithm>
#include <map>

#include "Vqueued.h"
#include "Vunhurried.h"
#include "regress/player.h"
#include "stimulus/converter.h"
#include "support/benches.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

Observations play(Engine<Decoder>& engine, const Parameters& parameters, const Scenario& scenario) {
  Driver driver(engine, scenario.settings, Pace::of(parameters));
  driver.pins.reset = true;
  driver.tick({});
  driver.pins.reset = false;
  for (const auto& scan : scenario.scans) {
    const ScanEnd between = scenario.marks ? ScanEnd::kScan : ScanEnd::kNoMark;
    driver.feed(scan, &scan == &scenario.scans.back() ? ScanEnd::kPresentation : between);
  }
  driver.settle();
  return driver.seen;
}

template <class Record>
std::vector<std::string> described(const std::vector<Record>& records, bool in_detail) {
  std::vector<std::string> lines;
  for (const Read& read : records) {
    lines.push_back(fmt::format("{} reverse {}", to_string(symbol_of(read)), read.reverse));
    if (in_detail)
      lines.back() +=
          fmt::format(" {} {} {} {} {}", read.scan, read.position, read.module_size, read.margin, read.addon_doubtful);
  }
  return lines;
}

// `slow` runs in lockstep. `fast` is only a model, which other tests hold to its RTL. Returns the count of results.
std::size_t check_alike(Engine<Decoder>& slow_core, const Parameters& slow, const Parameters& fast, int scenarios,
                        std::size_t most_samples) {
  EngineOf<Decoder, Decoder> fast_core(fast);
  std::size_t results = 0;
  for (int seed = 0; seed < scenarios; ++seed) {
    Random random(seed);
    const Scenario scenario = make_scenario(slow, random);
    if (scenario.scans.front().size() > most_samples) continue;
    CAPTURE(seed);
    const Observations expected = play(fast_core, fast, scenario);
    const Observations seen = play(slow_core, slow, scenario);
    REQUIRE(seen.dropped(Drop::kSample) == 0);
    REQUIRE(described(seen.reads, true) == described(expected.reads, true));
    REQUIRE(seen.rejections == expected.rejections);
    if (slow.minimal && scenario.symbols.size() > 1) continue;
    REQUIRE(described(seen.results, !slow.minimal) == described(expected.results, !slow.minimal));
    REQUIRE(seen.no_reads == expected.no_reads);
    results += seen.results.size();
  }
  return results;
}

Parameters at_full_speed(Parameters parameters) {
  parameters.min_sample_clocks = 1;
  return parameters;
}

TEST_CASE("With one symbol in view tiny gives the results of small, and with any number its reads") {
  const Configuration& tiny = configuration("tiny");
  CHECK(check_alike(*make_decoder(EngineKind::kBoth, tiny, 1), tiny.parameters, configuration("small").parameters, 600,
                    30'000) > 200);
}

TEST_CASE("A core that queues its samples reads what it would at a sample a clock, under all settings") {
  EngineOf<Decoder, Lockstep<Vqueued, DecoderPorts>> core(Decoder(kQueuedCore), 1);
  CHECK(check_alike(core, kQueuedCore, at_full_speed(kQueuedCore), 300, 5'000) > 80);
}

TEST_CASE("So does a core with slow analogue samples") {
  EngineOf<Decoder, Lockstep<Vunhurried, DecoderPorts>> core(Decoder(kUnhurriedCore), 1);
  CHECK(check_alike(core, kUnhurriedCore, at_full_speed(kUnhurriedCore), 120, 700) > 20);
}

TEST_CASE("With slow analogue samples too, an add-on of two in a poor scan is doubtful only close to other print") {
  const double quiet = GENERATE(7.5, 8.3);
  Scenario scenario;
  scenario.scans = {convert(scan_of(crowded_addon_widths(quiet, 0.35)), kUnhurriedCore.sample_bits)};

  EngineOf<Decoder, Lockstep<Vunhurried, DecoderPorts>> core(Decoder(kUnhurriedCore), 1);
  const Read read = play(core, kUnhurriedCore, scenario).reads.at(0);
  REQUIRE(read.addon_length == AddonLength::kTwo);
  CHECK(read.addon_doubtful == (quiet < 8));
}

TEST_CASE("Samples that come too soon are counted, and no symbol is read across them") {
  const Symbol printed = symbol("4006381333931");
  Core core("tiny");
  const std::vector<Level> levels = core.levels(scan_of(widths_of(printed, 12), 4));
  const std::size_t quiet = 12 * 4;
  // Four samples are a module, so a burst of them that was lost unnoticed would turn one digit into another.
  const std::size_t burst = GENERATE(1, 3);
  for (std::size_t first = 1; first + burst + 1 < levels.size(); first += 3) {
    CAPTURE(burst, first);
    core.driver.seen = {};
    for (std::size_t index = 0; index < levels.size(); ++index) {
      core.driver.tick(sample_at(levels, index, ScanEnd::kPresentation));
      if (index + 1 < first || index + 1 >= first + burst) core.driver.idle(3);
    }
    core.driver.settle();
    REQUIRE(core.driver.seen.dropped(Drop::kSample) == burst);
    const bool is_in_symbol = first >= quiet && first + burst < levels.size() - quiet;
    const bool is_clear = first + burst < quiet / 2 || first > levels.size() - quiet / 2;
    if (is_in_symbol) REQUIRE(core.driver.seen.reads.empty());
    if (is_clear) REQUIRE(core.driver.seen.reads.size() == 1);
    for (const Read& read : core.driver.seen.reads) REQUIRE(symbol_of(read) == printed);
  }
}

TEST_CASE("The end of a presentation that comes too soon goes with the next sample") {
  Core core("tiny");
  core.driver.tick({true, 1});
  core.driver.tick({true, 1, true, true});
  core.driver.settle();
  CHECK(core.driver.seen.no_reads == 0);
  core.driver.tick({true, 1});
  core.driver.settle();
  CHECK(core.driver.seen.no_reads == 1);
  CHECK(core.driver.seen.dropped_count == 1);
}

TEST_CASE("Noise that fills the queue of samples is counted, and the next symbol is read") {
  Core core("tiny");
  const int width = GENERATE(2, 3);
  const int length = GENERATE(4000, 4001, 4002);
  for (int sample = 0; sample < length; ++sample) core.driver.give({true, static_cast<Level>(sample / width % 2)});
  for (int sample = 0; sample < 6000; ++sample) core.driver.give({true, 1});
  const std::uint64_t dropped = core.driver.seen.dropped(Drop::kSample);
  CHECK(dropped > 0);
  CHECK(symbols_of(core.present(scans_of(symbol(kBook), {}, 3)).results) == Symbols{symbol(kBook)});
  CHECK(core.driver.seen.dropped(Drop::kSample) == dropped);
}

TEST_CASE("At five samples a module tiny keeps up with symbols that follow without end") {
  Core core("tiny");
  const Symbol printed = GENERATE(from_range(one_of_each()));
  const std::vector<Level> levels = core.levels(scan_of(widths_of(printed, 9), 5));
  constexpr std::size_t kScans = 60;
  for (std::size_t count = 0; count < kScans * levels.size(); ++count)
    core.driver.give(sample_at(levels, count % levels.size(), ScanEnd::kScan));
  core.driver.settle();
  CAPTURE(printed);
  CHECK(core.driver.seen.reads.size() == kScans);
  CHECK(core.driver.seen.dropped_count == 0);
}

TEST_CASE("Of two symbols in view tiny reports the first, and the other once that has gone") {
  Settings settings;
  settings.addons = 0;
  Core core("tiny", settings);
  const Symbols both{symbol(kBook), symbol("54490109")};
  const bool oscillates = GENERATE(false, true);
  std::vector<Level> levels = core.levels(scan_of(both));
  for (int scan = 0; scan < 12; ++scan) {
    core.driver.feed(levels, ScanEnd::kScan);
    if (oscillates) std::reverse(levels.begin(), levels.end());
  }
  core.driver.settle();
  CHECK(symbols_of(core.driver.seen.results) == Symbols{both[0]});
  CHECK(core.driver.seen.dropped(Drop::kNumber) == 12);
  CHECK(symbols_of(core.present(scans_of(both[1], {}, 7)).results) == both);
}

TEST_CASE("A few misreads do not make tiny repeat a number, lose its add-on or forget it") {
  // A is the number, B that with its add-on, M a misread, and a full stop the end of a presentation.
  const auto [reads, expected] = GENERATE(table<std::string, std::string>({
      {"AAAMMMMAAAA.", kBook},
      {"BBBMMMMBBBB.", "9780201379624+51495"},
      {"AAAMMBBBB.", "9780201379624+51495"},
      {"AAA.MMAAA.", kBook},
      {"MAAAAA.", kBook},
  }));
  const std::map<char, std::string> symbols{{'A', kBook}, {'B', "9780201379624+51495"}, {'M', "9720801379624"}};
  Settings settings;
  settings.same_symbol_time = 100;
  Core core("tiny", settings);
  for (const char read : reads) {
    if (read == '.') {
      core.driver.feed({1}, ScanEnd::kPresentation);
    } else {
      core.driver.feed(core.levels(scan_of({symbol(symbols.at(read))})), ScanEnd::kScan);
    }
    core.driver.settle();
  }
  CAPTURE(reads);
  CHECK(symbols_of(core.driver.seen.results) == Symbols{symbol(expected)});
}

TEST_CASE("A result of tiny waits on the port, and one that finds it there is counted") {
  Core core("tiny");
  core.driver.pins.result_ready = false;
  core.present(scans_of(symbol("9780201379624+51495"), {}, 3));
  core.present(scans_of(symbol("54490109"), {}, 3));
  CHECK(core.driver.seen.dropped(Drop::kResult) == 1);
  core.driver.pins.result_ready = true;
  core.driver.settle();
  CHECK(symbols_of(core.driver.seen.results) == Symbols{symbol("9780201379624+51495")});
}

}  // namespace
}  // namespace eanupc
