#include "measure/trials.h"

#include <array>
#include <numeric>

#include "eanupc/symbology/encoder.h"
#include "eanupc/symbology/layout.h"

namespace eanupc {
namespace {

// The ends of what is drawn. Lengths are in modules.
struct Extremes {
  double least_root_of_pitch;
  double most_root_of_pitch;
  double blur;
  double ink;
  double noise;  // of the contrast
  double jitter;
  double least_contrast;
  double least_light;
};

Extremes extremes_of(Harshness harshness) {
  switch (harshness) {
    case Harshness::kCoarse:
      return {1.1, 2.2, 0.8, 0.8, 0.1, 0.2, 0.15, 0.2};
    case Harshness::kFine:
      return {2, 4.5, 0.8, 0.8, 0.1, 0.2, 0.15, 0.2};
    case Harshness::kLaser:
      break;
  }
  // With less contrast and light, the digitiser misses whole stretches of bars, and shows the core blank paper.
  return {2, 4.5, 0.3, 0.6, 0.05, 0.1, 0.4, 0.5};
}

ScanConditions harsh_conditions(const Extremes& extremes, Random& random) {
  const auto maybe = [&](double chance, double& value, double low, double high) {
    if (random.chance(chance)) value = random.uniform(low, high);
  };
  ScanConditions conditions;
  const double root_of_pitch = random.uniform(extremes.least_root_of_pitch, extremes.most_root_of_pitch);
  conditions.pitch = root_of_pitch * root_of_pitch;
  conditions.blur = random.uniform(0, extremes.blur);
  conditions.contrast = random.uniform(extremes.least_contrast, 0.8);
  maybe(0.5, conditions.ink, -extremes.ink, extremes.ink);
  maybe(0.5, conditions.noise, 0, extremes.noise * conditions.contrast);
  maybe(0.5, conditions.jitter, 0, extremes.jitter);
  maybe(0.5, conditions.light, extremes.least_light, 1);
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

Tally harsh_trial(const Subject& subject, Random& random, std::optional<Harshness> harshness) {
  const Symbol printed = any_symbol(random);
  const Harshness usual = configuration(subject.config).parameters.is_binary() ? Harshness::kLaser : Harshness::kCoarse;
  const ScanConditions conditions = harsh_conditions(extremes_of(harshness.value_or(usual)), random);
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
