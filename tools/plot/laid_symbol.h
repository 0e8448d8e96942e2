#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "eanupc/symbology/layout.h"
#include "plot/scan_record.h"

namespace eanupc {

// A layout laid over the elements of a scan. Elements have the numbers that Layout gives them, whichever way the
// symbol lies.
class LaidSymbol {
 public:
  // `opening` is the index of the quiet zone that the scan meets first.
  LaidSymbol(const std::vector<PlacedElement>& elements, SymbolType type, bool reverse, std::int64_t opening)
      : layout(type), elements_(elements), reverse_(reverse), opening_(opening) {}

  [[nodiscard]] bool has(int number) const {
    return index(number) >= 0 && index(number) < static_cast<std::int64_t>(elements_.size());
  }
  // Of `count` elements from `first`, the one scanned last. It holds their character.
  [[nodiscard]] const PlacedElement& newest(int first, int count) const {
    return elements_.at(index(reverse_ ? first : first + count - 1));
  }
  [[nodiscard]] Stretch place(int first, int count) const {
    return {elements_.at(index(reverse_ ? first + count - 1 : first)).place.first, newest(first, count).place.last};
  }
  // The width of some elements, measured by the character that starts on the element `character`.
  [[nodiscard]] double modules(int first, int count, int character) const {
    return 7 * width(first, count) / std::max(width(character, 4), 1.0);
  }

  const Layout layout;

 private:
  [[nodiscard]] std::int64_t index(int number) const {
    return opening_ + (reverse_ ? layout.right_quiet_zone() - number : number);
  }
  [[nodiscard]] double width(int first, int count) const {
    double sum = 0;
    for (int number = first; number < first + count; ++number) sum += newest(number, 1).element.width;
    return sum;
  }

  const std::vector<PlacedElement>& elements_;
  bool reverse_;
  std::int64_t opening_;
};

}  // namespace eanupc
