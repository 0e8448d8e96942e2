// Labels are measured as a user would: in the pixels of the file, and by other readers.
#include <fmt/format.h>

#include <algorithm>

#include "support/catch.h"
#include "support/program.h"
#include "support/scans.h"
#include "support/workplace.h"

namespace eanupc {
namespace {

using Runs = std::vector<int>;

Words words_for(const Symbol& printed) {
  const std::string addon = printed.addon.empty() ? "" : '+' + printed.addon;
  if (printed.type == SymbolType::kUpcE) return {printed.upce + addon, "--type", "upce"};
  return {printed.gtin + addon};
}

// A label's pixels.
struct Printed {
  explicit Printed(const Words& options) {
    const ShellResult made = Workplace::run(Words{"label", "-o", "label.png"} + options);
    INFO(made.output);
    REQUIRE(made.status == 0);
    const Capture capture = read_capture("label.png");
    rows = capture.scans();
    dots_per_mm = capture.findings().image.value().dots_per_mm.value();
  }

  [[nodiscard]] Runs runs(std::size_t row) const {
    Runs lengths{0};
    for (const std::uint16_t pixel : rows.at(row)) {
      if ((pixel == 0) != (lengths.size() % 2 == 0)) lengths.push_back(0);
      ++lengths.back();
    }
    return lengths;
  }

  // The first and the last inked place, in millimetres, within a box.
  [[nodiscard]] std::array<double, 4> ink_in(double left, double top, double right, double bottom) const {
    std::array<double, 4> ink{1e9, 1e9, -1, -1};
    for (std::size_t y = 0; y < rows.size(); ++y) {
      const double down = (static_cast<double>(y) + 0.5) / dots_per_mm;
      if (down < top || down > bottom) continue;
      for (std::size_t x = std::lround(left * dots_per_mm);
           x < rows[y].size() && static_cast<double>(x) + 0.5 < right * dots_per_mm; ++x) {
        const double across = (static_cast<double>(x) + 0.5) / dots_per_mm;
        if (rows[y][x] == 0) ink = {std::min(ink[0], across), std::min(ink[1], down), std::max(ink[2], across), down};
      }
    }
    return ink;
  }

