#include <algorithm>
#include <numeric>

#include "stimulus/converter.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

ScanConditions sharp() {
  ScanConditions conditions;
  conditions.pitch = 100;
  conditions.blur = 0;
  return conditions;
}

Scan scan_bars(const Widths& widths, const ScanConditions& conditions) {
  Random random(1);
  return synthesise_widths(widths, conditions, random);
}

// In modules at the sharp pitch.
Widths measured(const Scan& scan) {
  const std::vector<Level> bits = convert(scan, 1);
  Widths widths;
  for (std::size_t at = 0; at < bits.size(); ++at) {
    if (at == 0 || bits[at] != bits[at - 1]) widths.push_back(0);
    widths.back() += 0.01;
  }
  return widths;
}

bool near(double value, double expected, double within = 0.02) { return std::abs(value - expected) <= within; }
double level(int sample) { return static_cast<double>(sample) / kFullScale; }

TEST_CASE("A seed gives the same scan on every system") {
  const ScanConditions conditions{3.3, 1.4, 0.3, 0.1, 0.05, 0.02, 0.6, 0.7, 2, 3, {}, {}, 9, true};
  const Scan scan = scan_of({symbol("9780201379624+27")}, conditions, 5);
  const auto hash = [](std::uint64_t sum, std::uint16_t sample) { return sum * 31 + sample; };
  // Recorded from this synthesiser. If it changes, so does the case behind every seed that users have noted.
  CHECK(std::accumulate(scan.begin(), scan.end(), std::uint64_t{0}, hash) == 5777161829485267280U);
  CHECK(scan != scan_of({symbol("9780201379624+27")}, conditions, 6));
}

TEST_CASE("Each impairment has the size that it is given") {
  ScanConditions conditions = sharp();
  const Widths bars{5, 1, 200, 1, 5};
  SECTION("ink spread") {
    conditions.ink = 0.4;
    CHECK(near(measured(scan_bars(bars, conditions)).at(1), 1.4));
  }
  SECTION("speed") {
    conditions.speed = 2;
    const Widths widths = measured(scan_bars(bars, conditions));
    CHECK(near(widths.at(1), 1));
    CHECK(near(widths.at(3), 0.5));
  }
  SECTION("contrast and light") {
    conditions.contrast = 0.3;
    conditions.light = 0.5;
    const Scan scan = scan_bars(bars, conditions);
    CHECK(near(level(scan.front() - scan.at(550)), 0.3));
    CHECK(near(level(scan.back()), level(scan.front()) / 2));
  }
  SECTION("blur") {
    // A Gaussian has 68 % of its weight within one deviation.
    conditions.blur = 0.5;
    const Scan scan = scan_bars(bars, conditions);
    CHECK(near(level(scan.front() - scan.at(550)) / conditions.contrast, 0.68));
  }
  SECTION("noise") {
    conditions.noise = 0.02;
    const Scan scan = scan_bars(bars, conditions);
    double squares = 0;
    for (int at = 1000; at < 11000; ++at) squares += std::pow(level(scan.at(at)) - 0.9, 2);
    CHECK(near(std::sqrt(squares / 10000), 0.02, 0.001));
  }
  SECTION("jitter") {
    conditions.jitter = 0.1;
    double squares = 0;
    for (const double width : measured(scan_bars(Widths(1001, 2), conditions))) squares += std::pow(width - 2, 2);
    CHECK(near(std::sqrt(squares / 1001 / 2), 0.1, 0.01));
  }
  SECTION("specks") {
    conditions.specks = 3;
    CHECK(measured(scan_bars(bars, conditions)).size() == bars.size() + 6);
  }
  SECTION("clutter and direction") {
    conditions.clutter = 4;
    Scan scan = scan_of({symbol("54490109")}, conditions);
    CHECK(measured(scan).size() == 45 + 2 * 8);
    conditions.reverse = true;
    std::reverse(scan.begin(), scan.end());
    CHECK(scan == scan_of({symbol("54490109")}, conditions));
  }
}

TEST_CASE("The digitiser passes a signal of two levels unchanged") {
  CHECK(convert({0, 0, 9, 0, 9, 9, 0}, 1) == std::vector<Level>{0, 0, 1, 0, 1, 1, 0});
  CHECK(convert({9, 8, 8, 9}, 1) == std::vector<Level>{1, 0, 0, 1});
  CHECK(convert({7, 7}, 1) == std::vector<Level>{1, 1});
}

TEST_CASE("An AC-coupled signal returns to mid-scale with its time constant") {
  ScanConditions conditions = sharp();
  conditions.droop = 5;
  conditions.reverse = GENERATE(false, true);
  const Scan scan = scan_bars({10, 20, 10}, conditions);
  CHECK(near(level(scan[500]), 0.5));
  CHECK(near(level(scan[1005]), 0.5 - 0.4));
  CHECK(near(level(scan[1500]), 0.5 - 0.4 * std::exp(-1)));
}

}  // namespace
}  // namespace eanupc
