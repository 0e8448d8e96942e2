#include <algorithm>

#include "measure/trials.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

constexpr bool kLeft = false;
constexpr bool kRight = true;

struct Presentation {
  explicit Presentation(std::string name) : config(std::move(name)) { settings.join_halves = true; }

  void add(const Symbol& printed, bool right, int scans_of_it, double margin = 40) {
    while (scans_of_it-- > 0) scans.push_back(half_scan(printed, right, margin, conditions, random));
  }
  [[nodiscard]] Observations seen() const { return present(config, scans, settings); }

  std::string config;
  Settings settings;
  ScanConditions conditions;
  Random random{1};
  std::vector<Scan> scans;
};

TEST_CASE("Halves from different scans are joined when that is switched on") {
  const Symbol printed = symbol(GENERATE("9780201379624", "036000291452", "4787227217270"));
  const bool first = GENERATE(kLeft, kRight);
  Presentation presentation(GENERATE(from_range(config_names_with(&Parameters::joining))));
  CAPTURE(presentation.config);
  presentation.conditions.reverse = GENERATE(false, true);
  presentation.conditions.ink = GENERATE(0.0, 0.4);
  if (presentation.conditions.ink == 0 && GENERATE(false, true)) {
    presentation.conditions.inverse = true;
    presentation.conditions.pitch = 40;
    presentation.settings.polarities = Polarity::kLightOnDark;
  }
  presentation.add(printed, first, 2);
  presentation.add(printed, !first, 3);
  const Observations seen = presentation.seen();
  REQUIRE(symbols_of(seen.results) == Symbols{printed});
  CHECK(seen.results[0].source == Source::kHalves);
  CHECK(seen.results[0].reverse == presentation.conditions.reverse);

  presentation.settings.join_halves = false;
  CHECK(presentation.seen().reads.empty());
}

TEST_CASE("Halves that may be foreign are not joined") {
  // Any two of these halves would pass the check digit.
  const Symbol printed = symbol("9780201379624");
  const Symbol rival = symbol("9780102379624");
  Presentation presentation(GENERATE(from_range(config_names_with(&Parameters::joining))));
  CAPTURE(presentation.config);
  presentation.add(printed, kLeft, 1);
  double margin = 40;
  SECTION("when the first was seen only once") {}
  SECTION("in other cases") {
    presentation.add(printed, kLeft, 3);
    SECTION("in another place") { margin += GENERATE(-14, 14); }
    SECTION("of another size") {
      presentation.conditions.pitch *= 1.2;
      margin = (margin + 47.5) / 1.2 - 47.5;
    }
    SECTION("in the other direction") {
      presentation.conditions.reverse = true;
      for (Scan& scan : presentation.scans) scan.erase(scan.begin(), scan.begin() + 28 * 4);
    }
    SECTION("too many scans later") { presentation.scans.insert(presentation.scans.end(), 6, Scan(100, 0)); }
    SECTION("soon after a rival") {
      presentation.add(rival, kLeft, 1);
      presentation.add(printed, kLeft, 3);
    }
    SECTION("after a half that failed the check digit") { presentation.add(symbol("4006381333931"), kRight, 1); }
    SECTION("after a whole symbol in that place") {
      presentation.scans.push_back(scan_of(widths_of(rival, margin), presentation.conditions.pitch));
    }
  }
  presentation.add(printed, kRight, 4, margin);
  const std::vector<Read> reads = presentation.seen().reads;
  CHECK(std::none_of(reads.begin(), reads.end(), [](const Read& read) { return read.source == Source::kHalves; }));
}

TEST_CASE("Joining keeps in lockstep on random halves and clutter and takes no whole read away") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::joining)));
  CAPTURE(config);
  Random random(1);
  std::vector<Scan> scans;
  Symbols in_view;
  ScanConditions conditions;
  conditions.noise = 0.01;
  for (int scan = 0; scan < 2500; ++scan) {
    if (scan % 25 == 0) {
      in_view = {random_symbol(kSymbolTypes.at(scan % 2), 0, random), random_symbol(SymbolType::kEan13, 0, random)};
      conditions.pitch = random.uniform(1.8, 3);
      conditions.reverse = random.chance(0.5);
    }
    conditions.specks = random.chance(0.2) ? 1 : 0;
    conditions.clutter = random.integer(0, 30);
    const Symbol& printed = in_view.at(random.chance(0.05) ? 1 : 0);
    const double margin = random.uniform(10, 18);
    const bool right = random.chance(0.5);
    scans.push_back(random.chance(0.15) ? synthesise({any_symbol(random)}, conditions, random)
                                        : half_scan(printed, right, margin, conditions, random));
  }
  Settings settings;
  settings.join_halves = true;
  std::vector<Read> reads = present_many(config, scans, settings).reads;
  const auto joined = std::stable_partition(reads.begin(), reads.end(),
                                            [](const Read& read) { return read.source != Source::kHalves; });
  CHECK(reads.end() - joined > 100);
  reads.erase(joined, reads.end());
  CHECK(symbols_of(reads) == symbols_of(present_many(config, scans).reads));
}

}  // namespace
}  // namespace eanupc
