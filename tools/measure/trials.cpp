#include "measure/trials.h"

#include <array>
#include <numeric>

#include "eanupc/symbology/encoder.h"
#include "eanupc/symbology/layout.h"

namespace eanupc {
namespace {

ScanConditions harsh_conditions(bool binary, Random& random) {
  const auto maybe = [&](double chance, double& value, double low, double high) {
    if (random.chance(chance)) value = random.uniform(low, high);
  };
  ScanConditions conditions;
  const double root_of_pitch = random.uniform(1.1, 2.2);
  conditions.pitch = root_of_pitch * root_of_pitch * (binary ? 2.5 : 1);
  conditions.blur = random.uniform(0, 0.8);
  conditions.contrast = random.uniform(0.15, 0.8);
  maybe(0.5, conditions.ink, -0.8, 0.8);
  maybe(0.5, conditions.noise, 0, 0.1 * conditions.contrast);
  maybe(0.5, conditions.jitter, 0, 0.2);
  maybe(0.5, conditions.light, 0.2, 1);
  maybe(0.25, conditions.speed, 0.4, 1);
  if (random.chance(0.15)) conditions.droop = random.uniform(5, 50);
  if (random.chance(0.2)) conditions.specks = random.integer(1, 2);
  if (random.chance(0.2)) conditions.clutter = 3;
  conditions.addon_gap = random.integer(7, kWidestAddonGap);
  conditions.reverse = random.chance(0.5);
  return conditions;
}

}  // namespace

Symbol any_symbol(Random& random) {
  const SymbolType type = kSymbolTypes.at(random.integer(0, 3));
  const int addon_digits = std::array{0, 0, 2, 5}.at(random.integer(0, 3));
  return random_symbol(type, addon_digits, random);
}

Tally steady_trial(const Subject& subject, ScanConditions conditions, int scans, Random& random) {
  const Symbol printed = any_symbol(random);
  conditions.reverse = random.chance(0.5);
  return present(subject, printed, [&](const Observations&, int scan) {
    return scan < scans ? synthesise({printed}, conditions, random) : Scan{};
  });
}

Tally harsh_trial(const Subject& subject, Random& random) {
  const Symbol printed = any_symbol(random);
  const ScanConditions conditions = harsh_conditions(configuration(subject.config).parameters.is_binary(), random);
  const int scans = random.integer(3, 10);
  return present(subject, printed, [&](const Observations& seen, int scan) {
    return scan == scans || (scan == 2 && seen.reads.empty()) ? Scan{} : synthesise({printed}, conditions, random);
  });
}

Scan half_scan(const Symbol& symbol, bool right, double margin, const ScanConditions& conditions, Random& random) {
  // The encoder's widths have no quiet zone, so they start at element 1. Both ends of a half are bars.
  const std::vector<int> whole = encode(symbol, 0);
  const int centre = Layout(SymbolType::kEan13).centre_guard() - 1;
  const auto first = whole.begin() + (right ? centre - 3 : 0);
  const auto last = right ? whole.end() : whole.begin() + centre + 8;
  std::vector<double> widths{std::accumulate(whole.begin(), first, margin)};
  widths.insert(widths.end(), first, last);
  widths.push_back(std::accumulate(last, whole.end(), 12.0));
  return synthesise_widths(widths, conditions, random);
}

Tally halves_trial(const Subject& subject, Halves halves, Random& random) {
  constexpr int kScansOfEach = 8;
  constexpr double kMargin = 60;
  const Symbol first = random_symbol(SymbolType::kEan13, 0, random);
  const Symbol second = halves == Halves::kOwn ? first : random_symbol(SymbolType::kEan13, 0, random);
  ScanConditions left;
  left.pitch = random.uniform(2, 5);
  left.blur = 0.3;
  left.noise = 0.01;
  ScanConditions right = left;
  double margin = kMargin;
  int between = 0;
  if (halves == Halves::kNearby) {
    constexpr double kCentre = 47.5;
    right.pitch *= random.uniform(0.7, 1.3);
    margin = (kMargin + kCentre + random.uniform(-30, 30)) * left.pitch / right.pitch - kCentre;
    between = random.integer(0, 12);
  }
  return present(subject, first, [&](const Observations&, int scan) {
    if (scan < kScansOfEach) return half_scan(first, false, kMargin, left, random);
    if (scan < kScansOfEach + between) return Scan(500, kFullScale);
    return scan < 2 * kScansOfEach + between ? half_scan(second, true, margin, right, random) : Scan{};
  });
}

}  // namespace eanupc
