#include <algorithm>

#include "eanupc/symbology/layout.h"
#include "measure/trials.h"
#include "regress/scenario.h"
#include "stimulus/converter.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

// Too blurred for the edge pipeline.
ScanConditions blurred(double pitch = 3) {
  ScanConditions conditions;
  conditions.pitch = pitch;
  conditions.blur = 0.6;
  conditions.quiet = 11;
  return conditions;
}

std::vector<Level> levels_of(const Scan& scan) { return convert(scan, configuration("full").parameters.sample_bits); }

auto details_of(const std::vector<Read>& reads) {
  std::vector<std::tuple<std::string, bool, int, int, int, Source>> details;
  details.reserve(reads.size());
  for (const Read& read : reads)
    details.emplace_back(to_string(symbol_of(read)), read.reverse, read.scan, read.position, read.margin, read.source);
  return details;
}

TEST_CASE("The matcher reads every kind of symbol when it is too blurred for edges") {
  const Symbol printed = GENERATE(from_range(one_of_each()));
  const bool reverse = GENERATE(false, true);
  CAPTURE(printed, reverse);
  Settings settings;
  settings.match_addons = 3;
  std::size_t whole_reads = 0;
  std::size_t edge_reads = 0;
  for (const double pitch : {2.0, 3.0, 5.0, 20.0}) {
    ScanConditions conditions = blurred(pitch);
    conditions.reverse = reverse;
    const std::vector<Scan> scans = scans_of(printed, conditions, 3);
    for (const Read& read : present("full", scans, settings).reads) {
      CHECK(symbol_of(read).gtin == printed.gtin);
      CHECK((symbol_of(read).addon.empty() || symbol_of(read).addon == printed.addon));
      CHECK(read.reverse == reverse);
      CHECK(read.module_size / 64.0 == Approx(pitch).epsilon(0.03));
      whole_reads += read.source == Source::kMatcher && symbol_of(read) == printed ? 1 : 0;
    }
    edge_reads += present("standard", scans).reads.size();
  }
  // The limits of the short types leave them little to gain.
  CHECK(whole_reads >= (printed.type == SymbolType::kUpcE ? 3 : 6));
  CHECK(whole_reads > edge_reads);
}

TEST_CASE("Under a blur of 0.8 modules the edge pipeline reads nothing") {
  ScanConditions conditions = blurred(4);
  conditions.blur = 0.8;
  for (const Symbol& printed : one_of_each())
    CHECK(present("standard", scans_of(printed, conditions, 8)).results.empty());
}

TEST_CASE("The matcher follows ink spread, changes of speed and light, and light on dark") {
  ScanConditions conditions = blurred();
  conditions.reverse = GENERATE(false, true);
  Settings settings;
  SECTION("ink") { conditions.ink = GENERATE(-0.3, 0.3); }
  SECTION("speed") { conditions.speed = GENERATE(0.88, 1.14); }
  SECTION("light") { conditions.light = 0.6; }
  SECTION("polarity") {
    conditions.inverse = true;
    settings.polarities = Polarity::kLightOnDark;
  }
  CAPTURE(conditions.reverse, conditions.ink, conditions.speed, conditions.light);
  const std::vector<Read> reads = present("full", scans_of(symbol(kBook), conditions, 6), settings).reads;
  CHECK(symbols_of(reads) == Symbols(reads.size(), symbol(kBook)));
  CHECK(std::count_if(reads.begin(), reads.end(), [](const Read& r) { return r.source == Source::kMatcher; }) >= 4);
}

TEST_CASE("The matcher reads a tilted symbol whose wide spaces clip at full scale") {
  // At these pitches the resampler's gain is nearly one, and a bent grid takes it over.
  const Symbol printed = symbol("6363636363630");
  ScanConditions conditions = blurred(GENERATE(4.01, 4.03, 4.05));
  conditions.blur = 0.55;
  conditions.speed = 1.15;
  for (Scan& scan : scans_of(printed, conditions, 3)) {
    for (std::uint16_t& sample : scan)
      sample = static_cast<std::uint16_t>(std::min<double>(1.36 * (sample - 3200), kFullScale));
    CHECK(reads_of("full", scan) == Symbols{printed});
  }
}

