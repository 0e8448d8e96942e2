#pragma once

#include <cstdlib>

#include "eanupc/matcher/offset_search.h"

namespace eanupc {

// Blurred, a 1 has nearly the shape of a 7 and a 2 that of an 8, but they differ by two dark modules. The correlator
// takes no notice of how dark a window is, so this compares that between neighbours.
class ShadeCheck {
 public:
  static bool holds(const Path& path) {
    const MatchLayout layout = path.pass.layout;
    const int last = characters_of(layout) - 1;
    const auto shade = [&](int character) { return path.steps[character].fit.sum >> 4; };
    // Light that changes along the symbol adds about this much at each character.
    const int slope = (shade(last) - shade(0)) * (layout == MatchLayout::kEan13  ? 3
                                                  : layout == MatchLayout::kEan8 ? 4
                                                                                 : 6) >>
                      5;
    const auto seen = [&](int character) { return shade(character + 1) - shade(character) - slope; };
    const auto expected = [&](int character) {
      return dark_modules(path, character) - dark_modules(path, character + 1);
    };

    // One module changes the shade by all_seen / all_expected. No step may be out by over 1.25 modules.
    // Steps that should be flat are left out of all_seen, as wrong twins there would widen their own tolerance.
    int all_seen = 0;
    int all_expected = 0;
    for (int character = 0; character < last; ++character) {
      if (expected(character) != 0) all_seen += std::abs(seen(character));
      all_expected += std::abs(expected(character));
    }
    for (int character = 0; character < last; ++character) {
      const int error = seen(character) * all_expected - expected(character) * all_seen;
      if (std::abs(error) > all_seen + all_seen / 4) return false;
    }
    return true;
  }

 private:
  static int dark_modules(const Path& path, int character) {
    const int pattern = path.steps[character].fit.pattern;
    const CharacterWidths& widths = kSetAWidths[digit_of(pattern)];
    const bool is_set_a = is_set_b(pattern) == is_right_half(path.pass.layout, character);
    return is_set_a ? widths[1] + widths[3] : widths[0] + widths[2];
  }
};

}  // namespace eanupc
