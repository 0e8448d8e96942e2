#pragma once

#include "eanupc/signals.h"

namespace eanupc {

// Whether the settings ask for any type with this layout. UPC-A has that of EAN-13.
inline bool is_layout_enabled(SymbolType layout, const Settings& settings) {
  const int also = layout == SymbolType::kEan13 ? bit_of(SymbolType::kUpcA) : 0;
  return (settings.types & (bit_of(layout) | also)) != 0;
}

// What the finder takes from one element, and from the character that would end on it, under the settings.
struct ElementSigns {
  // `has_lead_in` says that the run has two elements before this one: room for the rest of a guard.
  ElementSigns(const Character& character, const Settings& settings, bool has_lead_in)
      : legal(character.legal), ends_run(character.last) {
    const Cues cues = character.cues;
    const auto is_on = [&](bool dark_on_light) {
      return (settings.polarities & (dark_on_light ? Polarity::kDarkOnLight : Polarity::kLightOnDark)) != 0;
    };
    // An opening is seen on a guard's last bar, and a closing on the quiet zone itself.
    const bool may_open = is_on(character.bar);
    const bool may_close = is_on(!character.bar);
    opens_wide = may_open && cues.has(Cues::kOpensWide);
    closes_wide = may_close && cues.has(Cues::kClosesWide);

    const bool opens_tight = may_open && (cues.has(Cues::kOpensTight) || (settings.reduced_quiet && has_lead_in));
    const bool closes_tight = cues.has(Cues::kClosesTight) || settings.reduced_quiet;
    opens_ean13 = settings.strict ? opens_wide : opens_tight;
    closes_ean13 = settings.strict ? closes_wide : closes_tight;
    // With no quiet zones to place it, a match could start or end on the far side of a symbol's own.
    parts_ean13 = settings.reduced_quiet && !settings.strict && (opens_wide || closes_wide);

    steady = settings.strict || cues.has(Cues::kSteady);
    too_wide_for_guard = !settings.strict && cues.has(Cues::kClosesTight);
  }

  // The short layouts always need wide quiet zones.
  [[nodiscard]] bool opens(SymbolType layout) const { return layout == SymbolType::kEan13 ? opens_ean13 : opens_wide; }
  [[nodiscard]] bool closes(SymbolType layout) const {
    return layout == SymbolType::kEan13 ? closes_ean13 : closes_wide;
  }
  // There is a quiet zone here, which no symbol of this layout may span.
  [[nodiscard]] bool parts(SymbolType layout) const { return layout == SymbolType::kEan13 && parts_ean13; }

  bool legal;
  bool ends_run;
  bool steady;  // the character is about as wide as the one before
  bool too_wide_for_guard;
  bool opens_wide;
  bool closes_wide;
  bool opens_ean13;
  bool closes_ean13;
  bool parts_ean13;
};

}  // namespace eanupc