TEST_CASE("The matcher gives the middle of a symbol as its position, in either sweep") {
  Scan scan = scan_of({symbol(kBook)}, blurred());
  const int middle = static_cast<int>(scan.size()) / 2 + 200;
  scan.insert(scan.begin(), 200, scan.front());
  Core core("full");
  for (const bool reverse_sweep : {false, true}) {
    const std::vector<Level> levels = levels_of(reverse_sweep ? Scan(scan.rbegin(), scan.rend()) : scan);
    for (std::size_t index = 0; index < levels.size(); ++index)
      core.driver.tick({true, levels[index], index + 1 == levels.size(), false, reverse_sweep});
  }
  core.driver.settle();
  REQUIRE(core.driver.seen.reads.size() == 2);
  for (const Read& read : core.driver.seen.reads) {
    CHECK(std::abs(read.position - middle) <= 9);
    CHECK_FALSE(read.reverse);
  }
}

TEST_CASE("The settings limit what the matcher reads") {
  const auto reads = [](const char* text, auto change) {
    Settings settings;
    change(settings);
    return reads_of("full", scan_of({symbol(text)}, blurred()), settings);
  };
  const auto as_it_is = [](Settings&) {};
  CHECK(reads("9780201379624+51495", as_it_is) == Symbols{symbol("9780201379624+51495")});
  CHECK(reads("9780201379624+34", as_it_is) == Symbols{symbol(kBook)});
  CHECK(reads("9780201379624+51495", [](Settings& s) { s.addons = 1; }) == Symbols{symbol(kBook)});
  CHECK(reads(kBook, [](Settings& s) { s.strict = true; }).empty());
  CHECK(reads(kBook, [](Settings& s) { s.types = bit_of(SymbolType::kUpcA); }).empty());
  CHECK(reads(kBook, [](Settings& s) { s.match_types = bit_of(SymbolType::kUpcA); }).empty());
  CHECK(reads("036000291452", [](Settings& s) { s.match_types = bit_of(SymbolType::kUpcA); }).size() == 1);
}

TEST_CASE("The matcher never repairs a number with its check digit") {
  Symbol printed = symbol(kBook);
  const int place = GENERATE(range(1, 13));
  printed.gtin[place] = static_cast<char>('0' + (printed.gtin[place] - '0' + 3) % 10);
  const Observations seen = present("full", {scan_of({printed}, blurred())});
  CHECK(seen.matching.candidates > 0);
  CHECK(seen.reads.empty());
}

TEST_CASE("The matcher takes no run of twins for their twins, though the check digit fits") {
  // In 492211373248 few characters differ in shade from the next, so the wrong steps are most of what is seen.
  const Symbol printed = symbol("492877373248");
  REQUIRE(has_right_check_digit("0492211373248"));
  ScanConditions conditions = blurred(4.08);
  conditions.blur = 0.72;
  conditions.ink = 0.41;
  conditions.light = 0.83;
  conditions.reverse = true;
  const Observations seen = present("full", scans_of(printed, conditions, 10));
  CHECK(seen.matching.candidates > 0);
  for (const Symbol& read : symbols_of(seen.reads)) CHECK(read == printed);
}

TEST_CASE("The matcher finds the end of a symbol whose guard has blurred into its quiet zone") {
  ScanConditions conditions = blurred(4);
  conditions.blur = 0.75;
  conditions.ink = -0.1;
  conditions.reverse = GENERATE(false, true);
  CAPTURE(conditions.reverse);
  Core core("full");
  int moved = 0;
  for (const Scan& scan : scans_of(symbol(kBook), conditions, 6)) {
    const std::vector<Level> levels = levels_of(scan);
    for (std::size_t clock = 0; clock < 30'000; ++clock) {
      const Sample sample = clock < levels.size() ? sample_at(levels, clock, ScanEnd::kScan) : Sample{};
      const MatchVerdict& verdict = core.driver.tick(sample).match.verdict;
      const int quarters = conditions.reverse ? verdict.after : verdict.before;
      if (!verdict.valid || verdict.outcome != MatchOutcome::kRead || quarters == 0) continue;
      CHECK(quarters / 4.0 == Approx(4).margin(1));  // the guard and the first space of a 7
      ++moved;
    }
  }
  CHECK(moved > 0);
  CHECK(symbols_of(core.driver.seen.reads) == Symbols(6, symbol(kBook)));
}

