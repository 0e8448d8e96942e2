#pragma once

#include <array>
#include <cstdint>

#include "eanupc/symbol/element_signs.h"
#include "eanupc/symbology/layout.h"

namespace eanupc {

// Follows one layout through the elements. Bit n is set when a symbol may have just had its element n.
class LayoutMatcher {
 public:
  // Why a match is given up.
  enum class Loss { kNone, kRunEnds, kParted, kWideGuard, kIllegal, kUnsteady };

  // A match starts on the first guard's last element, as the cue for its quiet zone comes then.
  static constexpr int kOpeningElement = 3;

  LayoutMatcher(SymbolType type, bool reverse) : length_(Layout(type).right_quiet_zone()) {
    const Layout layout(type);
    for (int number = 0; number < layout.characters(); ++number) {
      const int first = layout.character_at(number);
      ends_ |= bit(reverse ? length_ - first : first + 3);
    }
    if (!layout.is_upce()) centre_guard_ = std::uint64_t{0x1F} << layout.centre_guard();
  }

  // Returns whether all was in place for this element to be the closing quiet zone. `opens` starts a match, and
  // `parted` gives up all earlier ones.
  bool step(const ElementSigns& signs, bool opens, bool parted) {
    matched_ <<= 1;
    const bool complete = (matched_ & bit(length_)) != 0;
    if (opens) matched_ |= bit(kOpeningElement);
    for (const Loss loss : kLosses) matched_ &= ~lost_to(loss, signs, parted);
    return complete;
  }

  // Whether all is in place for the next element to be the last bar.
  [[nodiscard]] bool lacks_last_bar() const { return (matched_ & bit(length_ - 2)) != 0; }

  // Why step() gives up a match that has this for its element number `element`. No port shows that, but a plot does.
  [[nodiscard]] Loss loss_at(int element, const ElementSigns& signs, bool parted) const {
    for (const Loss loss : kLosses) {
      if ((lost_to(loss, signs, parted) & bit(element)) != 0) return loss;
    }
    return Loss::kNone;
  }

  [[nodiscard]] bool ends_character(int element) const { return (ends_ & bit(element)) != 0; }

 private:
  // If several hold, the first says most.
  static constexpr std::array kLosses{Loss::kRunEnds, Loss::kParted, Loss::kWideGuard, Loss::kIllegal, Loss::kUnsteady};

  static constexpr std::uint64_t bit(int element) { return std::uint64_t{1} << element; }

  // The matches that an element ends for one cause.
  [[nodiscard]] std::uint64_t lost_to(Loss loss, const ElementSigns& signs, bool parted) const {
    constexpr std::uint64_t kAll = ~std::uint64_t{0};
    switch (loss) {
      case Loss::kRunEnds:
        return signs.ends_run ? kAll : 0;
      case Loss::kParted:
        return parted ? kAll & ~bit(kOpeningElement) : 0;
      case Loss::kWideGuard:  // or an add-on, its gap and a symbol could pass for one symbol
        return signs.too_wide_for_guard ? centre_guard_ : 0;
      case Loss::kIllegal:
        return signs.legal ? 0 : ends_;
      case Loss::kUnsteady:  // only a character that comes straight after another can be
        return signs.steady ? 0 : ends_ & ends_ << 4;
      case Loss::kNone:
        break;
    }
    return 0;
  }

  int length_;
  std::uint64_t ends_ = 0;  // the elements on which a character ends
  std::uint64_t centre_guard_ = 0;
  std::uint64_t matched_ = 0;
};

}  // namespace eanupc
