#include "grade/decodability.h"

#include <algorithm>
#include <cmath>

#include "eanupc/symbology/layout.h"

namespace eanupc {
namespace {

// The width of some elements in modules, by the character that starts at `character`.
double in_modules(double width, const std::vector<double>& widths, int character) {
  return 7 * width / (widths[character] + widths[character + 1] + widths[character + 2] + widths[character + 3]);
}

double of_character(const SymbolPart& part, const std::vector<double>& widths) {
  const auto modules = [&](int a, int b) { return in_modules(widths[a] + widths[b], widths, part.first); };
  const int bar = part.first | 1;
  double least = 1;
  // The two distances are from each bar's edge to the like edge of the other.
  for (const double distance : {modules(bar, bar + 1), modules(bar + 1, bar + 2)}) {
    for (const double threshold : {2.5, 3.5, 4.5}) least = std::min(least, 2 * std::abs(distance - threshold));
  }
  if (std::string_view("1278").find(part.digit) == std::string_view::npos) return least;
  return std::min(least, std::abs(modules(bar, bar + 2) - (part.set == 'A' ? 4 : 3)) / (15.0 / 13));
}

}  // namespace

double decodability(const SymbolPart& part, const Symbol& symbol, const std::vector<double>& widths) {
  if (part.digit != 0) return of_character(part, widths);
  const Layout layout(symbol.type);
  const int before = part.first - 4;
  const int after = part.first + part.count;
  double least = 1;
  // The pairs that start at these elements of the part, against a character. An outer bar is in none.
  const auto measure = [&](std::initializer_list<int> pairs, int character, int nominal = 2) {
    for (const int pair : pairs) {
      const double width = widths[part.first + pair] + widths[part.first + pair + 1];
      least = std::min(least, 1 - 2 * std::abs(in_modules(width, widths, character) - nominal));
    }
  };
  const int gap = layout.right_quiet_zone();
  if (part.first == 1) {
    measure({1}, after);
  } else if (part.count == 6) {
    measure({0, 1, 2, 3}, before);
  } else if (part.count == 5) {
    measure({0, 1, 2}, before);
    measure({1, 2, 3}, after);
  } else if (after == gap) {
    measure({0}, before);
  } else if (part.first == gap + 1) {  // the standard has no rule for add-ons, so these follow the reference decode
    measure({0}, after);
    measure({1}, after, 3);
  } else if (part.count == 2) {
    measure({0}, after);
    if (before != layout.addon_character_at(0)) measure({0}, before);
  }
  return least;
}

}  // namespace eanupc
