// The kinds of wrong number that users meet in other decoders.
#include <algorithm>

#include "eanupc/symbology/layout.h"
#include "measure/trials.h"
#include "support/catch.h"
#include "support/scans.h"
#include "support/zint.h"

namespace eanupc {
namespace {

// Elements `first` to `last`, which are bars, on blank paper.
Widths part_of(const Widths& widths, int first, int last) {
  Widths part{12};
  part.insert(part.end(), widths.begin() + first, widths.begin() + last + 1);
  part.push_back(12);
  return part;
}

// Each is scanned both ways, with no impairment, so that every scan would vote for a misread.
Symbols reads_in(const std::string& config, const std::vector<Widths>& prints, const Settings& settings = {}) {
  std::vector<Scan> scans;
  for (const Widths& widths : prints) {
    const Scan scan = scan_of(widths, 4);
    scans.insert(scans.end(), {scan, Scan(scan.rbegin(), scan.rend())});
  }
  return symbols_of(present_many(config, scans, settings).reads);
}

// Some tests first show that their scans do mislead the edges. A matcher sees through those scans, so with one they
// check that the reads are right.
bool has_matcher(const std::string& config) { return configuration(config).parameters.matching; }

TEST_CASE("No part of an EAN-13 is read as a short symbol") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  Random random(1);
  std::vector<Widths> halves;
  std::vector<Widths> middles;
  for (int trial = 0; trial < 200; ++trial) {
    const Widths whole = widths_of(random_symbol(kSymbolTypes.at(trial % 2), 0, random));
    halves.push_back(part_of(whole, 1, 33));
    halves.push_back(part_of(whole, 27, 59));
    middles.push_back(part_of(whole, 9, 51));
  }
  CHECK(reads_in(config, halves).empty());
  // Where those digits happen to print guards, the middle is an EAN-8 in all but its quiet zones.
  for (Widths& middle : middles) {
    middle.front() = middle.back() = 4;
    middle.insert(middle.begin(), {12, 2});
    middle.insert(middle.end(), {2, 12});
  }
  CHECK(reads_in(config, middles).empty());

  // The halves are near enough to be read once the one rule against them is lifted.
  Settings lax;
  lax.upce1 = true;
  CHECK(reads_in(config, halves, lax).empty() == configuration(config).parameters.minimal);  // which cannot lift it
}

TEST_CASE("A short symbol between other bars is not read") {
  ScanConditions conditions;
  conditions.pitch = 6;
  conditions.clutter = 5;
  conditions.quiet = GENERATE(1, 2, 3, 4);
  const Scan scan = scan_of({symbol("54490109"), symbol("upce:123455")}, conditions);
  CHECK(reads_of(GENERATE(from_range(config_names())), scan).empty());
}

TEST_CASE("Code 128 and ITF are not read as a short symbol") {
  // Their lengths give every count of elements around those of UPC-E and EAN-8.
  const char* symbology = GENERATE("CODE128", "C25INTER");
  Random random(1);
  std::vector<std::string> data(600);
  for (std::size_t line = 0; line < data.size(); ++line)
    data[line] = std::to_string(random.bits()).substr(0, 2 + line % 12);
  CHECK(reads_in(GENERATE(from_range(config_names())), zint_widths(symbology, data)).empty());
}

TEST_CASE("Lines of text are not read as a short symbol") {
  // Thin strokes, with wider counters and gaps, in words that have as many elements as a short symbol.
  Random random(1);
  std::vector<Widths> lines(400, Widths{12});
  for (Widths& line : lines) {
    for (const int strokes : {17, 22, 17, 22}) {
      for (int stroke = 0; stroke < strokes; ++stroke) {
        line.push_back(random.uniform(0.8, random.chance(0.2) ? 4 : 1.4));
        line.push_back(random.uniform(0.8, 3));
      }
      line.back() = 9;
    }
  }
  CHECK(reads_in(GENERATE(from_range(config_names())), lines).empty());
}

TEST_CASE("Two wrong digits that pass the check digit are not reported") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  CAPTURE(config);
  // Each is another valid number once a pair of its 7s and 8s look like 1s and 2s, or the reverse.
  ScanConditions conditions;
  int wrong_reads = 0;
  for (const char* text : {"78082878", "56832778", "27742778", "23332928", "8122192442788", "upce:870780"}) {
    const Symbol printed = symbol(text);
    for (int step = 0; step < 60; ++step) {
      Random random(1, step);
      conditions.pitch = random.uniform(2, 4.5);
      conditions.blur = step % 3 == 0 ? 0.2 : random.uniform(0.48, 0.6);
      conditions.ink = step % 3 == 0 ? random.uniform(-0.8, 0.8) : random.uniform(-0.3, 0.1);
      conditions.reverse = step % 2 == 1;
      const Observations seen = present_many(config, scans_of(printed, conditions, 8));
      for (const Symbol& read : symbols_of(seen.reads)) wrong_reads += read != printed ? 1 : 0;
      for (const Symbol& result : symbols_of(seen.results)) CHECK(result == printed);
    }
  }
  if (has_matcher(config)) {
    CHECK(wrong_reads == 0);
  } else {
    CHECK(wrong_reads > 10);
  }
}

