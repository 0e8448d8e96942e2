#include "regress/scenario.h"

#include <algorithm>

#include "stimulus/converter.h"

namespace eanupc {
namespace {

// Covers the whole range, ends included, but favours short scans: they test as much in fewer clocks.
double random_pitch(const Parameters& parameters, Random& random) {
  const double least = parameters.is_binary() ? 4 : 1.6;
  const double most = parameters.is_binary() ? 1000 : 64;
  if (random.chance(0.05)) return least;
  if (random.chance(0.003)) return most;
  double low = least;
  while (2 * low < most && random.chance(0.5)) low *= 2;
  return random.uniform(low, std::min(2 * low, most));
}

ScanConditions clean_conditions(const Parameters& parameters, Random& random) {
  ScanConditions conditions;
  conditions.pitch = random_pitch(parameters, random);
  conditions.blur = random.uniform(0, 0.25);
  conditions.contrast = random.uniform(0.3, 0.9);
  conditions.clutter = random.chance(0.3) ? random.integer(1, 20) : 0;
  conditions.addon_gap = random.integer(10, kWidestAddonGap);
  return conditions;
}

void impair(ScanConditions& conditions, Random& random) {
  const auto maybe = [&](double& value, double low, double high) {
    if (random.chance(0.35)) value = random.uniform(low, high);
  };
  maybe(conditions.blur, 0.2, 0.8);
  maybe(conditions.ink, -0.7, 0.7);
  maybe(conditions.jitter, 0, 0.18);
  maybe(conditions.noise, 0, 0.05);
  maybe(conditions.contrast, 0.1, 0.5);
  maybe(conditions.light, 0.25, 3);
  maybe(conditions.speed, 0.4, 2.5);
  if (random.chance(0.15)) conditions.droop = random.uniform(5, 100);
  if (random.chance(0.2)) conditions.specks = random.integer(1, 3);
  if (random.chance(0.3)) conditions.quiet = random.uniform(0.5, 20);
  conditions.addon_gap = random.integer(5, 17);
}

std::vector<Level> junk(const Parameters& parameters, Random& random) {
  const int white = (1 << parameters.sample_bits) - 1;
  // Some elements are long enough to saturate every counter.
  const int longest = random.chance(0.03) ? 1 << (parameters.width_bits + 1) : 1 << random.integer(0, 6);
  const int elements = longest > 64 ? 4 : random.chance(0.3) ? random.integer(1, 4) : 200;
  std::vector<Level> levels;
  for (int element = 0; element < elements; ++element) {
    const auto level = static_cast<Level>(random.integer(0, white));
    levels.insert(levels.end(), random.integer(1, longest), level);
  }
  return levels;
}

}  // namespace

Settings random_settings(Random& random) {
  Settings settings;
  if (random.chance(0.2)) settings.types = random.integer(0, 15);
  if (random.chance(0.2)) settings.addons = random.integer(0, 3);
  if (random.chance(0.25)) settings.polarities = random.integer(1, 3);
  settings.strict = random.chance(0.25);
  settings.reduced_quiet = random.chance(0.15);
  settings.upce1 = random.chance(0.3);
  settings.join_halves = random.chance(0.4);
  if (random.chance(0.2)) settings.match_types = random.integer(0, 15);
  if (random.chance(0.2)) settings.match_addons = random.integer(0, 3);
  settings.security = random.integer(0, random.chance(0.3) ? 3 : 1);
  const auto some_reads = [&] { return random.integer(0, random.chance(0.1) ? 15 : kScansInCase + 1); };
  settings.confirm_reads = some_reads();
  settings.confirm_margin = random.chance(0.5) ? 0 : random.integer(1, 31);
  settings.confirm_addon_reads = random.chance(0.7) ? settings.confirm_reads : some_reads();
  if (random.chance(0.2)) settings.addon_mode = random.integer(1, 3);
  settings.addon_prefixes = random.integer(0, 63);
  if (random.chance(0.4)) settings.addon_wait = random.integer(0, kScansInCase);
  settings.single_pass = random.chance(0.2);
  if (random.chance(0.2)) settings.timeout_samples = random.integer(1, random.chance(0.2) ? 0xFFFFFF : 2000);
  if (random.chance(0.2)) settings.same_symbol_time = random.integer(1, random.chance(0.2) ? 0xFFFF : 6);
  return settings;
}

Scenario make_scenario(const Parameters& parameters, Random& random) {
  Scenario scenario;
  const int kind = random.integer(0, 9);
  scenario.quality = kind < 4 ? Quality::kClean : kind < 9 ? Quality::kImpaired : Quality::kJunk;
  scenario.settings = settings_in_effect(parameters, random_settings(random));
  scenario.sample_clocks = parameters.min_sample_clocks;
  scenario.oscillates = random.chance(0.2);
  if (random.chance(0.4)) scenario.gap_chance = random.uniform(0, 0.6);
  if (random.chance(0.4)) scenario.stall_chance = random.uniform(0, 0.9);
  scenario.rests = parameters.matching && random.chance(0.5);
  if (scenario.quality != Quality::kClean) {
    scenario.marks = random.chance(0.8);
    scenario.disturbed = random.chance(0.3);
  }

  const int symbols = scenario.quality == Quality::kJunk ? 0 : random.chance(0.15) ? 2 : 1;
  for (int count = 0; count < symbols; ++count) {
    const SymbolType type = kSymbolTypes.at(random.integer(0, 3));
    const int addon_digits = random.chance(0.5) ? 0 : random.chance(0.5) ? 2 : 5;
    scenario.symbols.push_back(random_symbol(type, addon_digits, random));
  }

  ScanConditions conditions = clean_conditions(parameters, random);
  if (scenario.quality == Quality::kImpaired) impair(conditions, random);
  if (scenario.quality == Quality::kImpaired && parameters.matching && random.chance(0.5))
    conditions.blur = random.uniform(0.4, 0.9);
  scenario.pitch = conditions.pitch;
  scenario.cluttered = conditions.clutter > 0;
  const int polarities = scenario.settings.polarities;
  conditions.inverse =
      polarities == Polarity::kLightOnDark || (polarities != Polarity::kDarkOnLight && random.chance(0.5));
  for (int scan = 0; scan < kScansInCase; ++scan) {
    conditions.reverse = random.chance(0.5);
    scenario.reversed.push_back(conditions.reverse);
    scenario.scans.push_back(symbols == 0
                                 ? junk(parameters, random)
                                 : convert(synthesise(scenario.symbols, conditions, random), parameters.sample_bits));
  }
  return scenario;
}

}  // namespace eanupc
