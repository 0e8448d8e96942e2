#include "regress/expectation.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "eanupc/symbol/twins.h"
#include "eanupc/symbology/reference_decode.h"

namespace eanupc {
namespace {

using Lines = std::vector<std::string>;

std::string describe_read(const Symbol& symbol, bool reverse, std::size_t scan) {
  return fmt::format("{} {} in scan {}", to_string(symbol), reverse ? "reverse" : "forward", scan);
}

// What the core should make of a symbol, with some types and add-ons switched off.
std::optional<Symbol> as_enabled(Symbol symbol, const Settings& settings) {
  if ((settings.types & bit_of(symbol.type)) == 0) return std::nullopt;
  if ((settings.addons & bit_of(read_of(symbol).addon_length)) == 0) symbol.addon.clear();
  return symbol;
}

// The matcher needs no quiet zone after an add-on of five, so clutter can make one out of an add-on of two. The core
// must then doubt it.
bool doubts_clutter(const Scenario& scenario, const Symbol& printed, const Read& read) {
  const Symbol got = symbol_of(read);
  return scenario.cluttered && read.addon_doubtful && got.gtin == printed.gtin && got.addon.size() == 5 &&
         got.addon.substr(0, 2) == printed.addon;
}

// At 4 binary samples a module, the edges of a scan can all round one way, by a quarter of a module. A core that does
// not grade cannot tell that from ink spread, so it may refuse a number with two twins, or an add-on with one.
bool may_refuse_twins(const Scenario& scenario, const Parameters& parameters) {
  return !parameters.grading && !scenario.settings.strict && parameters.is_binary() && scenario.pitch < 4.05;
}

std::ptrdiff_t twins_in(const std::string& digits) {
  return std::count_if(digits.begin(), digits.end(), [](char digit) { return has_twin(digit - '0'); });
}

struct CleanReads {
  Lines lines;
  bool some_refused = false;
};

CleanReads clean_reads(const Scenario& scenario, const std::vector<Read>& reads, bool may_refuse) {
  Lines expected;
  bool some_refused = false;
  for (std::size_t scan = 0; scan < scenario.scans.size(); ++scan) {
    std::vector<Symbol> symbols = scenario.symbols;
    if (scenario.reversed[scan]) std::reverse(symbols.begin(), symbols.end());
    const bool reverse = scenario.reversed[scan] != (scenario.oscillates && scan % 2 == 1);
    for (const Symbol& printed : symbols) {
      std::optional<Symbol> symbol = as_enabled(printed, scenario.settings);
      if (!symbol) continue;
      const std::size_t at = expected.size();
      if (at < reads.size() && doubts_clutter(scenario, printed, reads[at])) symbol->addon = symbol_of(reads[at]).addon;
      if (may_refuse) {
        const bool is_read = at < reads.size() && reads[at].scan == scan && symbol_of(reads[at]).gtin == symbol->gtin;
        if (!is_read && twins_in(symbol->gtin) >= 2) {
          some_refused = true;
          continue;
        }
        if (is_read && symbol_of(reads[at]).addon.empty() && twins_in(symbol->addon) >= 1) {
          some_refused = true;
          symbol->addon.clear();
        }
      }
      expected.push_back(describe_read(*symbol, reverse, scan));
    }
  }
  return {expected, some_refused};
}

bool only_counts_reads(const Settings& settings, bool grading) {
  if (grading && settings.confirm_margin != 0) return false;
  // The voter's own bench has the other add-on modes.
  if (settings.addon_mode != 0 || settings.confirm_addon_reads != settings.confirm_reads) return false;
  // These may part the scans into any number of presentations.
  return settings.timeout_samples == 0 && settings.same_symbol_time == 0;
}

Lines clean_results(const Scenario& scenario, const Observations& seen) {
  const Settings& settings = scenario.settings;
  const std::size_t needed = std::size_t{settings.confirm_reads} * (settings.security >= 2 ? 2 : 1);
  const bool confirmed = scenario.scans.size() >= needed || (settings.single_pass && scenario.scans.size() == 1);
  Lines expected;
  for (const Symbol& printed : scenario.symbols) {
    std::optional<Symbol> symbol = as_enabled(printed, settings);
    if (!symbol || !confirmed) continue;
    // A doubted add-on does not vote, so the printed one may fall short.
    const auto is_doubted = [&](const Read& read) { return doubts_clutter(scenario, printed, read); };
    const auto is_bare = [&](const Result& result) {
      return symbol_of(result).gtin == printed.gtin && symbol_of(result).addon.empty();
    };
    if (std::any_of(seen.reads.begin(), seen.reads.end(), is_doubted) &&
        std::any_of(seen.results.begin(), seen.results.end(), is_bare))
      symbol->addon.clear();
    expected.push_back(to_string(*symbol));
  }
  if (expected.empty()) expected.emplace_back("no read");
  std::sort(expected.begin(), expected.end());
  return expected;
}

bool is_too_wide_to_count(const ReferenceRead& read, const std::vector<std::int64_t>& widths, int width_bits) {
  const std::vector<std::int64_t> characters = read.character_widths(widths);
  return *std::max_element(characters.begin(), characters.end()) >> (width_bits - 1) != 0;
}

// None if the core may differ.
std::optional<Lines> reference_reads(const Scenario& scenario, const Player& player, int width_bits) {
  Lines expected;
  for (const std::vector<Element>& run : player.runs) {
    std::vector<std::int64_t> widths;
    widths.reserve(run.size());
    for (const Element& element : run) widths.push_back(element.width);
    for (const ReferenceRead& read : reference_decode(widths, !run.empty() && run[0].bar)) {
      if (fits_both_ways(read, widths) || is_too_wide_to_count(read, widths, width_bits)) return std::nullopt;
      if (const auto symbol = as_enabled(read.symbol, scenario.settings)) expected.push_back(to_string(*symbol));
    }
  }
  return expected;
}

Lines observed(const std::string& check, const Observations& seen) {
  if (check == kCleanResults) {
    Lines results(seen.no_reads, "no read");
    for (const Result& result : seen.results) results.push_back(to_string(symbol_of(result)));
    std::sort(results.begin(), results.end());
    return results;
  }
  Lines reads;
  for (const Read& read : seen.reads) {
    const Symbol symbol = symbol_of(read);
    reads.push_back(check == kCleanReads ? describe_read(symbol, read.reverse, read.scan) : to_string(symbol));
  }
  return reads;
}

}  // namespace

ExpectedLines expectation_of(const Scenario& scenario, const Player& player, const Parameters& parameters) {
  const Settings& settings = scenario.settings;
  const Observations& seen = player.driver.seen;
  ExpectedLines expectation;
  if (scenario.quality == Quality::kClean) {
    const CleanReads reads = clean_reads(scenario, seen.reads, may_refuse_twins(scenario, parameters));
    expectation[kCleanReads] = reads.lines;
    const bool all_have_slots = static_cast<int>(scenario.symbols.size()) <= parameters.vote_slots;
    if (all_have_slots && !reads.some_refused && only_counts_reads(settings, parameters.grading))
      expectation[kCleanResults] = clean_results(scenario, seen);
  }
  const bool as_standard = settings.strict && settings.polarities == Polarity::kDarkOnLight;
  if (as_standard && !scenario.disturbed && seen.dropped(Drop::kLayout | Drop::kCandidate) == 0) {
    if (const auto reads = reference_reads(scenario, player, parameters.width_bits)) expectation[kStrictReads] = *reads;
  }
  return expectation;
}

std::string difference(const ExpectedLines& expectation, const Observations& seen) {
  for (const auto& [check, expected] : expectation) {
    const Lines got = observed(check, seen);
    if (got != expected)
      return fmt::format("the {} should be [{}], but are [{}]", check, fmt::join(expected, "; "), fmt::join(got, "; "));
  }
  return "";
}

}  // namespace eanupc
