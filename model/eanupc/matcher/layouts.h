// Where the matcher expects characters. Places are in quarters of a module, from the first bar.
#pragma once

#include "eanupc/matcher/records.h"

namespace eanupc {

inline constexpr int kWidestOffset = 10;  // of a character from its place

constexpr bool is_addon(MatchLayout layout) { return layout >= MatchLayout::kAddon2; }

constexpr int characters_of(MatchLayout layout) {
  switch (layout) {
    case MatchLayout::kEan13:
      return 12;
    case MatchLayout::kEan8:
      return 8;
    case MatchLayout::kUpcE:
      return 6;
    case MatchLayout::kAddon2:
      return 2;
    default:
      return 5;
  }
}

// Those after the centre guard are in set C, which is set A in the negative.
constexpr bool is_right_half(MatchLayout layout, int character) {
  return layout <= MatchLayout::kEan8 && 2 * character >= characters_of(layout);
}

constexpr int place_of(MatchLayout layout, int character) {
  if (is_addon(layout)) return 16 + 36 * character;
  return 12 + 28 * character + (is_right_half(layout, character) ? 20 : 0);
}

// The length of the grid. For an add-on that is enough for its last window at the widest offset.
constexpr int quarters_of(MatchLayout layout) {
  switch (layout) {
    case MatchLayout::kEan13:
      return 4 * 95;
    case MatchLayout::kEan8:
      return 4 * 67;
    case MatchLayout::kUpcE:
      return 4 * 51;
    case MatchLayout::kAddon2:
      return 4 * 28;
    default:
      return 4 * 50;
  }
}

}  // namespace eanupc
