// The real signals that a core with analogue samples follows with its default settings.
#include "measure/trials.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

TEST_CASE("One default setting follows each kind of real signal") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  CAPTURE(config);
  ScanConditions conditions;
  conditions.pitch = 5;
  conditions.noise = 0.005;
  SECTION("ink spread of 0.55 modules") { conditions.ink = GENERATE(-0.55, 0.55); }
  SECTION("light that fades to 30 %") { conditions.light = GENERATE(0.3, 1 / 0.3); }
  SECTION("a speed that changes 2.5 times") { conditions.speed = GENERATE(0.4, 2.5); }
  SECTION("15 % contrast") { conditions.contrast = 0.15; }
  SECTION("noise at 40 samples a module") {
    conditions.pitch = 40;
    conditions.noise = 0.02;
  }
  SECTION("an AC-coupled amplifier") { conditions.droop = GENERATE(15, 100); }

  Random random(1);
  for (int trial = 0; trial < 24; ++trial) {
    const Symbol printed = any_symbol(random);
    conditions.reverse = trial % 2 == 1;
    CAPTURE(conditions.ink, conditions.light, conditions.speed, conditions.reverse);
    CHECK(symbols_of(present_many(config, scans_of(printed, conditions, 12)).results) == Symbols{printed});
  }
}

Symbols if_it_has_all_settings(const std::string& config, const Symbol& printed) {
  return configuration(config).parameters.minimal ? Symbols{} : Symbols{printed};
}

TEST_CASE("Tight quiet zones are enough for EAN-13 and reduced ones are a setting") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  const Symbol printed = symbol(GENERATE("9780201379624", "036000291452"));
  Settings reduced;
  reduced.reduced_quiet = true;
  ScanConditions conditions;
  conditions.pitch = 8;
  conditions.clutter = 4;
  conditions.reverse = GENERATE(false, true);
  conditions.quiet = 3;
  CHECK(reads_of(config, scan_of({printed}, conditions)) == Symbols{printed});
  conditions.quiet = 1.2;
  CHECK(reads_of(config, scan_of({printed}, conditions)).empty());
  CHECK(reads_of(config, scan_of({printed}, conditions), reduced) == if_it_has_all_settings(config, printed));
  CHECK(reads_of(config, scan_of({symbol("54490109"), symbol("upce:123455")}, conditions), reduced).empty());
}

TEST_CASE("UPC-E with a leading 1 is read only when it is switched on") {
  const std::string config = GENERATE(from_range(config_names()));
  CAPTURE(config);
  Settings settings;
  settings.upce1 = true;
  ScanConditions conditions;
  conditions.reverse = GENERATE(false, true);
  for (const char* text : {"upce:1345670", "upce:1984753+27", "upce:1456784", "upce:1123455+86104"}) {
    const Scan scan = scan_of({symbol(text)}, conditions);
    CHECK(reads_of(config, scan).empty());
    CHECK(reads_of(config, scan, settings) == if_it_has_all_settings(config, symbol(text)));
  }
  CHECK(reads_of(config, scan_of({symbol("upce:123455")}, conditions), settings).at(0).gtin == "0012345000058");
}

}  // namespace
}  // namespace eanupc
