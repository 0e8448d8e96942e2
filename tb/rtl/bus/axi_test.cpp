// eanupc_axi, and so eanupc_axis within it, as software sees it through the generated C header.
#include <fmt/format.h>

#include <map>
#include <set>
#include <utility>

#include "axi_bench.h"
#include "bare_metal/scanner.h"
#include "regress/scenario.h"
#include "stimulus/converter.h"
#include "support/catch.h"
#include "support/scans.h"

#define FIELD(word, name) (((word)&EANUPC__##name##_bm) >> EANUPC__##name##_bp)

namespace eanupc {
namespace {

using Lines = std::vector<std::string>;
using Registers = std::map<std::uint32_t, std::uint32_t>;  // by offset
using Samples = std::vector<Sample>;

constexpr int kCrossingDepth = AxiBench::kCrossingDepth;
constexpr int kCounterBits = AxiBench::kCounterBits;
constexpr std::uint32_t kMostCount = (1U << kCounterBits) - 1;
const Configuration& standard() { return configuration("standard"); }

Registers registers_of(const Settings& settings) {
  return {{OFFSET(TYPES), settings.types},
          {OFFSET(ADDONS), settings.addons},
          {OFFSET(POLARITIES), settings.polarities},
          {OFFSET(STRICT), settings.strict},
          {OFFSET(REDUCED_QUIET), settings.reduced_quiet},
          {OFFSET(UPCE1), settings.upce1},
          {OFFSET(JOIN_HALVES), settings.join_halves},
          {OFFSET(MATCH_TYPES), settings.match_types},
          {OFFSET(MATCH_ADDONS), settings.match_addons},
          {OFFSET(SECURITY), settings.security},
          {OFFSET(CONFIRM_READS), settings.confirm_reads},
          {OFFSET(CONFIRM_MARGIN), settings.confirm_margin},
          {OFFSET(CONFIRM_ADDON_READS), settings.confirm_addon_reads},
          {OFFSET(ADDON_MODE), settings.addon_mode},
          {OFFSET(ADDON_PREFIXES), settings.addon_prefixes},
          {OFFSET(ADDON_WAIT), settings.addon_wait},
          {OFFSET(SINGLE_PASS), settings.single_pass},
          {OFFSET(TIMEOUT_SAMPLES), settings.timeout_samples},
          {OFFSET(SAME_SYMBOL_TIME), settings.same_symbol_time}};
}

// Every bit of the core's ports.
constexpr Settings kAllOnes{15, 3, 3, true, true, true, true, 15, 3, 3, 15, 31, 15, 3, 63, 255, true, 0xFFFFFF, 0xFFFF};

Registers counters_of(const Observations& seen) {
  const auto rejected = [&](Rejection reason) { return seen.rejections.at(static_cast<std::size_t>(reason)); };
  return {{OFFSET(READS), seen.reads.size()},
          {OFFSET(REJECTED_GUARD), rejected(Rejection::kGuard)},
          {OFFSET(REJECTED_SETS), rejected(Rejection::kSets)},
          {OFFSET(REJECTED_QUIET_ZONE), rejected(Rejection::kQuietZone)},
          {OFFSET(REJECTED_CHECK_DIGIT), rejected(Rejection::kCheckDigit)},
          {OFFSET(REJECTED_TYPE_OFF), rejected(Rejection::kTypeOff)},
          {OFFSET(DROPPED_LAYOUTS), seen.dropped(Drop::kLayout)},
          {OFFSET(DROPPED_CANDIDATES), seen.dropped(Drop::kCandidate)},
          {OFFSET(DROPPED_NUMBERS), seen.dropped(Drop::kNumber)},
          {OFFSET(DROPPED_NO_READS), seen.dropped(Drop::kPresentation)},
          {OFFSET(DROPPED_RESULTS), seen.dropped(Drop::kResult)}};
}

void write_all(AxiBench& bench, const Registers& registers) {
  for (const auto& [offset, value] : registers) bench.write(offset, value);
}

// Reads the registers that `like` has.
Registers read_all(AxiBench& bench, Registers like) {
  for (auto& [offset, value] : like) value = bench.read(offset);
  return like;
}

Result result_of(const AxiBench::Beat& beat) {
  const auto word = [&](std::uint32_t offset) { return beat.at((offset - OFFSET(RESULT)) / 4); };
  Result result;
  result.valid = FIELD(word(OFFSET(RESULT)), RESULT__VALID) != 0;
  result.no_read = FIELD(word(OFFSET(RESULT)), RESULT__NO_READ) != 0;
  result.reverse = FIELD(word(OFFSET(RESULT)), RESULT__REVERSE) != 0;
  result.type = static_cast<SymbolType>(FIELD(word(OFFSET(RESULT)), RESULT__SYMBOL_TYPE));
  result.source = static_cast<Source>(FIELD(word(OFFSET(RESULT)), RESULT__SOURCE));
  result.margin = FIELD(word(OFFSET(RESULT)), RESULT__MARGIN);
  result.reads = FIELD(word(OFFSET(RESULT)), RESULT__READS);
  result.gtin = std::uint64_t{word(OFFSET(RESULT_GTIN_HIGH))} << 32 | word(OFFSET(RESULT_GTIN_LOW));
  result.addon = FIELD(word(OFFSET(RESULT_ADDON)), RESULT_ADDON__DIGITS);
  result.addon_length = static_cast<AddonLength>(FIELD(word(OFFSET(RESULT_ADDON)), RESULT_ADDON__LENGTH));
  result.position = FIELD(word(OFFSET(RESULT_GEOMETRY)), RESULT_GEOMETRY__POSITION);
  result.module_size = FIELD(word(OFFSET(RESULT_GEOMETRY)), RESULT_GEOMETRY__MODULE_SIZE);
  result.scan = FIELD(word(OFFSET(RESULT_SCAN)), RESULT_SCAN__INDEX);
  return result;
}

// Takes what the stream has given, and then what the registers hold.
std::vector<Result> take_results(AxiBench& bench) {
  std::vector<Result> results;
  for (const AxiBench::Beat& beat : std::exchange(bench.beats, {})) results.push_back(result_of(beat));
  while (FIELD(bench.read(OFFSET(RESULT)), RESULT__VALID) != 0) {
    AxiBench::Beat beat{};
    for (auto at = OFFSET(RESULT); at <= OFFSET(RESULT_SCAN); at += 4)
      beat.at((at - OFFSET(RESULT)) / 4) = bench.read(at);
    results.push_back(result_of(beat));
    bench.write(OFFSET(COMMAND), EANUPC__COMMAND__POP_RESULT_bm);
    bench.idle(8);
  }
  return results;
}

// Every field of each number, and then the count of no-reads.
Lines describe(const std::vector<Result>& results, std::uint64_t no_reads = 0) {
  Lines lines;
  for (const Result& result : results) {
    no_reads += result.no_read ? 1 : 0;
    if (result.no_read) continue;
    lines.push_back(fmt::format("{} {} reverse {} scan {} at {} size {} margin {} source {} reads {}", result.valid,
                                to_string(symbol_of(result)), result.reverse, result.scan, result.position,
                                result.module_size, result.margin, static_cast<int>(result.source), result.reads));
  }
  lines.push_back(fmt::format("{} no-reads", no_reads));
  return lines;
}

Samples presentation_of(const std::vector<std::vector<Level>>& scans, bool oscillates = false) {
  Samples samples;
  for (std::size_t scan = 0; scan < scans.size(); ++scan) {
    for (std::size_t index = 0; index < scans[scan].size(); ++index) {
      samples.push_back(
          sample_at(scans[scan], index, scan + 1 == scans.size() ? ScanEnd::kPresentation : ScanEnd::kScan));
      samples.back().reverse_sweep = oscillates && scan % 2 == 1;
    }
  }
  return samples;
}

Samples presentation_of(const Scan& scan, int scans = 3) {
  return presentation_of(std::vector(scans, convert(scan, standard().parameters.sample_bits)));
}

Samples presentation_of(const std::string& text, int scans = 3) {
  return presentation_of(scan_of({symbol(text)}), scans);
}

void post(AxiBench& bench, const Samples& samples) {
  bench.samples.insert(bench.samples.end(), samples.begin(), samples.end());
}

void send(AxiBench& bench, const Samples& samples) {
  post(bench, samples);
  bench.drain();
}

void send(Driver& driver, const Samples& samples) {
  for (const Sample& sample : samples) driver.tick(sample);
  driver.idle(3 * Decoder::kSettlingClocks);
}

TEST_CASE("The registers reset to the model's default settings") {
  AxiBench bench;
  const Registers defaults = registers_of({});
  CHECK(read_all(bench, defaults) == defaults);

  for (const auto& [offset, value] : defaults) bench.write(offset, ~value);
  bench.write(OFFSET(CONTROL), EANUPC__CONTROL__STREAM_RESULTS_bm);
  bench.write(OFFSET(IRQ_ENABLE), ~0U);
  // The reset also ends transfers in progress.
  bench.post_write(OFFSET(TYPES), 0);
  bench.post_read(OFFSET(ID));
  bench.tick();
  bench.reset_bus();
  CHECK(read_all(bench, defaults) == defaults);
  CHECK(bench.read(OFFSET(CONTROL)) == EANUPC__CONTROL__ENABLE_bm);
  CHECK(bench.read(OFFSET(IRQ_ENABLE)) == 0);
}

TEST_CASE("The identity registers give the version and the parameters") {
  AxiBench bench;
  const Parameters& parameters = standard().parameters;
  CHECK(bench.read(OFFSET(ID)) == ('E' << 24 | 'A' << 16 | 'N' << 8 | 'U'));
  const std::uint32_t version = bench.read(OFFSET(VERSION));
  CHECK(fmt::format("{}.{}.{}", FIELD(version, VERSION__MAJOR), FIELD(version, VERSION__MINOR),
                    FIELD(version, VERSION__PATCH)) == EANUPC_VERSION);
  const std::uint32_t features = bench.read(OFFSET(FEATURES));
  CHECK((FIELD(features, FEATURES__GRADING) != 0) == parameters.grading);
  CHECK((FIELD(features, FEATURES__JOINING) != 0) == parameters.joining);
  CHECK((FIELD(features, FEATURES__MATCHING) != 0) == parameters.matching);
  const auto sizes = static_cast<std::int64_t>(bench.read(OFFSET(SIZES)));
  CHECK(FIELD(sizes, SIZES__SAMPLE_BITS) == parameters.sample_bits);
  CHECK(FIELD(sizes, SIZES__WIDTH_BITS) == parameters.width_bits);
  CHECK(FIELD(sizes, SIZES__VOTE_SLOTS) == parameters.vote_slots);
  CHECK(FIELD(sizes, SIZES__COUNTER_BITS) == kCounterBits);
  const auto depths = static_cast<std::int64_t>(bench.read(OFFSET(DEPTHS)));
  CHECK(FIELD(depths, DEPTHS__QUEUE_DEPTH) == parameters.queue_depth);
  CHECK(FIELD(depths, DEPTHS__CROSSING_DEPTH) == kCrossingDepth);
}

TEST_CASE("An unmapped address or a write to a read-only register gives SLVERR and changes nothing") {
  Registers writable = registers_of({});
  writable.insert({{OFFSET(CONTROL), 1}, {OFFSET(COMMAND), 0}, {OFFSET(IRQ_ENABLE), 0}, {OFFSET(IRQ_STATUS), 0}});
  const auto is_read_only = [](std::uint32_t at) {
    const auto within = [&](std::uint32_t first, std::uint32_t last) { return first <= at && at <= last; };
    return at <= OFFSET(DEPTHS) || within(OFFSET(RESULT), OFFSET(RESULT_SCAN)) ||
           within(OFFSET(SCANS), OFFSET(READS)) || within(OFFSET(REJECTED_GUARD), OFFSET(REJECTED_TYPE_OFF)) ||
           within(OFFSET(DROPPED_LAYOUTS), OFFSET(DROPPED_VOTES)) ||
           within(OFFSET(DROPPED_SAMPLES), OFFSET(DROPPED_BY_RESET));
  };
  AxiBench bench;
  send(bench, presentation_of("54490109"));
  writable[OFFSET(IRQ_STATUS)] = EANUPC__IRQ_STATUS__RESULT_bm;
  for (std::uint32_t at = 0; at < 0x1000; at += 4) {
    if (writable.count(at) != 0) continue;
    CAPTURE(at);
    const AxiBench::Reply before = bench.try_read(at);
    REQUIRE(before.response == (is_read_only(at) ? AxiBench::kOkay : AxiBench::kSlaveError));
    if (!is_read_only(at)) REQUIRE(before.data == 0);
    REQUIRE(bench.try_write(at, ~before.data) == AxiBench::kSlaveError);
    REQUIRE(bench.try_read(at).data == before.data);
  }
  CHECK(read_all(bench, writable) == writable);
}

TEST_CASE("Writes keep their order and their strobes, however the channels stall") {
  AxiBench bench;
  bench.bus_stall_chance = GENERATE(0.0, 0.4, 0.9);
  const Registers bits = registers_of(kAllOnes);
  Registers expected = registers_of({});
  Random random(1);
  for (int round = 0; round < 100; ++round) {
    std::vector<int> responses;
    bench.write_responses.clear();
    bench.read_replies.clear();
    for (int transfer = 0; transfer < 8; ++transfer) {
      const auto [offset, mask] = *std::next(bits.begin(), random.integer(0, static_cast<int>(bits.size()) - 1));
      const auto data = static_cast<std::uint32_t>(random.bits());
      const int strobes = random.integer(0, 15);
      const bool mapped = random.chance(0.8);
      // The low bits of an address choose nothing.
      bench.post_write((mapped ? offset : offset + 0x800) + random.integer(0, 3), data, strobes);
      responses.push_back(mapped ? AxiBench::kOkay : AxiBench::kSlaveError);
      for (int byte = 0; byte < 4; ++byte) {
        const std::uint32_t lane = mapped && (strobes >> byte & 1) != 0 ? 0xFFU << 8 * byte & mask : 0;
        expected[offset] = (expected[offset] & ~lane) | (data & lane);
      }
      bench.post_read(transfer % 2 == 0 ? OFFSET(ID) + transfer / 2 : 0xFFC);
    }
    bench.finish_transfers();
    REQUIRE(bench.write_responses == responses);
    for (int transfer = 0; transfer < 8; ++transfer)
      REQUIRE(bench.read_replies.at(transfer).data == (transfer % 2 == 0 ? EANUPC__ID__VALUE_reset : 0U));
    REQUIRE(read_all(bench, expected) == expected);
  }
}

TEST_CASE("Results and counts are the model's, with any gaps, back-pressure and ratio of clocks") {
  const auto periods = GENERATE(values<Periods>({{10, 10}, {11, 10}, {37, 10}, {9, 10}, {3, 10}}));
  const bool streams = GENERATE(false, true);
  CAPTURE(periods.sample, periods.bus, streams);
  AxiBench bench(periods);
  bench.write(OFFSET(CONTROL), EANUPC__CONTROL__ENABLE_bm | (streams ? EANUPC__CONTROL__STREAM_RESULTS_bm : 0));
  const auto model = make_decoder(EngineKind::kModel, standard(), 1);
  Random random(periods.sample, streams ? 1 : 0);
  std::size_t numbers = 0;
  for (int index = 0; index < 30; ++index) {
    CAPTURE(index);
    const Scenario scenario = make_scenario(standard().parameters, random);
    const Samples samples = presentation_of(scenario.scans, scenario.oscillates);
    Driver driver(*model, scenario.settings);
    send(driver, samples);

    bench.bus_stall_chance = bench.result_stall_chance = scenario.stall_chance;
    write_all(bench, registers_of(scenario.settings));
    bench.write(OFFSET(COMMAND), EANUPC__COMMAND__CLEAR_COUNTERS_bm);
    // A faster clock must pause, so that on average the core keeps up.
    int lead = 0;
    for (const Sample& sample : samples) {
      bench.samples.push_back(sample);
      lead = std::max(lead + periods.bus - periods.sample, 0);
      for (; lead > periods.bus * kCrossingDepth / 2 || random.chance(scenario.gap_chance); lead -= periods.sample)
        bench.samples.emplace_back();
    }
    bench.drain();

    REQUIRE(bench.beats.size() == (streams ? driver.seen.results.size() + driver.seen.no_reads : 0));
    REQUIRE(describe(take_results(bench)) == describe(driver.seen.results, driver.seen.no_reads));
    Registers counters = counters_of(driver.seen);
    counters.insert({{OFFSET(SCANS), scenario.scans.size()}, {OFFSET(PRESENTATIONS), 1}, {OFFSET(DROPPED_SAMPLES), 0}});
    REQUIRE(read_all(bench, counters) == counters);
    numbers += driver.seen.results.size();
  }
  CHECK(numbers > 5);
}

TEST_CASE("A number that is joined from halves shows its source") {
  Settings settings;
  settings.join_halves = true;
  const std::vector<Level> whole = convert(scan_of({symbol("4006381333931")}), 12);
  std::vector<std::vector<Level>> scans(12, whole);
  for (std::size_t scan = 0; scan < scans.size(); ++scan) {
    const auto lost = scans[scan].begin() + whole.size() * (scan < 4 ? 65 : 15) / 100;
    std::fill_n(lost, whole.size() / 5, whole.front());
  }
  AxiBench bench;
  write_all(bench, registers_of(settings));
  send(bench, presentation_of(scans));
  const std::vector<Result> results = take_results(bench);
  REQUIRE(symbols_of(results) == Symbols{symbol("4006381333931")});
  CHECK(results[0].source == Source::kHalves);
}

TEST_CASE("A result's fields have their top bits") {
  Settings settings;
  settings.confirm_reads = 1;
  settings.addon_wait = 0;
  std::vector<std::vector<Level>> scans;
  for (const Scan& scan : scans_at_the_limits()) scans.push_back(convert(scan, 12));
  AxiBench bench;
  write_all(bench, registers_of(settings));
  send(bench, presentation_of(scans));
  const std::vector<Result> results = take_results(bench);
  REQUIRE(results.size() == 2);
  CHECK(results[0].scan == 65'535);
  CHECK(results[0].position == 65'535);
  CHECK(results[0].module_size > 4000);
}

// Even bars with a few wide spaces, in which layouts overlap.
Scan clutter(Random& random) {
  Widths widths{24};
  for (int element = 1; element < 200; ++element)
    widths.push_back(element % 2 == 0 && random.chance(0.15) ? 11 : random.uniform(1.8, 2.2));
  widths.push_back(24);
  return scan_of(widths, 1.2);
}

TEST_CASE("Each rejection and each drop has its own counter") {
  Settings settings = strict_settings();
  settings.types &= ~bit_of(SymbolType::kUpcA);
  Random random(1);
  Samples samples;
  const auto add = [&](const Samples& more) { samples.insert(samples.end(), more.begin(), more.end()); };
  Symbols crowd;
  while (crowd.size() < 12) crowd.push_back(random_symbol(SymbolType::kEan8, 0, random));
  add(presentation_of(scan_of(crowd)));
  add(presentation_of("036000291452"));
  add(presentation_of(scan_of(widths_of(symbol("4006381333931"), /*quiet=*/9)), 5));
  // The last digit changes from 1 to 2.
  Widths misprint = widths_of(symbol("4006381333931"));
  std::copy_n(Widths{2, 1, 2, 2}.begin(), 4, misprint.begin() + 53);
  add(presentation_of(scan_of(misprint), 7));
  // The last character changes from set C to set B.
  std::reverse(misprint.begin() + 53, misprint.begin() + 57);
  add(presentation_of(scan_of(misprint), 9));
  for (int scan = 0; scan < 100; ++scan) add(presentation_of(clutter(random), 1));
  add(Samples(400, {true, 0, true, true}));

  const auto model = make_decoder(EngineKind::kModel, standard(), 1);
  Driver driver(*model, settings);
  driver.pins.result_ready = false;
  send(driver, samples);
  const Registers counters = counters_of(driver.seen);
  std::set<std::uint32_t> counts{0};
  for (const auto& [offset, count] : counters) counts.insert(count);
  CAPTURE(counters);
  REQUIRE(counts.size() == counters.size() + 1);  // or crossed wires would not show

  AxiBench bench;
  write_all(bench, registers_of(settings));
  send(bench, samples);
  CHECK(read_all(bench, counters) == counters);
  CHECK(FIELD(bench.read(OFFSET(IRQ_STATUS)), IRQ_STATUS__DROPPED) == 1);
  CHECK(take_results(bench).size() == static_cast<std::size_t>(standard().parameters.queue_depth));
}

TEST_CASE("Counters stop at all ones, and start again when cleared") {
  AxiBench bench({1, 100});
  send(bench, Samples(3 * kMostCount, {true}));
  CHECK(bench.read(OFFSET(DROPPED_SAMPLES)) == kMostCount);

  AxiBench even;
  const Sample scan{true, 0, true};
  send(even, Samples(kMostCount - 1, scan));
  CHECK(even.read(OFFSET(SCANS)) == kMostCount - 1);
  send(even, Samples(5, scan));
  even.write(OFFSET(COMMAND), EANUPC__COMMAND__CLEAR_COUNTERS_bm, 0b1110);
  CHECK(even.read(OFFSET(SCANS)) == kMostCount);
  even.write(OFFSET(COMMAND), EANUPC__COMMAND__CLEAR_COUNTERS_bm);
  send(even, Samples(5, scan));
  CHECK(even.read(OFFSET(SCANS)) == 5);
}

TEST_CASE("The interrupt is high while an enabled cause stands") {
  AxiBench bench;
  const auto irq_after = [&](std::uint32_t offset, std::uint32_t value) {
    bench.write(offset, value);
    bench.idle(2);
    return bench.irq();
  };
  send(bench, presentation_of("54490109"));
  CHECK_FALSE(bench.irq());
  CHECK_FALSE(irq_after(OFFSET(IRQ_ENABLE), EANUPC__IRQ_ENABLE__DROPPED_bm));
  CHECK(irq_after(OFFSET(IRQ_ENABLE), EANUPC__IRQ_ENABLE__RESULT_bm));
  CHECK(irq_after(OFFSET(IRQ_STATUS), ~0U));
  CHECK_FALSE(irq_after(OFFSET(COMMAND), EANUPC__COMMAND__POP_RESULT_bm));

  send(bench, {{true}});
  bench.sample_reset_clocks = 1;
  bench.drain();
  CHECK(irq_after(OFFSET(IRQ_ENABLE), EANUPC__IRQ_ENABLE__DROPPED_bm));
  CHECK(irq_after(OFFSET(IRQ_STATUS), EANUPC__IRQ_STATUS__RESULT_bm));
  CHECK_FALSE(irq_after(OFFSET(IRQ_STATUS), EANUPC__IRQ_STATUS__DROPPED_bm));
}

TEST_CASE("A result that the stream has been offered stays there when the route changes") {
  AxiBench bench;
  bench.result_stall_chance = 1;
  bench.write(OFFSET(CONTROL), EANUPC__CONTROL__ENABLE_bm | EANUPC__CONTROL__STREAM_RESULTS_bm);
  send(bench, presentation_of("54490109"));
  send(bench, presentation_of("upce:123455"));
  bench.write(OFFSET(CONTROL), EANUPC__CONTROL__ENABLE_bm);
  bench.write(OFFSET(COMMAND), EANUPC__COMMAND__POP_RESULT_bm);
  CHECK(bench.read(OFFSET(RESULT)) == 0);
  bench.result_stall_chance = 0;
  bench.idle(20);
  CHECK(bench.beats.size() == 1);
  CHECK(symbols_of(take_results(bench)) == Symbols{symbol("54490109"), symbol("upce:123455")});
}

TEST_CASE("Disabling, by tuser, by register or by reset, ends the presentation and hides what follows") {
  const std::string way = GENERATE("tuser", "register", "reset");
  CAPTURE(way);
  AxiBench bench({13, 10});
  // With no mark, this number is held for its add-on.
  Samples held = presentation_of("9780201379624");
  held.back().end_of_presentation = false;
  send(bench, held);
  CHECK(take_results(bench).empty());

  Samples hidden = presentation_of("54490109");
  for (Sample& sample : hidden) sample.enable = way != "tuser";
  if (way == "register") bench.write(OFFSET(CONTROL), 0);
  if (way == "reset") bench.sample_reset_clocks = static_cast<int>(hidden.size());
  send(bench, hidden);
  bench.write(OFFSET(CONTROL), EANUPC__CONTROL__ENABLE_bm);
  send(bench, presentation_of("upce:123455"));
  CHECK(symbols_of(take_results(bench)) == Symbols{symbol("9780201379624"), symbol("upce:123455")});
  CHECK(bench.read(OFFSET(DROPPED_BY_RESET)) == (way == "reset" ? 1 : 0));
  CHECK(bench.read(OFFSET(DROPPED_SAMPLES)) == 0);
}

TEST_CASE("Samples that come too fast give no wrong number, and every mark is delivered or counted") {
  const auto periods = GENERATE(values<Periods>({{87, 100}, {80, 100}, {30, 100}}));
  CAPTURE(periods.sample);
  AxiBench bench(periods);
  // One read is enough, so that the voter hides nothing.
  write_all(bench, {{OFFSET(CONFIRM_READS), 1}, {OFFSET(CONFIRM_ADDON_READS), 1}, {OFFSET(CONFIRM_MARGIN), 0}});
  Random random(periods.sample);
  constexpr std::uint32_t kPresentations = 60;
  int numbers = 0;
  for (std::uint32_t index = 0; index < kPresentations; ++index) {
    const Symbol printed = random_symbol(kSymbolTypes.at(index % 4), std::array{0, 2, 5}.at(index % 3), random);
    ScanConditions conditions;
    conditions.pitch = random.uniform(2, 5);
    conditions.reverse = random.chance(0.5);
    send(bench, presentation_of(scan_of({printed}, conditions, index)));
    for (const Result& result : take_results(bench)) {
      if (result.no_read) continue;
      ++numbers;
      CHECK(symbol_of(result).gtin == printed.gtin);
      if (result.addon_length != AddonLength::kNone) CHECK(symbol_of(result).addon == printed.addon);
    }
  }
  CHECK((numbers > 5) == (periods.sample > 50));
  CHECK(bench.read(OFFSET(DROPPED_SAMPLES)) > 0);
  CHECK(bench.read(OFFSET(PRESENTATIONS)) == kPresentations);

  // Marks alone, faster than they can go.
  bench.write(OFFSET(COMMAND), EANUPC__COMMAND__CLEAR_COUNTERS_bm);
  for (int pair = 0; pair < 1000; ++pair) post(bench, {{true, 0, true, false}, {true, 0, true, true}});
  bench.drain();
  CHECK(bench.read(OFFSET(DROPPED_SCAN_ENDS)) > 0);
  CHECK(bench.read(OFFSET(SCANS)) + bench.read(OFFSET(DROPPED_SCAN_ENDS)) == 2000);
  CHECK(bench.read(OFFSET(PRESENTATIONS)) + bench.read(OFFSET(DROPPED_PRESENTATION_ENDS)) == 1000);
}

// The crossing relies on this.
TEST_CASE("A scan that ends or starts at any sample gives its number or none") {
  const Configuration config = GENERATE(from_range(configurations()));
  const auto model = make_decoder(EngineKind::kModel, config, 1);
  for (const Symbol& printed : one_of_each()) {
    Driver driver(*model, {}, {0, config.parameters.min_sample_clocks});
    for (const bool reverse : {false, true}) {
      ScanConditions conditions;
      conditions.reverse = reverse;
      const std::vector<Level> whole = convert(scan_of({printed}, conditions), config.parameters.sample_bits);
      for (auto cut = whole.begin() + 1; cut != whole.end(); ++cut) {
        std::vector<Level> head(whole.begin(), cut);
        head.push_back(head.back());
        driver.feed(head, ScanEnd::kScan);
        driver.feed({cut, whole.end()}, ScanEnd::kScan);
      }
    }
    driver.settle();
    std::set<std::string> wrong;
    for (const Symbol& read : symbols_of(driver.seen.reads)) {
      if (read.gtin != printed.gtin || (!read.addon.empty() && read.addon != printed.addon))
        wrong.insert(to_string(read));
    }
    CAPTURE(printed, wrong);
    CHECK(wrong.empty());
    CHECK_FALSE(driver.seen.reads.empty());
  }
}

AxiBench* platform = nullptr;
std::string console;

TEST_CASE("The bare-metal example prints what is scanned") {
  AxiBench bench({23, 10});
  bench.bus_stall_chance = 0.3;
  platform = &bench;
  REQUIRE(scanner_start());
  for (const char* text : {"9780201379624+51495", "54490109", "upce:123455+27"}) post(bench, presentation_of(text, 2));
  post(bench, presentation_of("036000291452", 1));
  post(bench, {{true}});
  const auto serve = [&] {
    bench.samples.resize(bench.samples.size() + 300);
    for (; !bench.samples.empty(); bench.tick()) {
      if (bench.irq()) scanner_interrupt();
    }
  };
  serve();
  bench.sample_reset_clocks = 1;
  serve();
  CHECK(std::exchange(console, {}) ==
        "9780201379624+51495\n54490109\n0012345000058+27\nno read\nsomething was dropped\nno read\n");

  Samples with_tlast_alone = presentation_of("4006381333931", 10);
  with_tlast_alone.back().end_of_presentation = false;
  post(bench, with_tlast_alone);
  serve();
  platform = nullptr;
  CHECK(console == "4006381333931\n");
}

}  // namespace
}  // namespace eanupc

std::uint32_t platform_read(std::uint32_t offset) { return eanupc::platform->read(offset); }
void platform_write(std::uint32_t offset, std::uint32_t value) { eanupc::platform->write(offset, value); }
void platform_print(const char* text) { eanupc::console += text; }
