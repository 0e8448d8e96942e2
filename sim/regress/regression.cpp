#include "regress/regression.h"

#include <fmt/format.h>

#include <algorithm>

#include "eanupc/symbology/reference_decode.h"
#include "harness/driver.h"
#include "regress/scenario.h"

namespace eanupc {
namespace {

using Lines = std::vector<std::string>;

std::string describe(const Symbol& symbol, bool reverse) {
  return to_string(symbol) + (reverse ? " reverse" : " forward");
}

// Feeds a scenario with its gaps, stalls and disturbances, and keeps the runs of elements.
class Player {
 public:
  Player(Engine<Decoder>& engine, const Scenario& scenario, Random& random)
      : driver(engine, scenario.settings), scenario_(scenario), random_(random) {}

  void play() {
    for (std::size_t scan = 0; scan < scenario_.scans.size(); ++scan) {
      const bool last = scan + 1 == scenario_.scans.size();
      const ScanEnd end = last ? ScanEnd::kPresentation : scenario_.marks ? ScanEnd::kScan : ScanEnd::kNoMark;
      for (std::size_t index = 0; index < scenario_.scans[scan].size(); ++index) {
        Sample sample = sample_at(scenario_.scans[scan], index, end);
        sample.reverse_sweep = scenario_.oscillates && scan % 2 == 1;
        // An idle clock carries marks that must be ignored.
        while (scenario_.gap_chance > 0 && random_.chance(scenario_.gap_chance))
          tick({false, 0, true, true, true, false});
        tick(sample);
        if (scenario_.rests && (sample.end_of_scan || (index + 1) % kPeriodSamples == 0)) rest();
      }
    }
    for (int again = 0; again < 3; ++again) rest();  // a stalled port takes longer
  }

  Driver driver;
  std::vector<std::vector<Element>> runs{1};
  std::uint64_t resets = 0;

 private:
  void rest() {
    settle_with([this] { return tick({}); });
  }

  // Returns whether the core is busy.
  bool tick(Sample sample) {
    driver.pins.reset = false;
    if (scenario_.stall_chance > 0) driver.pins.result_ready = !random_.chance(scenario_.stall_chance);
    if (scenario_.disturbed) disturb(sample);
    const Decoder::Outputs& out = driver.tick(sample);
    const Element& element = out.edges.element;
    if (element.valid) runs.back().push_back(element);
    if (element.last) runs.emplace_back();
    return out.busy;
  }

  void disturb(Sample& sample) {
    switch (random_.integer(0, 3000)) {
      case 0:
        driver.pins.reset = true;
        ++resets;
        break;
      case 1:
        disabled_for_ = random_.integer(1, 40);
        break;
      case 2:
        sample.end_of_scan = true;
        break;
      case 3:
        presentations_for_ = random_.integer(1, 6);
        break;
      case 4:
      case 5:
        driver.pins.settings = random_settings(random_);
        break;
      default:
        break;
    }
    if (disabled_for_ > 0 && disabled_for_-- > 0) sample.enable = false;
    if (presentations_for_ > 0 && presentations_for_-- > 0) sample.end_of_presentation = true;
  }

