#pragma once

#include "eanupc/classifier/module_count.h"
#include "eanupc/classifier/window.h"

namespace eanupc {

// The reference decode of the character that ends on the window's newest element.
class CharacterDecoder {
 public:
  explicit CharacterDecoder(const Window& window)
      : newest_pair(ModuleCount::of(2 * window.pair(0), window.character(), !window.ends_with_bar())),
        middle_pair(ModuleCount::of(2 * window.pair(1), window.character())),
        bars(ModuleCount::of(2 * window.bars(), window.character(), true)),
        width(window.character()),
        // e1 is the pair that holds the character's outer bar.
        e1_(window.ends_with_bar() ? newest_pair.modules : 7 - newest_pair.modules) {}

  [[nodiscard]] bool legal() const { return in_table(e1_) && in_table(middle_pair.modules); }
  [[nodiscard]] bool set_a() const { return (e1_ + middle_pair.modules) % 2 != 0; }

  [[nodiscard]] std::uint8_t digit() const {
    const int lower = kLowerDigits[e1_ - 2][middle_pair.modules - 2];
    const bool higher = (lower == 1 || lower == 2) && bars.magnitude >= width && bars.negative != set_a();
    return static_cast<std::uint8_t>(higher ? lower + 6 : lower);
  }

  ModuleCount newest_pair;
  ModuleCount middle_pair;
  ModuleCount bars;
  int width;

 private:
  // The digit for each E1 and E2, from the symbology's widths. 7 and 8 share the places of 1 and 2.
  static constexpr std::array<std::array<int, 4>, 4> kLowerDigits = [] {
    std::array<std::array<int, 4>, 4> digits{};
    for (int digit = 9; digit >= 0; --digit) {
      for (const char set : {'A', 'B'}) {
        const CharacterWidths w = character_widths(digit, set);
        digits[w[3] + w[2] - 2][w[2] + w[1] - 2] = digit;
      }
    }
    return digits;
  }();

  static constexpr bool in_table(int modules) { return modules >= 2 && modules <= 5; }

  int e1_;
};

}  // namespace eanupc