  Scans rows;
  double dots_per_mm;
};

bool is_near(double value, double expected) { return std::abs(value - expected) < 0.045; }

TEST_CASE("The example of annex G comes out pixel for pixel") {
  const Workplace folder;
  // Its characters are 3 in set A, then 0 and 1 in set B.
  const Printed label(
      {"430100000000", "--type", "ean13", "--dpmm", "50", "--magnification", "0.9", "--bar-reduction", "0.11"});
  const Runs runs = label.runs(label.rows.size() / 2);
  CHECK(Runs(runs.begin() + 1, runs.begin() + 12) == Runs{8, 20, 8, 20, 50, 20, 8, 20, 8, 34, 36});
  CHECK(label.dots_per_mm == 50);
  CHECK(label.rows[0].size() == 113 * 14);

  const Printed twin(
      {"401000000000", "--type", "ean13", "--dpmm", "50", "--magnification", "0.9", "--bar-reduction", "0.11"});
  const Runs around = twin.runs(twin.rows.size() / 2);
  CHECK(Runs(around.begin() + 8, around.begin() + 12) == Runs{19, 23, 33, 23});
}

TEST_CASE("A module is rounded down to whole dots, unless that would be under a magnification of 0.8") {
  const Workplace folder;
  const auto [dpi, size, dots] = GENERATE(table<std::string, std::string, int>(
      {{"300", "1", 4}, {"203", "1", 3}, {"600", "1", 7}, {"600", "0.8", 7}, {"300", "2", 7}, {"2540", "1", 33}}));
  CHECK(Printed({"54490109", "--dpi", dpi, "--magnification", size}).runs(40).at(1) == dots);
}

TEST_CASE("The bars of 1, 2, 7 and 8 change by a thirteenth of a module, each in its own sense") {
  const Workplace folder;
  const Runs runs = Printed({"1278127"}).runs(300);
  CHECK(Runs(runs.begin() + 4, runs.begin() + 20) ==
        Runs{27, 25, 27, 12, 27, 12, 27, 25, 12, 40, 12, 27, 12, 27, 12, 40});
  CHECK(Runs(runs.begin() + 25, runs.begin() + 37) == Runs{27, 25, 27, 12, 27, 12, 27, 25, 12, 40, 12, 27});
}

TEST_CASE("Each type has the standard's quiet zones and heights, at any magnification") {
  const Workplace folder;
  const double size = GENERATE(0.8, 2.0);
  const auto [text, left, right, height] = GENERATE(table<std::string, int, int, double>(
      {{kBook, 11, 7, 22.85}, {"036000291452", 9, 9, 22.85}, {"54490109", 7, 7, 18.23}, {"upce:123455", 9, 7, 22.85}}));
  const Printed label(words_for(symbol(text)) + Words{"--magnification", fmt::format("{}", size)});
  const Runs runs = label.runs(300);
  CHECK(runs.front() == 13 * left);
  CHECK(runs.back() == 13 * right);
  const double x = 0.33 * size;
  CHECK(is_near(13 / label.dots_per_mm, x));
  const double start = left * x;
  const double bottom = (height + 0.4) * size + x;
  const auto length_of_bars = [&](double from, double to) {
    const auto ink = label.ink_in(start + from * x, 0, start + to * x, bottom);
    return ink[3] - ink[1] + 1 / label.dots_per_mm;
  };
  const auto guard = label.ink_in(left * x, 0, (left + 1) * x, 100);
  CHECK(is_near(guard[3] - guard[1] + 1 / label.dots_per_mm, height * size + 5 * x));
  CHECK(is_near(length_of_bars(16.1, 16.9), height * size));
  // Only UPC-A's outer characters reach down with the guards.
  CHECK((length_of_bars(9.1, 9.9) > (height + 0.2) * size) == (text == "036000291452"));
}

TEST_CASE("The digits and the add-on stand where the standard puts them") {
  const Workplace folder;
  constexpr double kX = 0.33;
  const Printed label({"036000291452+27"});
  const double top = label.ink_in(9 * kX, 0, 10 * kX, 100)[1];
  const double guards_end = top + 22.85 + 5 * kX;

  const auto digits = label.ink_in(19.2 * kX, top + 22.9, 54 * kX, 100);
  CHECK(digits[1] >= top + 22.85 + kX / 2);
  CHECK(is_near(digits[3] - digits[1], 2.75));
  const auto first = label.ink_in(0, 0, 9 * kX, 100);
  CHECK(is_near(first[2], 4 * kX));
  CHECK(is_near(first[3], digits[3]));
  const auto last = label.ink_in(104 * kX, 0, 113 * kX, 100);
  CHECK(last[0] >= 109 * kX);
  CHECK(last[2] <= 112.5 * kX);

  const auto guard = label.ink_in(113 * kX, 0, 114 * kX, 100);
  CHECK(is_near(guard[3], guards_end));
  CHECK(is_near(guard[3] - guard[1], 21.9));
  const auto above = label.ink_in(113 * kX, 0, 100, guard[1] - 0.02);
  CHECK(is_near(above[1], top - 0.315));
  CHECK(above[3] <= guard[1] - kX / 2);
  CHECK(label.runs(300).back() == 5 * 13);
}

TEST_CASE("Quiet zones are marked only on request") {
  const Workplace folder;
  for (const bool marked : {false, true}) {
    const Printed label(Words{"54490109"} + (marked ? Words{"--quiet-marks"} : Words{}));
    CHECK((label.ink_in(0, 0, 0.1, 100)[2] > 0) == marked);
    CHECK((label.ink_in(81 * 0.33 - 0.1, 0, 100, 100)[2] > 0) == marked);
  }
}

TEST_CASE("The core, ZBar and zxing-cpp read every type of label, as PNG and as SVG") {
  const Workplace folder;
  const Symbol printed = GENERATE(from_range(one_of_each()));
  REQUIRE(Workplace::run(Words{"label", "-o", "a.png", "--dpi", "300"} + words_for(printed)).status == 0);
  REQUIRE(Workplace::run(Words{"label", "-o", "b.svg", "--quiet-marks"} + words_for(printed)).status == 0);
  CHECK_THAT(folder.read("b.svg"), !has("<text") && has("mm\" height=\""));
  REQUIRE(shell("rsvg-convert --dpi-x 250 --dpi-y 250 b.svg -o b.png").status == 0);
  const std::string shown = printed.type == SymbolType::kUpcE ? printed.upce : printed.gtin.substr(1);
  for (const std::string file : {"a.png", "b.png"}) {
    CHECK_THAT(Workplace::run({"decode", "--config", "standard", file}).output, has(to_string(printed) + ' '));
    CHECK_THAT(shell("zbarimg -q --nodbus -Sean2.enable -Sean5.enable -Supce.enable " + file).output,
               has(shown) && has(':' + printed.addon));
    // Version 1.4 fails an assertion of its own when it scales a large image down.
    CHECK_THAT(shell("ZXingReader -noscale " + file).output, has(shown) && has(printed.addon + '"'));
  }
  CHECK(std::abs(static_cast<double>(read_capture("b.png").scan_count()) * 25.4 / 250 -
                 (printed.type == SymbolType::kEan8 ? 21.97 : 26.59)) < 0.11);
}

TEST_CASE("A label that cannot be made gets an error that says what would be right, and the old file stays") {
  const Workplace folder;
  const auto [options, advice] = GENERATE(table<Words, std::string>({
      {{"4006381333932"}, "the check digit should be 1"},
      {{"036000291452", "--type", "upce"}, "it needs UPC-A"},
      {{"120453", "--type", "upce"}, "as 120450"},
      {{"978020137962"}, "name the type, upca or ean13"},
      {{"1234558", "--type", "upce"}, "give 01234558"},
      {{"0-201-37962-7"}, "printed as 9780201379624"},
      {{"54490109+12"}, "never EAN-8"},
      {{kBook, "--dpi", "72"}, "it needs 77 dpi (3.1 dots/mm) or more, or a magnification of 1.07 or more"},
      {{kBook, "--dpi", "203", "--bar-reduction", "0.3"}, "the most is 0.25 mm"},
      {{kBook, "--magnification", "0.79"}, "from 0.8 to 2"},
      {{kBook, "--dpi", "300", "--dpmm", "12"}, "not both"},
      {{kBook, "--dpi", "100000"}, "dpi or less"},
      {{"036000291452+12", "--gap", "8"}, "from 9 to 12 modules"},
      {{kBook, "--sheet"}, "leave out"},
      {Words(), "give the number"},
  }));
  const std::string path = folder.write("old.png", "kept");
  const ShellResult refused = Workplace::run(Words{"label", "-o", path} + options);
  CHECK(refused.status == kExitBadInput);
  CHECK_THAT(refused.output, has(advice));
  CHECK(folder.read("old.png") == "kept");
}

TEST_CASE("A UPC-E outside the standard gets a warning") {
  const Workplace folder;
  CHECK_THAT(Workplace::run({"label", "1123455", "--type", "upce", "-o", "a.svg"}).output, has("outside the standard"));
  CHECK_THAT(Workplace::run({"label", "0123455", "--type", "upce", "-o", "a.svg"}).output, !has("warning"));
}

TEST_CASE("A number may be typed as on a book, and without its check digit") {
  CHECK(run({"label", "978-0-201-37962 + 51495", "-o", "-"}).out ==
        run({"label", "9780201379624+51495", "-o", "-"}).out);
  CHECK_THAT(run({"label", "978-0-201-37962-4", "-o", "-"}).out, has("width=\"37.29mm\"") && has(kBook));
}

TEST_CASE("On any printer each label of the test sheet is another step") {
  const auto [dpi, sizes] =
      GENERATE(table<std::string, std::string>({{"203", "114% 152% 190% "}, {"600", "90% 103% 115% 154% 192% "}}));
  const Workplace folder;
  REQUIRE(Workplace::run({"label", "--sheet", "--dpi", dpi, "-o", "sheet.png"}).status == 0);
  const std::string read = shell(
                               "zbarimg -q --nodbus --raw sheet.png | sort | sed -n 's/^217845621\\(...\\).$/\\1%/p' | "
                               "sed 's/^0//' | tr '\\n' ' '")
                               .output;
  CHECK(read == sizes);
}

TEST_CASE("Each label of the test sheet has the step that its number tells") {
  const Workplace folder;
  REQUIRE(Workplace::run({"label", "--sheet", "--dpi", "300", "-o", "sheet.png"}).status == 0);
  const auto graded = [](const std::string& step) {
    return Workplace::run({"grade", "sheet.png", "--number", parse_symbol("21784562" + step, SymbolType::kEan13).gtin})
        .output;
  };
  CHECK_THAT(graded("1180"), has("179.6 %") && has("other symbols"));
  CHECK_THAT(graded("3025"), has("Mean bar growth: +0.2"));
  CHECK_THAT(graded("2025"), has("Mean bar growth: -0.2"));
  CHECK_THAT(graded("2050"), has("Mean bar growth: -0.") && has("at character"));
  CHECK_THAT(graded("4060"), has("60 % B"));
}

}  // namespace
}  // namespace eanupc
