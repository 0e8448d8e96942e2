#pragma once

#include <cstdint>

#include "eanupc/signals.h"
#include "eanupc/symbology/layout.h"

namespace eanupc {

// Follows one layout through the elements. Bit n is set when a symbol may have just had its element n.
class LayoutMatcher {
 public:
  LayoutMatcher(SymbolType type, bool reverse) : length_(Layout(type).right_quiet_zone()) {
    const Layout layout(type);
    for (int number = 0; number < layout.characters(); ++number) {
      const int first = layout.character_at(number);
      ends_ |= std::uint64_t{1} << (reverse ? length_ - first : first + 3);
    }
    if (!layout.is_upce()) centre_guard_ = std::uint64_t{0x1F} << layout.centre_guard();
  }

  // Returns whether all was in place for this element to be the closing quiet zone.
  bool step(const Character& character, bool opens, bool steady, bool parted, bool wide = false) {
    matched_ <<= 1;
    const bool complete = (matched_ >> length_ & 1) != 0;
    if (!character.legal) matched_ &= ~ends_;
    if (!steady) matched_ &= ~(ends_ & ends_ << 4);
    if (wide) matched_ &= ~centre_guard_;  // or an add-on, its gap and a symbol could pass for one symbol
    if (parted) matched_ = 0;
    if (opens) matched_ |= 1U << 3;
    if (character.last) matched_ = 0;
    return complete;
  }

 private:
  int length_;
  std::uint64_t ends_ = 0;  // the elements on which a character ends
  std::uint64_t centre_guard_ = 0;
  std::uint64_t matched_ = 0;
};

}  // namespace eanupc