TEST_CASE("The middle of a UPC-A whose narrow bars have faded is not matched as an EAN-8") {
  const Symbol printed = symbol("067642421204");
  REQUIRE(has_right_check_digit(printed.gtin.substr(3, 8)));
  ScanConditions conditions = blurred(3.4);
  conditions.blur = 0.52;
  conditions.ink = -0.58;
  conditions.reverse = GENERATE(false, true);
  const Observations seen = present("full", scans_of(printed, conditions, 10));
  CHECK(seen.matching.candidates > 0);
  for (const Symbol& read : symbols_of(seen.reads)) CHECK(read == printed);
}

TEST_CASE("A UPC-E that fits only loosely gives no result") {
  // Part of a very blurred EAN-13, and a UPC-E under a change of speed. Each often fits another UPC-E.
  const auto [seed, index, gtin] =
      GENERATE(table<int, int, std::string>({{3, 206'352, "7161920239598"}, {4, 127'186, "0023835000076"}}));
  Random random(seed, index);
  Random same = random;
  REQUIRE(any_symbol(same).gtin == gtin);
  CHECK(harsh_trial({"full", {}}, random).wrong_results.empty());
}

TEST_CASE("An add-on that fits only loosely is doubtful") {
  const Symbol printed = symbol("3534817554984+18345");  // its 4 then looks like a 0
  ScanConditions conditions;
  conditions.pitch = 1.54;
  conditions.blur = 0.7;
  conditions.ink = 0.33;
  conditions.speed = 0.89;
  int wrong_addons = 0;
  for (conditions.addon_gap = 8; conditions.addon_gap <= kWidestAddonGap; ++conditions.addon_gap) {
    Core core("full", {}, kUsualScanPeriod, EngineKind::kModel);
    for (const Read& read : core.present(scans_of(printed, conditions, 20)).reads) {
      if (read.addon_length == AddonLength::kNone || symbol_of(read) == printed) continue;
      CHECK(read.addon_doubtful);
      ++wrong_addons;
    }
  }
  CHECK(wrong_addons > 0);
}

TEST_CASE("Clutter that completes an add-on of five is doubted, and the result has no add-on") {
  Core core("full", {}, kUsualScanPeriod);
  Random random(7, 1037);  // a clean case of the soak, at 1.6 samples a module
  const Scenario scenario = make_scenario(core.config.parameters, random);
  Symbol bare = scenario.symbols.at(0);
  REQUIRE(bare.addon.size() == 2);
  bare.addon.clear();
  constexpr int kScans = 3 * kScansInCase;
  for (int scan = 1; scan <= kScans; ++scan)
    core.driver.feed(scenario.scans[(scan - 1) % kScansInCase],
                     scan == kScans ? ScanEnd::kPresentation : ScanEnd::kScan);
  core.driver.settle();
  const Read& read = core.driver.seen.reads.at(2);
  CHECK(symbol_of(read).addon.size() == 5);
  CHECK(read.addon_doubtful);
  CHECK(symbols_of(core.driver.seen.results) == Symbols{bare});
}

TEST_CASE("An add-on of five that the scan cuts off is not matched as one of two") {
  Settings settings;
  settings.match_addons = 3;
  const Symbol printed = symbol("9780201379624+44006");  // its first two characters are a good add-on of two
  REQUIRE(addon_sets("44006").substr(0, 2) == addon_sets("44"));
  const Scan whole = scan_of({printed}, blurred());
  for (std::size_t end = whole.size() - std::size_t{3} * 45; end < whole.size(); end += 4) {
    for (const Symbol& read : reads_of("full", {whole.begin(), whole.begin() + end}, settings))
      CHECK((read == printed || read == symbol(kBook)));
  }
}