TEST_CASE("The ink spread is learnt from a number that has only the digits that it confuses") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  CAPTURE(config);
  const Symbol printed = symbol("8287889086215");
  ScanConditions conditions;
  conditions.pitch = 4.3;
  conditions.noise = 0.01;
  conditions.blur = GENERATE(0.5, 0.53);
  conditions.ink = GENERATE(-0.2, -0.3);
  const Symbols reads = symbols_of(present_many(config, scans_of(printed, conditions, 60)).reads);
  CHECK(reads.size() > 8);
  CHECK(reads == Symbols(reads.size(), printed));
}

TEST_CASE("A misread that is repeated through a long look is not reported") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  CAPTURE(config);
  const auto [text, pitch] = GENERATE(table<std::string, double>({{"27882788", 5.07}, {"27771877", 3.86}}));
  ScanConditions conditions;
  conditions.pitch = pitch;
  conditions.blur = 0.56;
  conditions.ink = -0.275;
  conditions.noise = 0.01;
  conditions.reverse = true;
  const Observations seen = present_many(config, scans_of(symbol(text), conditions, 200));
  const Symbols reads = symbols_of(seen.reads);
  if (has_matcher(config)) {
    CHECK(reads == Symbols(reads.size(), symbol(text)));
    CHECK(symbols_of(seen.results) == Symbols{symbol(text)});
  } else {
    CHECK(std::count(reads.begin(), reads.end(), symbol(text)) + 20 < static_cast<int>(reads.size()));
    CHECK(seen.results.empty());
  }
}

TEST_CASE("An add-on is not lost when the main symbol is confirmed first") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  const Symbol printed = symbol(GENERATE("9780201379624+86104", "upce:123455+27"));
  Symbol bare = printed;
  bare.addon.clear();
  ScanConditions conditions;
  conditions.pitch = 6;
  conditions.reverse = GENERATE(false, true);
  conditions.addon_gap = GENERATE(7, 12);
  std::vector<Scan> scans = scans_of(bare, conditions, 20);
  scans.insert(scans.end(), 3, scan_of({printed}, conditions));
  CHECK(symbols_of(present(config, scans).results) == Symbols{printed});
}

TEST_CASE("An add-on of five that is cut off anywhere is never one of two") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  // The first two characters of each are a valid add-on of two.
  const Symbol printed = symbol(std::string("9780201379624+") + GENERATE("86104", "54295", "00586", "96945"));
  REQUIRE(addon_sets(printed.addon).substr(0, 2) == addon_sets(printed.addon.substr(0, 2)));
  constexpr int kPitch = 6;
  ScanConditions conditions;
  conditions.pitch = kPitch;
  conditions.ink = GENERATE(-0.3, 0.3);
  const Scan whole = scan_of({printed}, conditions);
  std::vector<Scan> scans;
  for (int cut = 125 * kPitch; cut < 150 * kPitch; ++cut) {
    Scan scan(whole.begin(), whole.begin() + cut);
    for (const int dark : {0, 10 * kPitch}) {
      scan.insert(scan.end(), dark, *std::min_element(whole.begin(), whole.end()));
      scans.insert(scans.end(), {scan, Scan(scan.rbegin(), scan.rend())});
    }
  }
  const Symbols reads = symbols_of(present_many(config, scans).reads);
  CHECK(reads.size() == scans.size());
  CHECK(std::none_of(reads.begin(), reads.end(), [](const Symbol& read) { return !read.addon.empty(); }));
}

TEST_CASE("An add-on of five that has lost a delineator's bar is not one of two") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  const Symbol bare = symbol("9780201379624");
  Widths widths = widths_of(symbol(std::string("9780201379624+") + GENERATE("86104", "54295", "00586")));
  const int space = Layout(SymbolType::kEan13).addon_quiet_zone(2);
  widths[space] += widths[space + 1] + widths[space + 2];
  widths.erase(widths.begin() + space + 1, widths.begin() + space + 3);
  CHECK(reads_in(config, {widths}) == Symbols{bare, bare});

  // A real add-on of two can be as close to the dark edge of its label.
  const Symbol printed = symbol("9780201379624+86");
  widths = widths_of(printed);
  widths.back() = 3;
  widths.insert(widths.end(), {8, 12});
  CHECK(reads_in(config, {widths}) == Symbols{printed, printed});
}

TEST_CASE("An add-on of five whose thin bars are blurred away is not reported as one of two") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  CAPTURE(config);
  const Symbol printed = symbol("upce:118566+56658");
  ScanConditions conditions;
  conditions.pitch = 3.3;
  conditions.blur = 0.54;
  conditions.contrast = 0.42;
  conditions.ink = -0.41;
  const Observations seen = present(config, scans_of(printed, conditions, 12));
  if (has_matcher(config)) {
    CHECK(symbols_of(seen.results) == Symbols{printed});
  } else {
    CHECK(std::count_if(seen.reads.begin(), seen.reads.end(),
                        [](const Read& read) { return read.addon_length == AddonLength::kTwo; }) >= 3);
    CHECK(symbols_of(seen.results) == Symbols{symbol("upce:118566")});
  }
}

TEST_CASE("An add-on of two close to other print is doubtful only in a poor scan") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  CAPTURE(config);
  const double quiet = GENERATE(6.0, 7.5, 8.3);
  const double error = GENERATE(0.0, 0.35);
  const Read read = present(config, {scan_of(crowded_addon_widths(quiet, error))}).reads.at(0);
  REQUIRE(read.addon_length == AddonLength::kTwo);
  CHECK(read.addon_doubtful == (quiet < 8 && error > 0));
}

}  // namespace
}  // namespace eanupc
