// Profiles whose parameters are known by construction.
#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <numeric>

#include "eanupc/symbology/dimensions.h"
#include "grade/scan_grade.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/scans.h"
#include "support/workplace.h"

namespace eanupc {
namespace {

using P = PrintParameter;

// Each element is flat, and a sample is the mean of what it covers.
struct Print {
  static constexpr double kPitch = 200;

  explicit Print(const std::string& text = kBook, double bars = 0.05, double spaces = 0.85)
      : widths(printed_widths(symbol(text))) {
    for (std::size_t at = 0; at < widths.size(); ++at) levels.push_back(at % 2 == 1 ? bars : spaces);
  }

  void move_end_of(int element, double by) {
    widths.at(element) += by;
    widths.at(element + 1) -= by;
  }

  [[nodiscard]] Profile profile(double pitch = kPitch) const {
    Profile samples(std::lround(pitch * std::accumulate(widths.begin(), widths.end(), 0.0)));
    double start = 0;
    for (std::size_t element = 0; element < widths.size(); ++element) {
      const double end =
          element + 1 == widths.size() ? static_cast<double>(samples.size()) : start + pitch * widths[element];
      for (auto at = static_cast<std::size_t>(start); static_cast<double>(at) < end; ++at)
        samples[at] += levels[element] * (std::min<double>(end, at + 1) - std::max<double>(start, at));
      start = end;
    }
    return samples;
  }

