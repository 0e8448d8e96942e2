// The real signals that a core must follow.
#include <algorithm>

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

// A label with a swing of 12 % between two stretches of another level.
Scan label_within(Scan label, double paper, double surround, std::size_t samples) {
  constexpr double kSwing = 0.12;
  const auto [darkest, lightest] = std::minmax_element(label.begin(), label.end());
  const double gain = kSwing * kFullScale / (*lightest - *darkest);
  const double offset = paper * kFullScale - gain * *lightest;
  for (std::uint16_t& level : label) level = static_cast<std::uint16_t>(offset + gain * level);
  const auto outside = static_cast<std::uint16_t>(surround * kFullScale);
  label.insert(label.begin(), samples, outside);
  label.insert(label.end(), samples, outside);
  return label;
}

TEST_CASE("A dim label is read after a glint, on a bright pack and in a dark surround") {
  const std::string config = GENERATE(from_range(config_names_with(&Parameters::grading)));
  const auto [name, paper, surround, samples] = GENERATE(table<std::string, double, double, std::size_t>(
      {{"glint", 0.16, 1, 8}, {"bright pack", 0.3, 0.9, 200}, {"dark surround", 0.8, 0.02, 200}}));
  ScanConditions conditions;
  conditions.pitch = GENERATE(2.6, 17.0);
  conditions.quiet = 11;
  conditions.noise = 0.01;
  CAPTURE(config, name, conditions.pitch);
  std::vector<Scan> scans;
  const Symbols printed{symbol(kBook), symbol("54490109"), symbol("upce:123455")};
  for (const Symbol& each : printed) {
    scans.push_back(label_within(scan_of({each}, conditions), paper, surround, samples));
    conditions.reverse = !conditions.reverse;
  }
  CHECK(symbols_of(present(config, scans).reads) == printed);
}

TEST_CASE("A digitiser that bounces at each edge, and within each element, loses no scan") {
  const std::string config = GENERATE("small", "tiny");
  const Symbol printed = symbol("9780201379624+51495");
  constexpr std::size_t kPitch = 24;
  Scan scan;
  bool light = true;
  for (const double width : widths_of(printed)) {
    const std::size_t start = scan.size();
    scan.insert(scan.end(), kPitch * static_cast<std::size_t>(width), light ? kFullScale : 0);
    for (const std::size_t pulse : {start + 1, start + kPitch / 2}) scan[pulse] = light ? 0 : kFullScale;
    light = !light;
  }
  CHECK(reads_of(config, scan) == Symbols{printed});
}

TEST_CASE("With reduced quiet zones a scan may start and end on the outer bars") {
  const std::string config = GENERATE("small", "standard", "full");
  const auto [before, after] = GENERATE(table<int, int>({{0, 0}, {0, 12}, {12, 0}}));
  const bool inverse = GENERATE(false, true);
  CAPTURE(config, before, after, inverse);
  constexpr int kPitch = 5;
  Scan scan(static_cast<std::size_t>(kPitch) * before, inverse ? 0 : kFullScale);
  const Widths widths = widths_of(symbol(kBook), after);
  for (std::size_t element = 1; element < widths.size(); ++element)
    scan.insert(scan.end(), kPitch * static_cast<std::size_t>(widths[element]),
                (element % 2 == 0) != inverse ? kFullScale : 0);

  Settings settings;
  settings.polarities = inverse ? Polarity::kLightOnDark : Polarity::kDarkOnLight;
  settings.match_types = 0;
  const std::vector<Scan> scans{scan, Scan(scan.rbegin(), scan.rend()), scan};
  CHECK(present(config, scans, settings).reads.empty());
  settings.reduced_quiet = true;
  const Observations seen = present(config, scans, settings);
  REQUIRE(symbols_of(seen.reads) == Symbols(3, symbol(kBook)));
  CHECK_FALSE(seen.reads[0].reverse);
  CHECK(seen.reads[1].reverse);
}

TEST_CASE("Two issues of a magazine are both reported, side by side or one above the other") {
  const std::string config = GENERATE("small", "standard", "full");
  const Symbols issues{symbol("9774618046286+21"), symbol("9774618046286+22")};
  std::vector<Scan> scans(10, scan_of(issues));
  if (GENERATE(false, true)) {
    scans.assign(20, scan_of({issues[0]}));
    scans.insert(scans.end(), 10, scan_of({issues[1]}));
  }
  CAPTURE(config, scans.size());
  CHECK(symbols_of(present_many(config, scans).results) == issues);
}

}  // namespace
}  // namespace eanupc
