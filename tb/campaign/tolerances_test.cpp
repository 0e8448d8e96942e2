// Symbols printed at the limits of annex F, through the whole core.
#include <fmt/format.h>

#include <algorithm>

#include "eanupc/symbology/dimensions.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

struct Limits : Tolerances {
  using Tolerances::Tolerances;
  int spare_quiet = 0;        // modules
  std::optional<bool> heavy;  // if set, the bars of the whole symbol grow, or else they all shrink
};

// Moves each of `count` elements to one end or the other of what the one before leaves it. Returns their growth.
double strain_run(Widths& widths, int first, int count, int step, const Limits& limits, Random& random) {
  double growth = 0;
  double error = 0;
  for (int number = 0; number < count; ++number) {
    const double reach = number == 0 ? limits.element : Tolerances::kPair;
    const bool grows = number == 0 && limits.heavy ? *limits.heavy == (first % 2 == 1) : random.chance(0.5);
    error = std::clamp((grows ? reach : -reach) - error, -limits.element, limits.element);
    widths.at(first + step * number) += error;
    growth += error;
  }
  return growth;
}

void strain_character(Widths& widths, int first, const Limits& limits, Random& random) {
  const int step = first % 2 == 0 ? 1 : -1;
  const int boundary = first % 2 == 0 ? first : first + 3;  // the space on the outside
  const auto at = [&](int number) -> double& { return widths.at(boundary + step * number); };
  for (const Widths nominal = widths;; widths = nominal) {
    const double growth = strain_run(widths, boundary + step, 3, step, limits, random);
    at(0) += (random.chance(0.5) ? Tolerances::kCharacter : -Tolerances::kCharacter) - growth;
    if (at(0) >= limits.least_boundary_space) return;
  }
}

Widths strained_widths(const Symbol& printed, const Limits& limits, Random& random) {
  const Layout layout(printed.type);
  const QuietZones quiet = quiet_zones(printed.type);
  Widths widths = printed_widths(printed, random.chance(0.5) ? quiet.right + limits.spare_quiet : kWidestAddonGap);
  widths.front() += limits.spare_quiet;
  widths.back() += limits.spare_quiet;

  const int end = layout.right_quiet_zone();
  strain_run(widths, 1, 3, 1, limits, random);
  strain_run(widths, layout.centre_guard(), layout.is_upce() ? 6 : 5, 1, limits, random);
  if (!layout.is_upce()) strain_run(widths, end - 3, 3, 1, limits, random);
  for (int number = 0; number < layout.characters(); ++number)
    strain_character(widths, layout.character_at(number), limits, random);
  for (int number = 0; number < static_cast<int>(printed.addon.size()); ++number) {
    const int first = layout.addon_character_at(number);
    const int before = number == 0 ? 3 : 2;
    strain_run(widths, first - before, before, 1, limits, random);
    strain_character(widths, first, limits, random);
  }
  return widths;
}

enum class Ink { kVaries, kEven };

// Each symbol, with its magnification.
struct Losses {
  std::vector<std::string> unread;       // in some scan
  std::vector<std::string> unconfirmed;  // the result is missing, or lacks its add-on
  int symbols = 0;
};

// Of `count` symbols at each magnification, each of which is scanned `scans` times.
Losses losses_at_the_limits(const Configuration& config, const Settings& settings, Ink ink, int count, int scans) {
  Random random(1);
  Losses losses;
  for (int tenths = 8; tenths <= 20; ++tenths) {
    Limits limits(tenths / 10.0);
    limits.spare_quiet = settings.strict ? 1 : 0;  // it measures a quiet zone by the next character, which may be wide
    // One scanner for all sizes: 30 samples a millimetre, through the standard's aperture of 0.15 mm.
    ScanConditions conditions;
    conditions.pitch = 30 * limits.module_mm;
    conditions.blur = 0.15 / 4 / limits.module_mm;
    Core core(std::string(config.name), settings, kUsualScanPeriod,
              scans == 1 ? EngineKind::kBoth : EngineKind::kModel);
    for (int index = 0; index < count; ++index, ++losses.symbols) {
      const Symbol printed = random_symbol(kSymbolTypes.at(index % 4), std::array{0, 2, 5}.at(index % 3), random);
      conditions.reverse = random.chance(0.5);
      if (ink == Ink::kEven) limits.heavy = random.chance(0.5);
      const Widths widths = strained_widths(printed, limits, random);
      std::vector<Scan> passes(scans);
      for (Scan& pass : passes) pass = synthesise_widths(widths, conditions, random);
      core.driver.seen = {};
      const Observations& seen = core.present(passes);
      const std::string name =
          fmt::format("{} at {} %, with {} drops", to_string(printed), 10 * tenths, seen.dropped(~0U));
      if (symbols_of(seen.reads) != Symbols(scans, printed)) losses.unread.push_back(name);
      if (symbols_of(seen.results) != Symbols{printed}) losses.unconfirmed.push_back(name);
      for (const Symbol& read : symbols_of(seen.reads))
        CHECK((read.gtin == printed.gtin && (read.addon.empty() || read.addon == printed.addon)));
    }
  }
  return losses;
}

void read_at_the_limits(int count) {
  const Configuration config = GENERATE(from_range(configurations()));
  const Settings settings = GENERATE(strict_settings(), Settings{});
  const Ink ink = GENERATE(Ink::kVaries, Ink::kEven);
  CAPTURE(config.name, settings.strict, ink == Ink::kEven);
  const Losses losses = losses_at_the_limits(config, settings, ink, count, 1);
  if (config.parameters.grading || settings_in_effect(config.parameters, settings).strict || ink == Ink::kEven) {
    CHECK(losses.unread == std::vector<std::string>{});
    return;
  }
  // If all the bars err one way but those of some 1, 2, 7 or 8, they are what even ink and blur make of another number.
  // Digitised samples do not show the blur, so such a symbol is refused. The same goes for an add-on.
  fmt::print("{}: {} of {} with uneven ink are refused, or lose their add-on\n", config.name, losses.unread.size(),
             losses.symbols);
  CHECK(static_cast<int>(losses.unread.size()) <= 1 + losses.symbols / 100);
}

TEST_CASE("Symbols at the limits of annex F are read, from magnification 0.8 to 2.0") { read_at_the_limits(12); }
TEST_CASE("So are 240 of each magnification", "[.exhaustive]") { read_at_the_limits(240); }

// With every distance at its limit, a few have a decodability under 3/16, which gives no vote.
void confirm_at_the_limits(int count) {
  const Configuration& config = configuration(GENERATE(from_range(config_names_with(&Parameters::grading))));
  const Losses losses = losses_at_the_limits(config, {}, Ink::kVaries, count, 4);
  fmt::print("{}: {} of {} are not confirmed whole by four scans\n", config.name, losses.unconfirmed.size(),
             losses.symbols);
  CHECK(static_cast<int>(losses.unconfirmed.size()) <= losses.symbols / 150);
}

TEST_CASE("Their reads have margin enough for a result") { confirm_at_the_limits(12); }
TEST_CASE("So have those of 240 of each magnification", "[.exhaustive]") { confirm_at_the_limits(240); }

}  // namespace
}  // namespace eanupc
