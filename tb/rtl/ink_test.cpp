// Ink spread, which turns 1 into 7 and 2 into 8, or the reverse. Two such swaps can pass the check digit.
#include <algorithm>

#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

// The standard's decode gives each a wrong number or add-on, at a spread of 0.6 modules one way or the other.
constexpr std::array kTreacherous{"81133826", "0131517751717", "8226500193109", "upce:438968", "upce:380621+80"};

std::vector<Scan> inked_scans(const Symbol& printed, double ink, double blur) {
  ScanConditions conditions;
  conditions.pitch = 10.3;
  conditions.ink = ink;
  conditions.blur = blur;
  return scans_of(printed, conditions, 4);
}

int wrong_among(const Symbols& results, const Symbol& printed) {
  return static_cast<int>(std::count_if(results.begin(), results.end(), [&](const Symbol& result) {
    return result.gtin != printed.gtin || (!result.addon.empty() && result.addon != printed.addon);
  }));
}

TEST_CASE("A spread that the guards show is taken off in every configuration") {
  const Symbol printed = symbol(GENERATE(from_range(kTreacherous)));
  CAPTURE(printed);
  int wrong_by_the_standard = 0;
  for (const double ink : {-0.6, 0.6}) {
    const std::vector<Scan> scans = inked_scans(printed, ink, 0.05);
    wrong_by_the_standard += wrong_among(symbols_of(present("small", scans, strict_settings()).reads), printed);
    for (const std::string& config : config_names()) {
      CAPTURE(config, ink);
      const Observations seen = present_many(config, scans);
      CHECK(symbols_of(seen.reads) == Symbols(scans.size(), printed));
    }
  }
  CHECK(wrong_by_the_standard > 0);
}

TEST_CASE("A spread that blur hides from the guards gives no wrong result") {
  const std::string config = GENERATE(from_range(config_names()));
  int wrong_by_the_standard = 0;
  for (const std::string text : kTreacherous) {
    const Symbol printed = symbol(text);
    for (const double ink : {-0.62, -0.55, 0.55, 0.62}) {
      for (const double blur : {0.22, 0.3, 0.38}) {
        CAPTURE(config, printed, ink, blur);
        const std::vector<Scan> scans = inked_scans(printed, ink, blur);
        CHECK(wrong_among(symbols_of(present_many(config, scans).results), printed) == 0);
        if (config == "small")
          wrong_by_the_standard += wrong_among(symbols_of(present(config, scans, strict_settings()).results), printed);
      }
    }
  }
  if (config == "small") CHECK(wrong_by_the_standard >= 5);
}

}  // namespace
}  // namespace eanupc
