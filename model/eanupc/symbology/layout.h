// Where things lie in a symbol. Elements are numbered from the left quiet zone, which is 0.
#pragma once

#include "eanupc/symbology/tables.h"

namespace eanupc {

class Layout {
 public:
  constexpr explicit Layout(SymbolType type) : type_(type) {}

  [[nodiscard]] constexpr bool is_upce() const { return type_ == SymbolType::kUpcE; }
  // Characters before the centre guard, or before the end guard of UPC-E.
  [[nodiscard]] constexpr int left_characters() const { return type_ == SymbolType::kEan8 ? 4 : 6; }
  [[nodiscard]] constexpr int characters() const { return is_upce() ? 6 : 2 * left_characters(); }
  [[nodiscard]] constexpr int centre_guard() const { return 4 + 4 * left_characters(); }
  // From the first bar to the last.
  [[nodiscard]] constexpr int modules() const { return 7 * characters() + (is_upce() ? 9 : 11); }
  // This is also the gap before an add-on.
  [[nodiscard]] constexpr int right_quiet_zone() const { return 4 * characters() + (is_upce() ? 10 : 12); }
  // The first element of a character.
  [[nodiscard]] constexpr int character_at(int number) const {
    return 4 + 4 * number + (number < left_characters() ? 0 : 5);
  }
  [[nodiscard]] constexpr int addon_character_at(int number) const { return right_quiet_zone() + 4 + 6 * number; }
  [[nodiscard]] constexpr int addon_quiet_zone(int digits) const { return addon_character_at(digits - 1) + 4; }

 private:
  SymbolType type_;
};

}  // namespace eanupc