  Widths widths;
  std::vector<double> levels;
};

// Either direction must give the same.
ScanGrade graded(const Profile& profile) {
  const Profile backwards(profile.rbegin(), profile.rend());
  const ScanGrade forward = grade_scan(profile, Levels::kReflectance, find_symbols(profile).at(0));
  const ScanGrade reverse = grade_scan(backwards, Levels::kReflectance, find_symbols(backwards).at(0));
  for (int index = 0; index < kPrintParameters; ++index)
    CHECK(forward.measures.at(index).grade == reverse.measures.at(index).grade);
  return forward;
}

bool is_about(std::optional<double> value, double expected) { return value && std::abs(*value - expected) < 0.002; }

// `make` gives a profile with the value. The limits are those of the grades 1 to 4.
template <class Make>
void check_both_sides(P parameter, const std::array<double, 4>& limits, const std::string& where, const Make& make) {
  const double sense = parameter == P::kDefects ? -1 : 1;
  for (int grade = 1; grade <= 4; ++grade) {
    for (const bool reaches : {false, true}) {
      const double value = limits.at(grade - 1) + (reaches ? 0.004 : -0.004) * sense;
      const ScanGrade scan = graded(make(value));
      CAPTURE(name_of(parameter), value, scan[parameter].value.value_or(-1));
      CHECK(is_about(scan[parameter].value, value));
      CHECK(scan[parameter].grade == (reaches ? grade : grade - 1));
      CHECK(scan[parameter].where == where);
      CHECK(scan.grade() <= scan[parameter].grade);
    }
  }
}

constexpr std::array<double, 4> kDecodabilityGrades{0.25, 0.37, 0.5, 0.62};

TEST_CASE("A perfect print of each kind has decodability 1, and without the change to 1, 2, 7 and 8 it has 13/15") {
  for (const std::string text : {"54490109", "9780201379624+86104", "036000291452+27", "upce:123455+27"}) {
    Print print(text);
    const ScanGrade scan = graded(print.profile());
    CHECK(scan.symbol == symbol(text));
    CHECK(scan.grade() == 4);
    CHECK(is_about(scan[P::kDecodability].value, 1));
    CHECK(is_about(scan.bar_growth, 0));
    print.widths = widths_of(symbol(text));
    CHECK(is_about(graded(print.profile())[P::kDecodability].value, 13.0 / 15));
  }
}

TEST_CASE("Symbol contrast is graded on both sides of each boundary") {
  check_both_sides(P::kSymbolContrast, {0.2, 0.4, 0.55, 0.7}, "",
                   [](double value) { return Print(kBook, 0.05, 0.05 + value).profile(); });
}

TEST_CASE("Modulation is graded on both sides of each boundary") {
  // A space and the bar after it both fall short, and the space by more.
  check_both_sides(P::kModulation, {0.4, 0.5, 0.6, 0.7}, "the centre guard", [](double value) {
    Print print;
    print.levels[30] -= 0.8 * (1 - value) * 0.6;
    print.levels[31] += 0.8 * (1 - value) * 0.4;
    return print.profile();
  });
}

TEST_CASE("Defects are graded on both sides of each boundary, in a quiet zone and in a bar") {
  const bool in_bar = GENERATE(false, true);
  check_both_sides(P::kDefects, {0.3, 0.25, 0.2, 0.15}, in_bar ? "character 1 (7 in set A)" : "the left quiet zone",
                   [&](double value) {
                     Profile profile = Print().profile();
                     const int from = in_bar ? 16 * 200 : 4 * 200;
                     for (int at = from; at < from + 50; ++at) profile[at] += (in_bar ? 0.8 : -0.8) * value;
                     return profile;
                   });
}

TEST_CASE("Decodability is graded on both sides of each boundary, in characters and in each kind of guard") {
  // Moving the edge between two elements by d takes a pair d from its middle, where V is 1 - 2d.
  const auto [text, element, where] = GENERATE(table<std::string, int, std::string>({
      {kBook, 14, "character 3 (0 in set B)"},
      {kBook, 38, "character 8 (7 in set C)"},
      {kBook, 1, "the left guard"},
      {kBook, 30, "the centre guard"},
      {kBook, 58, "the right guard"},
      {"upce:123455", 32, "the right guard"},
      {"9780201379624+86104", 68, "the add-on's delineator 1"},
  }));
  check_both_sides(P::kDecodability, kDecodabilityGrades, where, [text = text, element = element](double value) {
    Print print(text);
    const double by = (1 - value) / 2;
    if (element == 68) {
      print.widths[element] += by;
    } else {
      // For the 7 this is the sense that takes its bars away from their threshold.
      print.move_end_of(element, element == 38 ? by : -by);
    }
    return print.profile();
  });
}

TEST_CASE("Ink spread lowers only the decodability of 1, 2, 7 and 8, and is the bar growth") {
  const auto spread = [](const std::string& text, double growth) {
    Print print(text);
    for (std::size_t at = 0; at < print.widths.size(); ++at) print.widths[at] += at % 2 == 1 ? growth : -growth;
    print.widths.front() = print.widths.back() = 12;
    return print.profile();
  };
  // Its only such character is the 1 in set C, whose bars are 15/13 of a module above the threshold.
  check_both_sides(P::kDecodability, kDecodabilityGrades, "character 6 (1 in set C)",
                   [&](double value) { return spread("54490109", -(1 - value) * 15 / 26); });
  const ScanGrade scan = graded(spread("03456903", 0.4));
  CHECK(is_about(scan[P::kDecodability].value, 1));
  CHECK(is_about(scan.bar_growth, 0.4));
}

TEST_CASE("The outer bars are no part of decodability") {
  Print print;
  print.move_end_of(0, -0.45);
  print.move_end_of(59, 0.45);
  CHECK(is_about(graded(print.profile())[P::kDecodability].value, 1));
}

TEST_CASE("Minimum reflectance, edge contrast and quiet zones pass or fail") {
  const bool passes = GENERATE(false, true);
  const int grade = passes ? 4 : 0;
  CHECK(graded(Print(kBook, passes ? 0.399 : 0.401, 0.8).profile())[P::kMinimumReflectance].grade == grade);
  CHECK(graded(Print(kBook, 0.05, passes ? 0.201 : 0.199).profile())[P::kEdgeContrast].grade == grade);
  for (const auto& [text, zone, least, where] : {std::tuple(kBook, 0, 11, "the left quiet zone"),
                                                 {kBook, 60, 7, "the right quiet zone"},
                                                 {"036000291452", 60, 9, "the right quiet zone"},
                                                 {"54490109", 0, 7, "the left quiet zone"},
                                                 {"upce:123455+27", 34, 7, "the gap before the add-on"},
                                                 {"upce:123455+27", 48, 5, "the add-on's quiet zone"}}) {
    Print print(text);
    print.widths[zone] = least - (passes ? 0.05 : 0.15);
    // A dark border closes the zones.
    Profile profile = print.profile();
    profile.insert(profile.begin(), 400, 0.05);
    profile.insert(profile.end(), 400, 0.05);
    const ScanGrade scan = graded(profile);
    CHECK(scan[P::kQuietZones].where == where);
    CHECK(scan.grade() == grade);
  }
}

TEST_CASE("An element that does not cross the global threshold fails the decode, and is named") {
  Print print;
  print.levels[38] = 0.44;
  const ScanGrade scan = graded(print.profile());
  CHECK(scan.grade() == 0);
  CHECK_FALSE(scan.symbol);
  CHECK(scan[P::kDecode].where == "character 8 (7 in set C)");
}

TEST_CASE("An add-on that only the global threshold loses fails the decode, and is not left out") {
  Print print("9780201379624+51495");
  print.levels.at(Layout(SymbolType::kEan13).addon_character_at(2)) = 0.4;
  const ScanGrade scan = graded(print.profile());
  CHECK(scan[P::kDecode].grade == 0);
  CHECK_THAT(scan[P::kDecode].where, has("add-on"));
}

TEST_CASE("The strict core's margin is the decodability of the characters, to two sixteenths and with no bias") {
  Random random(1);
  int compared = 0;
  double bias = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const Symbol printed = random_symbol(kSymbolTypes.at(trial % 4), 0, random);
    Print print;
    print.widths = printed_widths(printed);
    print.widths.front() = print.widths.back() = 14;
    // The core measures no margin in guards, so only the edges within characters are moved.
    const double reach = random.uniform(0, 0.22);
    for (const int first : character_starts(printed)) {
      for (int element = first; element < first + 3; ++element)
        print.move_end_of(element, random.uniform(-reach, reach));
    }
    const Scan scan = scan_of(print.widths, 24);
    const std::vector<Read> reads = present("standard", {scan}, strict_settings()).reads;
    const double expected = graded(print.profile(24))[P::kDecodability].value.value();
    CAPTURE(trial, expected);
    REQUIRE(reads.size() == 1);
    // A margin is rounded down. At this pitch the core places an edge to a sample, which is 1.3 sixteenths.
    const double error = reads[0].margin + 0.5 - 16 * expected;
    CHECK(std::abs(error) < 2);
    bias += error / 60;
    compared += expected < 0.5 ? 1 : 0;
  }
  CHECK(compared > 10);
  CHECK(std::abs(bias) < 0.5);
}

TEST_CASE("The edition of 2016 grades in tenths between the same limits") {
  const auto [limits, value, in_2000, in_2016] = GENERATE(table<GradeLimits, double, double, double>({
      {kDecodabilityLimits, 0.36, 1, 1.9},
      {kDecodabilityLimits, 0.62, 4, 4},
      {kDecodabilityLimits, 0.22, 0, 0.4},
      {kDecodabilityLimits, 0.1, 0, 0},
      {kSymbolContrastLimits, 0.52, 2, 2.8},
      {kSymbolContrastLimits, 0.18, 0, 0.6},
      {kModulationLimits, 0.69, 3, 3.9},
      {kModulationLimits, 0.35, 0, 0.5},
      {kDefectsLimits, 0.17, 3, 3.6},
      {kDefectsLimits, 0.3, 1, 1},
      {kDefectsLimits, 0.31, 0, 0},
  }));
  CAPTURE(value);
  CHECK(grade_of(value, limits, Edition::k2000) == in_2000);
  CHECK(grade_of(value, limits, Edition::k2016) == in_2016);
}

// ---- The program

Scan scan_from(const Print& print, double pitch = 13) {
  Scan scan;
  for (const double value : print.profile(pitch))
    scan.push_back(static_cast<std::uint16_t>(std::lround(kFullScale * value)));
  return scan;
}

nlohmann::json report_of(const Words& arguments, int status) {
  const Run graded = run(Words{"grade", "--json"} + arguments);
  INFO(graded.out << graded.err);
  REQUIRE(graded.status == status);
  return nlohmann::json::parse(graded.out);
}

TEST_CASE("Each type of label grades 4.0 with decodability 1, at its own magnification, whichever way up") {
  const Workplace folder;
  const std::string number = GENERATE("54490109", "9780201379624+51495", "036000291452");
  REQUIRE(run({"label", number, "--magnification", "1.5", "-o", "label.png"}).status == 0);
  const nlohmann::json report = report_of({"label.png"}, 0);
  CHECK(report["grade"] == 4.0);
  CHECK(report["designation"] == "4.0/06/670");
  CHECK(report["calibrated"] == false);
  CHECK(report["checks"]["magnification"]["value"] == 1.5);
  REQUIRE(report["scans"].size() == 10);
  for (const auto& scan : report["scans"]) CHECK(is_about(scan["decodability"]["value"].get<double>(), 1));
  CHECK(report["scans"][9]["addon"] == report["addon"]);

  const Scans rows = read_capture("label.png").scans();
  Scans turned(rows[0].size(), Scan(rows.size()));
  for (std::size_t y = 0; y < rows.size(); ++y) {
    for (std::size_t x = 0; x < turned.size(); ++x) turned[turned.size() - 1 - x][y] = rows[y][x];
  }
  Workplace::save("turned.pgm", turned);
  CHECK(report_of({"turned.pgm"}, 0)["grade"] == 4.0);
}

TEST_CASE("Ten scans cross the central 80 % of the bars, with any that are damaged, and their mean is the grade") {
  const Workplace folder;
  Print damaged;
  damaged.levels[39] = 0.85;
  const auto [spoilt, grade, status] =
      GENERATE(table<int, double, int>({{80, 4, 0}, {200, 3.2, 0}, {590, 1.6, 0}, {670, 1.2, 1}}));
  const Scan good = scan_from(Print());
  Scans rows(1100, Scan(good.size(), good[0]));
  std::fill(rows.begin() + 50, rows.begin() + 1050, good);
  std::fill_n(rows.begin() + 50, spoilt, scan_from(damaged));
  Workplace::save("label.pgm", rows);
  const nlohmann::json report = report_of({"label.pgm"}, status);
  CHECK(report["grade"] == grade);
  CHECK(report["scans"][0]["scan"] == 150);
  CHECK(report["scans"][9]["scan"] == 949);
  if (grade < 4) CHECK(report["limit"]["where"] == "character 8 (7 in set C)");
}

// A label of 13 pixels a module, as rows.
Scans label_rows(const Words& number) {
  REQUIRE(run(Words{"label", "-o", "drawn.png"} + number).status == 0);
  return read_capture("drawn.png").scans();
}

TEST_CASE("A symbol that fails in 2000 may pass in 2016, and each report names its edition") {
  const Workplace folder;
  Workplace::save("faint.pgm", Scans(20, scan_from(Print(kBook, 0.05, 0.43))));
  const nlohmann::json old = report_of({"faint.pgm"}, 1);
  CHECK(old["edition"] == 2000);
  CHECK(old["scans"][0]["grade"].dump() == "1");
  const nlohmann::json present = report_of({"faint.pgm", "--edition", "2016"}, 0);
  CHECK(present["edition"] == 2016);
  CHECK(present["designation"] == "1.9/06/670");
  CHECK(present["scans"][0]["symbol_contrast"]["grade"] == 1.9);
  CHECK_THAT(run({"grade", "faint.pgm"}).out, has("ISO/IEC 15416:2000"));
  CHECK_THAT(run({"grade", "faint.pgm", "--edition", "2016", "--plot", "a.svg"}).out, has("ISO/IEC 15416:2016"));
  CHECK_THAT(folder.read("a.svg"), has("ISO/IEC 15416:2016"));
}

// One row of a perfect print as a BMP, whose pixels are blue, green and red.
std::string in_colour(const std::string& bar, const std::string& space) {
  const Scan scan = scan_from(Print(), 4);
  const auto word = [](std::size_t value) {
    return std::string{static_cast<char>(value), static_cast<char>(value >> 8), 0, 0};
  };
  std::string file = "BM" + word(0) + word(0) + word(54) + word(40) + word(scan.size()) + word(1);
  file += std::string{1, 0, 24, 0} + std::string(24, 0);
  for (const int sample : scan) file += sample < kFullScale / 2 ? bar : space;
  return file;
}

TEST_CASE("A picture in colour is graded in the channel nearest the wavelength") {
  const Workplace folder;
  const std::string red = "\x10\x10\xF0";
  const std::string red_bars = folder.write("red_bars.bmp", in_colour(red, "\xF0\xF0\xF0"));
  const std::string red_paper = folder.write("red_paper.bmp", in_colour("\x10\x10\x10", red));
  CHECK(report_of({red_bars}, 1)["grade"] == 0.0);
  CHECK(report_of({red_paper}, 0)["grade"] == 4.0);
  CHECK(report_of({red_bars, "--wavelength", "530"}, 0)["colour"] == "green");
  CHECK(report_of({red_paper, "--wavelength", "450"}, 1)["colour"] == "blue");
  CHECK_THAT(run({"grade", red_paper}).out, has("red channel is measured"));
  CHECK(report_of({folder.write("grey.bmp", in_colour("\x10\x10\x10", "\xF0\xF0\xF0"))}, 0)["colour"].is_null());
}

TEST_CASE("Given a scale, the height of the bars is checked") {
  const Workplace folder;
  const auto [number, height] =
      GENERATE(table<std::string, double>({{"9780201379624+51495", 22.85}, {"54490109", 18.23}}));
  Scans rows = label_rows({number});
  const nlohmann::json whole = report_of({"drawn.png"}, 0);
  CHECK(whole["checks"]["bar_height"]["value"].get<double>() == Approx(height).margin(0.1));
  for (const auto& check : whole["checks"]) CHECK(check["pass"] == true);

  constexpr int kRowsIn3Mm = 118;
  Scans cut(rows.begin() + 400, rows.begin() + 400 + kRowsIn3Mm);
  Workplace::save("cropped.pgm", cut);
  CHECK_THAT(run({"grade", "cropped.pgm", "--dpi", "1000"}).out,
             has("bar height is 3.0 mm as far as the picture shows it"));
  cut.insert(cut.begin(), 50, rows[0]);
  cut.insert(cut.end(), 50, rows[0]);
  Workplace::save("cut.pgm", cut);
  CHECK(report_of({"cut.pgm", "--dpi", "1000"}, 0)["checks"]["bar_height"]["pass"] == false);
  CHECK_THAT(run({"grade", "cut.pgm", "--dpi", "1000"}).out, has("bar height is 3.0 mm, and clause 4.5.2"));
  CHECK(!report_of({"cut.pgm"}, 0)["checks"].contains("bar_height"));
}

TEST_CASE("The add-on's gap is checked, with or without a scale") {
  const Workplace folder;
  const auto [gap, passes] =
      GENERATE(table<double, bool>({{6.5, false}, {7, true}, {12, true}, {12.3, false}, {13.5, false}}));
  Print print("9780201379624+51495");
  print.widths.at(Layout(SymbolType::kEan13).right_quiet_zone()) = gap;
  Workplace::save("gap.pgm", Scans(20, scan_from(print)));
  const Run graded = run({"grade", "--json", "gap.pgm", "--number", "9780201379624+51495"});
  const nlohmann::json check = nlohmann::json::parse(graded.out)["checks"]["add_on_gap"];
  CAPTURE(gap, graded.out);
  CHECK(check["value"].get<double>() == Approx(gap).margin(0.03));
  CHECK(check["pass"] == passes);
  CHECK((graded.out.find("clause 4.5.4") == std::string::npos) == passes);
}

TEST_CASE("A gap so wide that the add-on does not decode gets a note") {
  const Workplace folder;
  Print print("9780201379624+51495");
  print.widths.at(Layout(SymbolType::kEan13).right_quiet_zone()) = 16;
  Workplace::save("gap.pgm", Scans(20, scan_from(print)));
  CHECK_THAT(run({"grade", "gap.pgm"}).out, has("bars stand 16.0X after the symbol"));
  CHECK_THAT(run({"grade", "gap.pgm", "--number", "9780201379624+51495"}).out, has("bars stand 16.0X"));
}

TEST_CASE("Damage that reaches the end of the bars is graded, in the main symbol and in the add-on") {
  const Workplace folder;
  Scans rows = label_rows({"9780201379624+51495"});
  const auto [left, width, level, where] = GENERATE(table<int, int, int, std::string>(
      {{500, 500, 0, "character"}, {500, 700, kFullScale, "character"}, {1700, 150, kFullScale, "add-on"}}));
  for (int y = 0; y < 780; ++y) std::fill_n(rows[y].begin() + left, width, level);
  Workplace::save("damaged.pgm", rows);
  const nlohmann::json report = report_of({"damaged.pgm"}, 1);
  CHECK(report["scans"][0]["scan"] == 103);
  CHECK_THAT(report["limit"]["where"].get<std::string>(), has(where));
}

TEST_CASE("Copies of a label are not taken for one tall symbol, but a label with a blank band is") {
  const Workplace folder;
  const Scans one = label_rows({kBook});
  Scans rows = one;
  rows.insert(rows.end(), one.begin(), one.end());
  Workplace::save("two.pgm", rows);
  CHECK_THAT(run({"grade", "two.pgm"}).out, has("4.0/06/670") && has("also seen elsewhere"));
  rows = one;
  std::fill_n(rows.begin() + 400, 130, one[0]);
  Workplace::save("band.pgm", rows);
  CHECK(report_of({"band.pgm"}, 0)["grade"] == 3.2);
}

TEST_CASE("Texture is not taken for a UPC-E, so a label on its side is found") {
  const Workplace folder;
  Random random(1);
  Scans rows(1500, Scan(3000));
  const Scan symbol = scan_from(Print());
  for (std::size_t y = 0; y < rows.size(); ++y) {
    for (std::size_t x = 0; x < rows[y].size();) {
      const auto level = static_cast<std::uint16_t>(random.integer(30'000, 50'000));
      for (int run = random.integer(2, 6); run > 0 && x < rows[y].size(); --run) rows[y][x++] = level;
    }
    std::fill_n(rows[y].begin(), 400, symbol[std::min(y, symbol.size() - 1)]);
  }
  Workplace::save("cloth.pgm", rows);
  CHECK_THAT(run({"grade", "cloth.pgm"}).out, has(kBook) && has("columns") && !has("other symbol"));
}

TEST_CASE("A symbol can be asked for by its type, and with an add-on that it must have") {
  const Workplace folder;
  label_rows({"01234565", "--type", "upce"});
  CHECK(report_of({"drawn.png", "--number", "01234565", "--type", "upce"}, 0)["grade"] == 4.0);
  CHECK_THAT(run({"grade", "drawn.png", "--number", "01234565"}).out,
             has("no EAN-8 01234565 is found") && has("the file has UPC-E"));
  CHECK_THAT(run({"grade", "drawn.png", "--number", "11234555", "--type", "upce"}).err, has("is not graded"));
  CHECK(report_of({"drawn.png", "--number", "123456+12", "--type", "upce"}, 1)["grade"] == 0.0);
}

TEST_CASE("A label that decodes in no scan is found by its number, and its first bad character is named") {
  const Workplace folder;
  const bool reverse = GENERATE(false, true);
  Scans rows;
  std::string where;
  std::optional<double> growth;
  SECTION("thin bars, which turn a 1 into a 7") {
    rows = label_rows({"4006381333931", "--bar-reduction", "0.2"});
    where = "character 6 (1 in set B)";
    growth = -8.0 / 13;
  }
  SECTION("a white streak") {
    rows = label_rows({"4006381333931"});
    for (Scan& row : rows) std::fill_n(row.begin() + 13 * (11 + 50 + 14 + 5), 13, kFullScale);
    where = "character 9 (3 in set C)";
  }
  if (reverse) {
    for (Scan& row : rows) std::reverse(row.begin(), row.end());
  }
  Workplace::save("bad.pgm", rows);
  CHECK_THAT(run({"grade", "bad.pgm"}).out, has("no symbol") && has("give its --number"));
  CHECK(report_of({"bad.pgm", "--number", kBook}, 1)["gtin"].is_null());
  const nlohmann::json report = report_of({"bad.pgm", "--number", "4006381333931"}, 1);
  CHECK(report["grade"] == 0.0);
  CHECK(report["limit"]["where"] == where);
  CHECK(report["scans"][0]["gtin"].is_null());
  CHECK(report["scans"][0]["decodability"]["grade"].is_null());
  if (growth) CHECK(report["bar_growth"].get<double>() == Approx(*growth).margin(0.05));
}

TEST_CASE("An add-on that decodes in no scan gets a note, and fails the symbol that must have it") {
  const Workplace folder;
  Scans rows = label_rows({"9780201379624+51495"});
  CHECK_THAT(run({"grade", "drawn.png"}).out, !has("where an add-on would"));
  for (Scan& row : rows) std::fill_n(row.begin() + 13 * (11 + 95 + 9 + 4 + 18), 13 * 7, kFullScale);
  if (GENERATE(false, true)) {
    for (Scan& row : rows) std::reverse(row.begin(), row.end());
  }
  Workplace::save("bad.pgm", rows);
  CHECK_THAT(run({"grade", "bad.pgm"}).out, has("pass") && has("where an add-on would"));
  const nlohmann::json report = report_of({"bad.pgm", "--number", "9780201379624+51495"}, 1);
  CHECK_THAT(report["limit"]["where"].get<std::string>(), has("add-on character"));
  label_rows({kBook});
  CHECK_THAT(run({"grade", "drawn.png"}).out, !has("where an add-on would"));
}

TEST_CASE("A number or add-on that too few of the graded scans decode is not reported") {
  const Workplace folder;
  // A streak spoils every row but the first few, which are found and not graded.
  const auto save_streaked = [](int module) {
    Scans rows(100, scan_from(Print("9780201379624+51495")));
    for (std::size_t y = 5; y < rows.size(); ++y) std::fill_n(rows[y].begin() + 13 * module, 13 * 7, rows[y][0]);
    Workplace::save("bad.pgm", rows);
  };
  save_streaked(11 + 50 + 14);
  CHECK(report_of({"bad.pgm"}, 1)["gtin"].is_null());
  CHECK_THAT(run({"grade", "bad.pgm"}).out, has("unread symbol") && !has(kBook) && has("give its --number"));
  CHECK_THAT(run({"grade", "bad.pgm", "--number", "96385074"}).out, !has(kBook));
  CHECK(report_of({"bad.pgm", "--number", kBook}, 1)["gtin"] == kBook);
  save_streaked(11 + 95 + 9 + 4 + 18);
  const nlohmann::json report = report_of({"bad.pgm", "--number", kBook}, 1);
  CHECK(report["grade"] == 0.0);
  CHECK(report["gtin"] == kBook);
  CHECK(report["addon"].is_null());
}

TEST_CASE("A signal with no black level has no contrast, and is graded on the rest") {
  const Workplace folder;
  std::string volts = "volts\n";
  for (const double value : Print().profile(8)) volts += fmt::format("{:.3f}\n", value - 0.5);
  const nlohmann::json report = report_of({folder.write("ac.csv", volts), "--dpmm", "24"}, 0);
  CHECK(report["checks"].contains("magnification"));
  CHECK_THAT(report["checks"].dump(), !has("reflectance"));
  const nlohmann::json& scan = report["scans"][0];
  CHECK(scan["maximum_reflectance"].is_null());
  for (const char* name : {"symbol_contrast", "minimum_reflectance", "edge_contrast"})
    CHECK((scan[name]["value"].is_null() && scan[name]["grade"].is_null()));
  CHECK(scan["modulation"]["grade"] == 4);
  CHECK_THAT(run({"grade", "ac.csv", "--plot", "ac.svg"}).out, has("Every parameter that is measured"));
  CHECK_THAT(folder.read("ac.svg"), has(">Rmax<"));
  CHECK_THAT(run({"grade", "ac.csv", "--gamma", "2.2"}).err, has("ac.csv: goes negative"));
}

TEST_CASE("With no calibration, contrast does not hang on the unit, on a round highest value or on averaging") {
  const Workplace folder;
  // The spaces are at `highest`, and the bars at a fifth of it.
  const auto [heading, highest, average, contrast] =
      GENERATE(table<std::string, double, std::string, double>({{"CH1 (V)", 3, "1", 0.8},
                                                                {"Volts", 0.14, "1", 0.8},
                                                                {"ch1 (v)", 0.14, "1", 0.8},
                                                                {"CH1\uFF08mV\uFF09", 3000, "1", 0.8},
                                                                {"CH1 (mV)", 3000, "1", 0.8},
                                                                {"level", 3, "1", 0.8},
                                                                {"level", 0.9, "1", 0.72},
                                                                {"adc", 3000, "1", 2400.0 / 4095},
                                                                {"adc", 3000, "2", 2400.0 / 4095}}));
  CAPTURE(heading, highest, average);
  std::string text = heading + '\n';
  bool odd = false;
  for (const double value : Print(kBook, 0.2, 1).profile(26)) {
    odd = !odd;  // a ripple, which leaves no mean whole
    text += highest > 100 ? fmt::format("{:.0f}\n", highest * value - (odd ? 1 : 0))
                          : fmt::format("{:.4f}\n", highest * value);
  }
  const nlohmann::json report = report_of({folder.write("scan.csv", text), "--average", average}, 0);
  CHECK(is_about(report["scans"][0]["symbol_contrast"]["value"].get<double>(), contrast));
}

TEST_CASE("A slight tilt does not fail a scan at the end of the add-on's bars") {
  const Workplace folder;
  const Scans upright = label_rows({"9780201379624+51495"});
  const double degrees = GENERATE(range(-3.0, 3.1, 0.5));
  CAPTURE(degrees);
  constexpr std::size_t kBorder = 60;
  Scans rows(upright.size() + 2 * kBorder, Scan(upright[0].size(), kFullScale));
  for (std::size_t x = 0; x < rows[0].size(); ++x) {
    const double across = static_cast<double>(x) - static_cast<double>(rows[0].size()) / 2;
    const std::size_t top = kBorder + std::lround(across * degrees * M_PI / 180);
    for (std::size_t y = 0; y < upright.size(); ++y) rows[top + y][x] = upright[y][x];
  }
  Workplace::save("tilted.pgm", rows);
  const nlohmann::json report = report_of({"tilted.pgm"}, 0);
  CHECK(report["grade"] == 4.0);
  CHECK(report["scans"][5]["addon"] == "51495");
}

TEST_CASE("A symbol that decodes the other way up is not taken for an outline") {
  const Workplace folder;
  Print broken;
  broken.move_end_of(20, 0.8);
  std::string volts = "volts\n";
  for (const double value : broken.profile(8)) volts += fmt::format("{:.3f}\n", value - 0.45);
  for (const double value : Print().profile(8)) volts += fmt::format("{:.3f}\n", 0.45 - value);
  CHECK(report_of({folder.write("ac.csv", volts), "--number", kBook, "--polarity", "both"}, 0)["grade"] == 4.0);
}

TEST_CASE("Counts in which high is dark keep their contrast") {
  const Workplace folder;
  std::string counts = "adc\n";
  for (const double value : Print(kBook, 0.1, 0.25).profile(8)) counts += fmt::format("{:.0f}\n", 4095 * (1 - value));
  CHECK_THAT(run({"grade", folder.write("adc.csv", counts)}).out,
             has("Limited by symbol contrast: ") && has("4095 is taken as 0 %"));
}

TEST_CASE("Scans that decode differently give the grade 0") {
  const Workplace folder;
  Scans rows(10, scan_from(Print()));
  rows.insert(rows.end(), 3, scan_from(Print("9780201379617")));
  Workplace::save("scans.txt", rows);
  CHECK(report_of({"scans.txt"}, 1)["grade"] == 0.0);
  CHECK_THAT(run({"grade", "scans.txt"}).out, has("gives EAN-13 9780201379617"));
}

TEST_CASE("The aperture is round and 0.15 mm wide") {
  const Workplace folder;
  // At 100 pixels a millimetre, a square speck of 6 pixels is this share of it.
  const double share = 36 / (3.14159 * 7.5 * 7.5);
  Scans rows(101, scan_from(Print(kBook, 0, 1), 33));
  for (int y = 8; y < 14; ++y) std::fill_n(rows[y].begin() + 150, 6, 0);
  Workplace::save("speck.pgm", rows);
  const nlohmann::json report = report_of({"speck.pgm", "--dpmm", "100"}, 0);
  CHECK(is_about(report["scans"][0]["defects"]["value"].get<double>(), share));
  CHECK(report["scans"][2]["defects"]["value"] == 0.0);
  CHECK(report["limit"]["parameter"] == "defects");
  CHECK(report_of({"speck.pgm", "--dpmm", "100", "--aperture", "0.25"}, 0)["designation"] == "4.0/10/670");
}

TEST_CASE("A calibration turns the file's values into reflectance, and the report says when there is none") {
  const Workplace folder;
  // Volts from an amplifier that inverts: 3 for no light, and 1 for all of it.
  std::string volts = "CH1\n";
  for (int pass = 0; pass < 3; ++pass) {
    for (const double value : Print(kBook, 0.2, 0.65).profile(8)) volts += fmt::format("{:.4f}\n", 3 - 2 * value);
  }
  const std::string file = folder.write("scope.csv", volts);
  CHECK_THAT(run({"grade", file}).out,
             has("uncalibrated") && has("contrast is not measured") && has("not the report of a certified verifier"));
  const Words calibrated{file, "--dark", "2.8:10", "--light", "1.4:80%", "--wavelength", "650", "--dpmm", "24.24"};
  CHECK_THAT(run(Words{"grade"} + calibrated).out,
             has("2.0/06/650") && !has("uncalibrated") && has("Limited by symbol contrast: 45 % C"));
  const nlohmann::json report = report_of(calibrated, 0);
  CHECK(report["scans"].size() == 3);
  // The standard's example: beside spaces of 65 %, bars may have 16.4 %, near enough.
  CHECK(is_about(report["checks"]["bar_reflectance"]["most"].get<double>(), 0.164));
  CHECK(report["checks"]["bar_reflectance"]["pass"] == false);
}

TEST_CASE("Given the scale, each tolerance of annex F is checked on both sides") {
  const Workplace folder;
  const bool passes = GENERATE(false, true);
  const double excess = passes ? -0.01 : 0.01;
  Print print;
  std::string check;
  SECTION("an element") {
    check = "element_error";
    for (int element = 12; element < 16; ++element)
      print.widths[element] += (element % 2 == 1 ? 1 : -1) * (0.101 / 0.33 + excess);
  }
  SECTION("a pair") {
    check = "edge_to_edge_error";
    print.move_end_of(12, 0.147 + excess);
  }
  SECTION("a character") {
    check = "character_error";
    print.widths[12] += 0.29 + excess;
    print.widths[20] -= 0.2;
    print.widths[24] -= 0.09 + excess;
  }
  SECTION("a boundary space") {
    check = "boundary_space";
    print.move_end_of(12, 0.2 / 0.33 - 1 - excess);
  }
  Workplace::save("scan.txt", {scan_from(print, 33)});
  const nlohmann::json result = nlohmann::json::parse(
      run({"grade", "--json", "--average", "1", "--dpmm", "100", "scan.txt"}).out)["checks"][check];
  CHECK(result["pass"] == passes);
  CHECK(result["where"] == "character 3 (0 in set B)");
}

TEST_CASE("A file with no symbol fails, a bad one is refused, and a plot has the thresholds") {
  const Workplace folder;
  Workplace::save("blank.pgm", Scans(3, Scan(1, 9000)));
  CHECK(report_of({"blank.pgm", "--plot", "blank.svg"}, 1)["gtin"].is_null());
  Workplace::save("a<b.txt", {scan_from(Print())});
  const Run both = run({"grade", "absent.png", "a<b.txt", "--plot", "{}.svg"});
  CHECK(both.status == kExitBadInput);
  CHECK_THAT(both.err, has("absent.png: cannot be opened"));
  CHECK_THAT(folder.read("a<b.svg"),
             has("a&lt;b.txt") && has("Rmax 85.0 %") && has("threshold 45.0 %") && has("Rmin 5.0 %"));
  CHECK_THAT(run({"grade", "a<b.txt", "--plot", "a<b.txt"}).err, has("is an input"));
  CHECK_THAT(run({"grade", "a<b.txt", "--dark", "1:5"}).err, has("both --dark and --light"));
  CHECK_THAT(run({"grade", "a<b.txt", "--plot", "why.png"}).err, has("must end in .svg"));
  CHECK_THAT(run({"grade", "a<b.txt", "--type", "upce"}).err, has("needs --number"));
  CHECK_THAT(run({"grade", "blank.svg"}).err, has("is an SVG"));
}

}  // namespace
}  // namespace eanupc
