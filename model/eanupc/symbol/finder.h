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
    const bool parted = !settings.strict && (opens || closes);
    const auto enabled = [&](SymbolType type) { return (settings.types & bit_of(type)) != 0; };
    const bool long_enabled = enabled(SymbolType::kEan13) || enabled(SymbolType::kUpcA);

    const bool ean13 = ean13_.step(character, opens_ean13, steady, parted) && closes_ean13 && long_enabled;
    const bool ean8 = ean8_.step(character, opens, steady, parted) && closes && enabled(SymbolType::kEan8);
    const bool forward = upce_forward_.step(character, opens, steady, parted);
    const bool backward = upce_reverse_.step(character, opens, steady, parted);
    const bool upce = (forward || backward) && closes && enabled(SymbolType::kUpcE);
    const bool second_half = second_half_.step(character, run_ != 0, steady, parted) && closes;
    const bool half = joining_ && settings.join_halves && !settings.strict && long_enabled && (forward || second_half);

    run_ = character.last ? 0 : std::min(run_ + 1, 3);
    widening_ = widening_ << 1 | (cues.has(Cues::kWidening) ? 1U : 0U);
    set_a_ = set_a_ << 1 | (character.set_a ? 1U : 0U);

    // The shorter layout wins. A UPC-E that fits both ways is reversed if its elements 2 to 6 are even.
    if (upce) return {true, SymbolType::kUpcE, backward && !(forward && (widening_ >> 28 & 7) != 0), ean8 || ean13};
    if (!ean8 && !ean13) return {false, SymbolType::kUpcE, second_half, false, half, closes};
    // Other symbols start in set A and end in set C. Swapping dark for light swaps the sets.
    return {true, ean8 ? SymbolType::kEan8 : SymbolType::kEan13, ((set_a_ >> 4 & 1) != 0) != character.bar,
            ean8 && ean13};
  }

  bool joining_;
  LayoutMatcher ean13_{SymbolType::kEan13, false};
  LayoutMatcher ean8_{SymbolType::kEan8, false};
  LayoutMatcher upce_forward_{SymbolType::kUpcE, false};
  LayoutMatcher upce_reverse_{SymbolType::kUpcE, true};
  LayoutMatcher second_half_{SymbolType::kUpcE, true};
  int run_ = 0;                 // elements of this run before this one, up to three
  std::uint32_t widening_ = 0;  // bit n is for the element of age n
  std::uint32_t set_a_ = 0;
  Outputs out_;
};

}  // namespace eanupc