TEST_CASE("Each pass over a symbol is one vote, whichever parts read it") {
  const ScanEnd end = GENERATE(ScanEnd::kScan, ScanEnd::kNoMark);
  const Symbol printed = symbol(GENERATE(as<std::string>(), kBook, "9780201379624+51495"));
  ScanConditions conditions;
  conditions.reverse = GENERATE(false, true);
  std::vector<Scan> scans;
  for (int step = 0; step < 16; ++step) {
    conditions.blur = 0.25 + 0.03 * step;
    scans.push_back(scan_of({printed}, conditions, step));
  }
  Core core("full", {}, 4 * kUsualScanPeriod);
  const std::vector<Read>& votes = core.present(scans, end).reads;
  REQUIRE(votes.size() == scans.size());
  CHECK(votes.front().source == Source::kEdges);
  CHECK(votes.back().source == Source::kMatcher);
  // Some passes were read by edges too, but more narrowly.
  const auto by_edges =
      std::count_if(votes.begin(), votes.end(), [](const Read& r) { return r.source == Source::kEdges; });
  CHECK(static_cast<long>(present("standard", scans).reads.size()) > by_edges);
  for (std::size_t scan = 0; scan < votes.size(); ++scan) CHECK(votes[scan].scan == (end == ScanEnd::kScan ? scan : 0));
}

