// Functional coverage: the regression's cases, checked as always, until they have filled every bin.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "eanupc/ports.h"
#include "measure/trials.h"
#include "regress/expectation.h"
#include "regress/regression.h"
#include "stimulus/converter.h"
#include "support/catch.h"

namespace eanupc {
namespace {

using Bins = std::set<std::string>;

std::string character_bin(SymbolType type, bool reverse, std::size_t addon, bool in_addon, char digit, char set) {
  return fmt::format("{}+{} {}: {} in set {} of the {}", name_of(type), addon, reverse ? "reverse" : "forward", digit,
                     set, in_addon ? "add-on" : "main symbol");
}

std::string rejection_bin(int code) { return fmt::format("rejected: {}", name_of(static_cast<Rejection>(code))); }

std::string source_bin(Source source) { return fmt::format("read from source {}", static_cast<int>(source)); }

// A short setting must have had each value, and a longer one each bit at 0 and at 1. The longest are numbers, and must
// have been 0 and not. With no polarity nothing is read.
void add_setting_bins(Bins& bins, const InputPort& port, std::uint64_t value) {
  if (port.bits <= 2) {
    if (value != 0 || port.name != "polarities_i") bins.insert(fmt::format("{} is {}", port.name, value));
    return;
  }
  if (port.bits > 6) {
    bins.insert(fmt::format("{} is {}", port.name, value == 0 ? "0" : "not 0"));
    return;
  }
  for (int bit = 0; bit < port.bits; ++bit) bins.insert(fmt::format("{}[{}] is {}", port.name, bit, value >> bit & 1));
}

std::vector<InputPort> setting_ports() {
  const std::set<std::string_view> others{"rst_i",           "sample_valid_i",        "sample_i", "end_of_scan_i",
                                          "reverse_sweep_i", "end_of_presentation_i", "enable_i", "result_ready_i"};
  std::vector<InputPort> ports;
  for (const InputPort& port : input_ports(configuration("full").parameters)) {
    if (others.count(port.name) == 0) ports.push_back(port);
  }
  return ports;
}

Bins every_bin() {
  Bins bins;
  const auto add_characters = [&](SymbolType type, std::size_t addon, bool in_addon, std::string_view sets) {
    for (const char set : sets) {
      for (int number = 0; number < 20; ++number)
        bins.insert(character_bin(type, number >= 10, addon, in_addon, static_cast<char>('0' + number % 10), set));
    }
  };
  add_characters(SymbolType::kEan8, 0, false, "AC");
  for (const auto& [type, sets] :
       {std::pair(SymbolType::kEan13, "ABC"), std::pair(SymbolType::kUpcA, "AC"), std::pair(SymbolType::kUpcE, "AB")}) {
    for (const std::size_t addon : {0, 2, 5}) add_characters(type, addon, false, sets);
    for (const std::size_t addon : {2, 5}) add_characters(type, addon, true, "AB");
  }
  for (int code = 1; code < kRejectionCodes; ++code) bins.insert(rejection_bin(code));
  for (const InputPort& port : setting_ports()) {
    for (const std::uint64_t value : {0U, 1U, 2U, ~0U}) add_setting_bins(bins, port, value & ((1U << port.bits) - 1));
  }
  for (const Source source : {Source::kEdges, Source::kHalves, Source::kMatcher}) bins.insert(source_bin(source));
  return bins;
}

void add_read_bins(Bins& bins, const Symbol& printed, bool reverse) {
  const auto add = [&](std::string_view digits, std::string_view sets, bool in_addon) {
    for (std::size_t at = 0; at < digits.size(); ++at) {
      bins.insert(character_bin(printed.type, reverse, printed.addon.size(), in_addon, digits[at],
                                at < sets.size() ? sets[at] : 'C'));
    }
  };
  if (printed.type == SymbolType::kUpcE) {
    add(printed.upce, kUpcESets.at(printed.gtin.back() - '0'), false);
  } else if (printed.type == SymbolType::kEan8) {
    add(printed.gtin, "AAAA", false);
  } else {
    add(printed.gtin.substr(1), kEan13Sets.at(printed.gtin.front() - '0'), false);
  }
  if (!printed.addon.empty()) add(printed.addon, addon_sets(printed.addon), true);
}

// Characters and settings count only with a read that is right, and settings only on `full`, which uses them all.
Bins bins_of(const Scenario& scenario, const Player& player, const Parameters& parameters) {
  static const std::vector<InputPort> kSettings = setting_ports();
  const Observations& seen = player.driver.seen;
  Bins bins;
  for (int code = 1; code < kRejectionCodes; ++code) {
    if (seen.rejections.at(code) > 0) bins.insert(rejection_bin(code));
  }
  if (scenario.disturbed || !scenario.marks) return bins;
  for (const Read& read : seen.reads) {
    for (const Symbol& printed : scenario.symbols) {
      if (symbol_of(read) != printed) continue;
      add_read_bins(bins, printed, scenario.reversed.at(read.scan));
      bins.insert(source_bin(read.source));
      if (!parameters.matching) continue;
      for (const InputPort& port : kSettings) add_setting_bins(bins, port, port.get(player.driver.pins));
    }
  }
  return bins;
}

// The bins that a case fills, once it has passed its checks.
Bins bins_filled(const Case& each, EngineKind kind) {
  const auto engine = make_decoder(kind, each.configuration, each.state_seed);
  Player player(*engine, each.scenario, each.random, nullptr);
  player.play();
  REQUIRE(difference(expectation_of(each.scenario, player, each.configuration.parameters), player.driver.seen) == "");
  return bins_of(each.scenario, player, each.configuration.parameters);
}

// No random case has halves that join.
Case halves_case() {
  Case halves{configuration("full"), {}, 1, Random(1)};
  Scenario& scenario = halves.scenario;
  scenario.quality = Quality::kImpaired;
  scenario.settings.join_halves = true;
  scenario.symbols = {random_symbol(SymbolType::kEan13, 0, halves.random)};
  for (const bool right : {false, false, true, true}) {
    const Scan scan = half_scan(scenario.symbols[0], right, 40, {}, halves.random);
    scenario.scans.push_back(convert(scan, halves.configuration.parameters.sample_bits));
    scenario.reversed.push_back(false);
  }
  return halves;
}

// The model, which is much quicker, picks the cases that have something new. Only lockstep fills a bin.
TEST_CASE("The random regression fills every functional bin", "[.coverage]") {
  constexpr std::uint64_t kMostCases = 20'000;
  const Bins all = every_bin();
  Bins empty = all;
  for (const std::string& bin : bins_filled(halves_case(), EngineKind::kBoth)) empty.erase(bin);
  std::uint64_t cases = 0;
  for (; !empty.empty() && cases < kMostCases; ++cases) {
    const Case each = case_of({1, kMostCases * kScansInCase, 0, ""}, cases);
    CAPTURE(cases);
    const Bins promised = bins_filled(each, EngineKind::kModel);
    REQUIRE(std::includes(all.begin(), all.end(), promised.begin(), promised.end()));
    if (std::none_of(promised.begin(), promised.end(), [&](auto& bin) { return empty.count(bin) != 0; })) continue;
    for (const std::string& bin : bins_filled(each, EngineKind::kBoth)) empty.erase(bin);
  }
  fmt::print("functional bins: {} of {}, in {} cases\n", all.size() - empty.size(), all.size(), cases);
  CHECK(empty == Bins{});
}

}  // namespace
}  // namespace eanupc
