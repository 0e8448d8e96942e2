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
    bool half = false;    // in place of a symbol: half of an EAN-13, laid out as a UPC-E
    bool closes = false;  // the element is a wide quiet zone
  };

  explicit Finder(bool joining) : joining_(joining) {}

  void tick(const Character& character, const Settings& settings) {
    out_ = character.valid ? step(character, settings) : Outputs{};
  }
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  Outputs step(const Character& character, const Settings& settings) {
    const Cues cues = character.cues;
    const bool may_open =
        (settings.polarities & (character.bar ? Polarity::kDarkOnLight : Polarity::kLightOnDark)) != 0;
    const bool may_close =
        (settings.polarities & (character.bar ? Polarity::kLightOnDark : Polarity::kDarkOnLight)) != 0;
    const bool opens = may_open && cues.has(Cues::kOpensWide);
    const bool closes = may_close && cues.has(Cues::kClosesWide);
    const bool opens_ean13 =
        settings.strict ? opens : may_open && (cues.has(Cues::kOpensTight) || (settings.reduced_quiet && run_ == 3));
    const bool closes_ean13 = settings.strict ? closes : cues.has(Cues::kClosesTight) || settings.reduced_quiet;
    const bool steady = settings.strict || cues.has(Cues::kSteady);
    const bool wide = !settings.strict && cues.has(Cues::kClosesTight);
    const auto enabled = [&](SymbolType type) { return (settings.types & bit_of(type)) != 0; };
    const bool long_enabled = enabled(SymbolType::kEan13) || enabled(SymbolType::kUpcA);

    const bool forward = upce_forward_.step(character, opens, steady, false);
    const bool backward = upce_reverse_.step(character, opens, steady, false);
    const bool upce = (forward || backward) && closes && enabled(SymbolType::kUpcE);
    // A UPC-E waits for its add-on, and the two must not pass for one longer symbol meanwhile.
    const bool parted = upce && forward && !settings.strict;
    // With no quiet zones to place it, a match could start or end on the far side of a symbol's own.
    const bool strays = settings.reduced_quiet && !settings.strict && (opens || closes);
    const bool ean13 =
        ean13_.step(character, opens_ean13, steady, parted || strays, wide) && closes_ean13 && long_enabled;
    const bool ean8 = ean8_.step(character, opens, steady, parted, wide) && closes && enabled(SymbolType::kEan8);
    const bool second_half = second_half_.step(character, run_ != 0, steady, opens || closes) && closes;
    const bool half = joining_ && settings.join_halves && !settings.strict && long_enabled && (forward || second_half);

    run_ = character.last ? 0 : std::min(run_ + 1, 3);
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
    return {false, SymbolType::kUpcE, second_half, false, half, closes};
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
  int run_ = 0;                      // elements of this run before this one, up to three
  std::uint64_t forward_signs_ = 0;  // bit n is for a UPC-E that has just had its element n
  std::uint32_t set_a_ = 0;
  Outputs out_;
};

}  // namespace eanupc