// Draws scans from a seed on, until the edge pipeline misreads one by a margin that the matcher checks.
std::pair<Symbol, Scan> misread_by_edges(bool in_addon, std::uint64_t seed) {
  Core edges("standard", {}, 0, EngineKind::kModel);
  for (;; ++seed) {
    if (seed > 100'000) FAIL("nothing is misread");
    Random random(seed);
    const Symbol printed = random_symbol(SymbolType::kEan13, in_addon ? 5 : 0, random);
    ScanConditions conditions = blurred(4);
    conditions.blur = random.uniform(0.42, 0.52);
    conditions.noise = 0.01;
    const Scan scan = synthesise({printed}, conditions, random);
    edges.driver.seen = {};
    const std::vector<Read>& reads = edges.present({scan}).reads;
    if (reads.size() != 1 || reads[0].margin >= 8) continue;
    const Symbol read = symbol_of(reads[0]);
    if (read != printed && read.addon.size() == printed.addon.size() && (read.gtin == printed.gtin) == in_addon)
      return {printed, scan};
  }
}

// The seeds are the first that serve, which saves the search.
TEST_CASE("Where edges and matcher disagree, a number has no vote, and the firmer add-on has it") {
  CHECK(present("full", {misread_by_edges(false, 4737).second}).reads.empty());
  const auto [printed, scan] = misread_by_edges(true, 14'941);
  CHECK(symbols_of(present("full", {scan}).reads) == Symbols{printed});
}

TEST_CASE("A symbol that edges read well is not matched, and two blurred ones in a scan are both read") {
  Core sharp("full", {}, kUsualScanPeriod);
  std::uint64_t reads_by_matcher = 0;
  const std::vector<Level> levels = levels_of(scan_of({symbol(kBook)}));
  for (std::size_t clock = 0; clock < 20'000; ++clock) {
    const Sample sample = clock < levels.size() ? sample_at(levels, clock, ScanEnd::kScan) : Sample{};
    const MatchVerdict& verdict = sharp.driver.tick(sample).match.verdict;
    reads_by_matcher += verdict.valid && verdict.outcome == MatchOutcome::kRead ? 1 : 0;
  }
  CHECK(sharp.driver.seen.reads.size() == 1);
  CHECK(reads_by_matcher == 0);

  const Symbols two{symbol(kBook), symbol("036000291452")};
  CHECK(reads_of("full", scan_of(two, blurred())) == two);
}

TEST_CASE("An edge read of the next symbol is not taken for one of the matcher's candidate") {
  ScanConditions sharper = blurred();
  sharper.blur = GENERATE(0.2, 0.45);
  sharper.quiet = 6;
  ScanConditions first = blurred();
  first.quiet = 6;
  const Symbols two{symbol("036000291452"), symbol("upce:468004")};
  Scan scan = scan_of({two[0]}, first);
  const Scan second = scan_of({two[1]}, sharper);
  scan.insert(scan.end(), second.begin(), second.end());
  Settings settings;
  settings.match_types = bit_of(SymbolType::kUpcA);
  CHECK(reads_of("standard", scan) == Symbols{two[1]});
  CHECK(reads_of("full", scan, settings) == two);
}

TEST_CASE("What the matcher reads does not depend on idle clocks, or on skipping them") {
  ScanConditions conditions = blurred();
  conditions.clutter = 6;
  conditions.noise = 0.01;
  const std::vector<Scan> scans = scans_of(symbol("9780201379624+51495"), conditions, 4);
  Core skipping("full", {}, kUsualScanPeriod, EngineKind::kModel);
  Core ticking("full", {}, kUsualScanPeriod);
  Core unpaced("full");
  Core slow("full");
  Random random(5);
  for (const Scan& scan : scans) {
    const std::vector<Level> levels = levels_of(scan);
    for (std::size_t index = 0; index < levels.size(); ++index) {
      slow.driver.idle(random.integer(0, 30));
      slow.driver.tick(sample_at(levels, index, ScanEnd::kScan));
    }
  }
  slow.driver.settle();
  const auto expected = details_of(ticking.present(scans).reads);
  REQUIRE(expected.size() == scans.size());
  CHECK(details_of(skipping.present(scans).reads) == expected);
  CHECK(skipping.driver.seen.clocks == ticking.driver.seen.clocks);
  CHECK(details_of(unpaced.present(scans).reads) == expected);
  CHECK(details_of(slow.driver.seen.reads) == expected);
}

TEST_CASE("With no idle clock the matcher drops and counts candidates, and loses no edge read or mark") {
  ScanConditions sharp;
  sharp.pitch = 2;
  std::vector<Scan> scans;
  for (int pair = 0; pair < 100; ++pair) {
    scans.push_back(scan_of({symbol(kBook)}, blurred(2), pair));
    scans.push_back(scan_of({symbol("54490109")}, sharp, pair));
  }
  Core core("full");
  const Observations& seen = core.present(scans);
  std::vector<int> sharp_scans;
  for (const Read& read : seen.reads) {
    if (read.type == SymbolType::kEan8) sharp_scans.push_back(read.scan);
  }
  REQUIRE(sharp_scans.size() == 100);
  for (int pair = 0; pair < 100; ++pair) CHECK(sharp_scans[pair] == 2 * pair + 1);
  CHECK(seen.reads.size() < 200);
  CHECK(seen.reads.size() > 100);
  CHECK(seen.dropped(Drop::kMatch) > 0);
  CHECK(seen.dropped_count >= seen.dropped(Drop::kMatch));
}

TEST_CASE("The matcher recovers from a signal with more spaces than it can walk") {
  Random random(2);
  Scan chatter;
  const int longest = GENERATE(2, 4, 8);
  for (int element = 0; element < 12'000; ++element)
    chatter.insert(chatter.end(), random.integer(1, longest), element % 2 == 0 ? kFullScale : 0);
  CAPTURE(longest);
  Core core("full");
  core.driver.feed(levels_of(chatter), ScanEnd::kScan);
  core.driver.settle();
  CHECK(core.driver.seen.dropped(Drop::kMatch) > 0);
  const std::vector<Read>& reads = core.present({scan_of({symbol(kBook)}, blurred())}).reads;
  REQUIRE(symbols_of(reads) == Symbols{symbol(kBook)});
  CHECK(reads[0].scan == 1);
}

}  // namespace
}  // namespace eanupc
