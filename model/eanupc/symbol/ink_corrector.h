#pragma once

#include <algorithm>

#include "eanupc/classifier/character_grader.h"

namespace eanupc {

// Tells 1 from 7 and 2 from 8 with the ink spread taken off, and gives each character's margin.
class InkCorrector {
 public:
  struct Decision {
    int digit;
    int margin;
  };

  // `guard` is the grade of four elements of the centre or end guard.
  InkCorrector(const Grade& guard, bool strict)
      : strict_(strict), ink_(strict ? 0 : 2 * CharacterGrader::darkness_of(guard)) {}

  // A 1, 2, 7 or 8 teaches only if it is plain without the estimate: half a module from the threshold.
  void learn(const Character& character, const Grade& grade) {
    if (strict_) return;
    int digit = character.digit;
    if (has_twin(digit)) {
      const int beyond = beyond_threshold(character, CharacterGrader::darkness_of(grade));
      if (magnitude(beyond) < 8) return;
      digit = twin_at(digit, beyond);
    }
    ink_ += excess(digit, character.set_a, grade);
  }

  [[nodiscard]] Decision decide(const Character& character, const Grade& grade) const {
    if (!has_twin(character.digit)) {
      // Bars that are far from the width that the digit should have suggest another digit.
      const int fit = strict_ ? 15 : std::max(15 - magnitude(excess(character.digit, character.set_a, grade)), 0);
      return {character.digit, std::min<int>(fit, grade.margin)};
    }
    const int beyond = beyond_threshold(character, CharacterGrader::darkness_of(grade) - spread());
    const int distance = magnitude(beyond);
    // Blur makes 7 and 8 look like 1 and 2, and seldom the reverse, so 1 and 2 need half a module in hand.
    const bool may_be_blurred = beyond < 0 && !strict_;
    const int margin = distance > 15 ? 15 : may_be_blurred ? std::max(2 * distance - 15, 0) : distance - distance / 8;
    return {twin_at(character.digit, beyond), std::min<int>(margin, grade.margin)};
  }

 private:
  static bool has_twin(int digit) { return digit % 6 == 1 || digit % 6 == 2; }
  static int twin_at(int digit, int beyond) { return digit % 6 + (beyond < 0 ? 0 : 6); }
  // How far b is on the side of 7 and 8, from the threshold: b = 4 in set A and 3 otherwise.
  static int beyond_threshold(const Character& character, int darkness) {
    return (character.set_a ? darkness : -darkness - 1) - 8;
  }
  static int magnitude(int value) { return value < 0 ? -value - 1 : value; }
  [[nodiscard]] int spread() const { return ink_ >> 2; }

  // How much wider the bars are than the digit and the spread would make them.
  [[nodiscard]] int excess(int digit, bool set_a, const Grade& grade) const {
    const CharacterWidths widths = character_widths(digit, set_a ? 'A' : 'B');
    const int nominal = 16 * (widths[1] + widths[3]) - 56;
    return CharacterGrader::darkness_of(grade) - nominal - spread();
  }

  bool strict_;
  int ink_;  // four times the spread, in sixteenths of a module
};

}  // namespace eanupc