  const Scenario& scenario_;
  Random& random_;
  int disabled_for_ = 0;
  int presentations_for_ = 0;
};

// What the core should make of a symbol, with some types and add-ons switched off.
std::optional<Symbol> as_enabled(Symbol symbol, const Settings& settings) {
  if ((settings.types & bit_of(symbol.type)) == 0) return std::nullopt;
  if ((settings.addons & bit_of(read_of(symbol).addon_length)) == 0) symbol.addon.clear();
  return symbol;
}

std::string difference(std::string_view what, const Lines& expected, const Lines& got) {
  if (expected == got) return "";
  return fmt::format("{} should be [{}], but are [{}]", what, fmt::join(expected, "; "), fmt::join(got, "; "));
}

std::string check_clean_reads(const Scenario& scenario, const Observations& seen) {
  Lines expected;
  for (std::size_t scan = 0; scan < scenario.scans.size(); ++scan) {
    std::vector<Symbol> symbols = scenario.symbols;
    if (scenario.reversed[scan]) std::reverse(symbols.begin(), symbols.end());
    const bool reverse = scenario.reversed[scan] != (scenario.oscillates && scan % 2 == 1);
    for (const Symbol& symbol : symbols) {
      if (const auto read = as_enabled(symbol, scenario.settings))
        expected.push_back(fmt::format("{} in scan {}", describe(*read, reverse), scan));
    }
  }
  Lines got;
  for (const Read& read : seen.reads)
    got.push_back(fmt::format("{} in scan {}", describe(symbol_of(read), read.reverse), read.scan));
  return difference("the reads of clean scans", expected, got);
}

std::string check_clean_results(const Scenario& scenario, const Observations& seen, bool grading) {
  const Settings& settings = scenario.settings;
  if (grading && settings.confirm_margin != 0) return "";  // the results then depend on the margins
  // The voter's own bench has the other add-on modes.
  if (settings.addon_mode != 0 || settings.confirm_addon_reads != settings.confirm_reads) return "";
  // These may part the scans into any number of presentations.
  if (settings.timeout_samples != 0 || settings.same_symbol_time != 0) return "";
  const std::size_t needed = std::size_t{settings.confirm_reads} * (settings.security >= 2 ? 2 : 1);
  const bool confirmed = scenario.scans.size() >= needed || (settings.single_pass && scenario.scans.size() == 1);
  Lines expected;
  for (const Symbol& symbol : scenario.symbols) {
    const auto read = as_enabled(symbol, settings);
    if (read && confirmed) expected.push_back(to_string(*read));
  }
  if (expected.empty()) expected.emplace_back("no read");
  Lines got(seen.no_reads, "no read");
  for (const Result& result : seen.results) got.push_back(to_string(symbol_of(result)));
  std::sort(expected.begin(), expected.end());
  std::sort(got.begin(), got.end());
  return difference("the results of clean scans", expected, got);
}

std::string check_against_reference(const Scenario& scenario, const Player& player) {
  Lines expected;
  for (const std::vector<Element>& run : player.runs) {
    std::vector<std::int64_t> widths;
    widths.reserve(run.size());
    for (const Element& element : run) widths.push_back(element.width);
    for (const ReferenceRead& read : reference_decode(widths, !run.empty() && run[0].bar)) {
      if (const auto symbol = as_enabled(read.symbol, scenario.settings)) expected.push_back(to_string(*symbol));
    }
  }
  Lines got;
  for (const Read& read : player.driver.seen.reads) got.push_back(to_string(symbol_of(read)));
  return difference("by the reference decode, the strict reads", expected, got);
}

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

}  // namespace

std::string Regression::run_case(std::uint64_t index, int scans, const DecoderFactory& make) {
  const Configuration& configuration = configurations.at(index % configurations.size());
  Random random(seed, index);
  Scenario scenario = make_scenario(configuration.parameters, random);
  scenario.scans.resize(scans);
  const auto engine = make(EngineKind::kBoth, configuration, random.bits());
  Player player(*engine, scenario, random);
  player.play();
  const Observations& seen = player.driver.seen;
  note_coverage(coverage, scenario, player);
  coverage["configurations"][std::string(configuration.name)] += scans;

  std::string fault;
  if (scenario.quality == Quality::kClean) {
    fault = check_clean_reads(scenario, seen);
    if (fault.empty()) fault = check_clean_results(scenario, seen, configuration.parameters.grading);
    const char* check = seen.reads.empty() ? "clean scans of types switched off, not read" : "clean scans read rightly";
    coverage["checks"][check] += fault.empty() ? scans : 0;
  }
  // A dropped candidate is the one way in which the strict setting may fall short.
  const bool as_standard = scenario.settings.strict && scenario.settings.polarities == Polarity::kDarkOnLight;
  if (fault.empty() && as_standard && !scenario.disturbed && seen.dropped(Drop::kLayout | Drop::kCandidate) == 0) {
    fault = check_against_reference(scenario, player);
    coverage["checks"]["strict scans equal to the reference decode"] += fault.empty() ? scans : 0;
  }
  return fault;
}

std::string Regression::command_for(std::uint64_t index, int scans) const {
  const std::string only = configurations.size() == 1 ? fmt::format(" --config {}", configurations[0].name) : "";
  return fmt::format("eanupc regress --seed {}{} --case {} --scans {}", seed, only, index, scans);
}

}  // namespace eanupc
