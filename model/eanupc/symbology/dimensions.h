// How a symbol is printed: clause 4.5 and annex F.
#pragma once

#include <vector>

#include "eanupc/symbology/encoder.h"
#include "eanupc/symbology/layout.h"

namespace eanupc {

inline constexpr double kNominalModuleMm = 0.33;
inline constexpr double kLeastMagnification = 0.8;
inline constexpr double kMostMagnification = 2;

// In modules, so that they scale (4.5.2).
inline constexpr double kAddonBarHeight = 21.9 / kNominalModuleMm;
constexpr double bar_height(SymbolType type) { return (type == SymbolType::kEan8 ? 18.23 : 22.85) / kNominalModuleMm; }

// The traditional tolerances, in modules, at one magnification.
struct Tolerances {
  explicit Tolerances(double magnification)
      : module_mm(kNominalModuleMm * magnification),
        element((magnification <= 1 ? module_mm - 0.229 : 0.47 * module_mm - 0.055) / module_mm),
        least_boundary_space(0.2 / module_mm) {}

  static constexpr double kPair = 0.147;
  static constexpr double kCharacter = 0.29;
  double module_mm;
  double element;
  double least_boundary_space;
};

// The first element of each character, with those of the add-on.
inline std::vector<int> character_starts(const Symbol& symbol) {
  const Layout layout(symbol.type);
  std::vector<int> starts(layout.characters() + symbol.addon.size());
  for (int number = 0; number < static_cast<int>(starts.size()); ++number) {
    const int in_addon = number - layout.characters();
    starts[number] = in_addon < 0 ? layout.character_at(number) : layout.addon_character_at(in_addon);
  }
  return starts;
}

// Every element in modules, from the least left quiet zone to the least right one. The bars of 1, 2, 7 and 8 are moved
// by `twin_change` away from the threshold that tells them apart, and their spaces make up for it.
inline std::vector<double> printed_widths(const Symbol& symbol, int addon_gap = 9, double twin_change = 1.0 / 13) {
  const QuietZones quiet = quiet_zones(symbol.type);
  const std::vector<int> modules = encode(symbol, addon_gap);
  std::vector<double> widths(modules.begin(), modules.end());
  widths.insert(widths.begin(), quiet.left);
  widths.push_back(symbol.addon.empty() ? quiet.right : kAddonQuietZone);
  for (const int first : character_starts(symbol)) {
    const auto is_3_or_4 = [&](int at) { return widths[at] + widths[at + 1] >= 3 && widths[at] + widths[at + 1] <= 4; };
    if (!is_3_or_4(first) || !is_3_or_4(first + 1)) continue;
    const double growth = widths[first | 1] + widths[(first | 1) + 2] > 3.5 ? twin_change : -twin_change;
    for (int at = first; at < first + 4; ++at) widths[at] += at % 2 == 1 ? growth : -growth;
  }
  return widths;
}

}  // namespace eanupc
