#pragma once

#include <algorithm>

#include "eanupc/symbol/layout_matcher.h"

namespace eanupc {

// Finds main symbols by their shape: legal characters in the places of a layout, between quiet zones.
class Finder {
 public:
  struct Outputs {
    bool found = false;
    SymbolType layout = SymbolType::kEan13;
    bool reverse = false;
    bool dropped = false;
    bool half = false;       // in place of a symbol: half of an EAN-13, laid out as a UPC-E
    bool closes = false;     // the element is a wide quiet zone
    bool cut_short = false;  // the run ends on the symbol's last bar, so the element after this one would close it
  };

  explicit Finder(bool joining) : joining_(joining) {}

  void tick(const Character& character, const Settings& settings) {
    out_ = character.valid ? step(character, settings) : Outputs{};
  }
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  Outputs step(const Character& character, const Settings& settings) {
    const ElementSigns signs(character, settings, run_ == 2);
    const auto fits = [&](LayoutMatcher& matcher, SymbolType layout, bool parted) {
      return matcher.step(signs, signs.opens(layout), parted || signs.parts(layout));
    };
    const auto is_wanted = [&](SymbolType layout) {
      return signs.closes(layout) && is_layout_enabled(layout, settings);
    };

    const bool cut_short = character.last && ean13_.lacks_last_bar() && settings.reduced_quiet && !settings.strict &&
                           is_layout_enabled(SymbolType::kEan13, settings);
    const bool forward = fits(upce_forward_, SymbolType::kUpcE, false);
    const bool backward = fits(upce_reverse_, SymbolType::kUpcE, false);
    const bool upce = (forward || backward) && is_wanted(SymbolType::kUpcE);
    // A UPC-E waits for its add-on, and the two must not pass for one longer symbol meanwhile.
    const bool parted = upce && forward && !settings.strict;
    const bool ean13 = fits(ean13_, SymbolType::kEan13, parted) && is_wanted(SymbolType::kEan13);
    const bool ean8 = fits(ean8_, SymbolType::kEan8, parted) && is_wanted(SymbolType::kEan8);

    const bool second_half =
        second_half_.step(signs, run_ != 0, signs.opens_wide || signs.closes_wide) && signs.closes_wide;
    const bool half = joining_ && settings.join_halves && !settings.strict &&
                      is_layout_enabled(SymbolType::kEan13, settings) && (forward || second_half);

    run_ = character.last ? 0 : std::min(run_ + 1, 2);
    note_signs(character, settings);
    set_a_ = set_a_ << 1 | (character.set_a ? 1U : 0U);

    // A reversed UPC-E and the bars before it can fit a longer layout, so it wins. An EAN-13 wins over an EAN-8, whose
    // quiet zone would be a boundary space, which can be very wide. The strict setting asks for no steady characters,
    // so there the longer always wins.
    if (upce && !(settings.strict && (ean8 || ean13)))
      return {true, SymbolType::kUpcE, backward && !(forward && (forward_signs_ >> 34 & 1) != 0), ean8 || ean13};
    // These start in set A and end in set C. Swapping dark for light swaps the sets.
    if (ean13 || ean8) {
      return {true, ean13 ? SymbolType::kEan13 : SymbolType::kEan8, ((set_a_ >> 4 & 1) != 0) != character.bar,
              upce || (ean8 && ean13)};
    }
    if (cut_short)
      return {true, SymbolType::kEan13, ((set_a_ >> 3 & 1) != 0) == character.bar, false, false, false, true};
    return {false, SymbolType::kUpcE, second_half, false, half, signs.closes_wide};
  }

  // A UPC-E can fit both ways. It is then reversed unless something shows that it is not: reversed, it starts with an
  // even end guard, which is narrower than a character, and its characters are steady and end in set B. The signs
  // from the guard are void if, going forwards, the first character is in set A or the second is not steady.
  void note_signs(const Character& character, const Settings& settings) {
    const auto note = [&](std::initializer_list<int> elements) {
      for (const int element : elements) forward_signs_ |= std::uint64_t{1} << element;
    };
    const auto make_void = [&](int element) { forward_signs_ &= ~(std::uint64_t{1} << element); };
    forward_signs_ <<= 1;
    if (character.cues.has(Cues::kWidening)) note({4, 5, 6});
    if (character.cues.has(Cues::kSteady)) {
      note({10});
    } else {
      note({14, 18, 22, 26, 30});
      make_void(11);
    }
    if (settings.upce1) return;
    if (character.set_a != character.bar) {
      note({30});
    } else {
      make_void(7);
    }
  }

  bool joining_;
  LayoutMatcher ean13_{SymbolType::kEan13, false};
  LayoutMatcher ean8_{SymbolType::kEan8, false};
  LayoutMatcher upce_forward_{SymbolType::kUpcE, false};
  LayoutMatcher upce_reverse_{SymbolType::kUpcE, true};
  LayoutMatcher second_half_{SymbolType::kUpcE, true};
  int run_ = 0;                      // elements of this run before this one, up to two
  std::uint64_t forward_signs_ = 0;  // bit n is for a UPC-E that has just had its element n
  std::uint32_t set_a_ = 0;
  Outputs out_;
};

}  // namespace eanupc
