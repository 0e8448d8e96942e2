#pragma once

#include <algorithm>

#include "eanupc/classifier/character_grader.h"
#include "eanupc/symbol/twins.h"

namespace eanupc {

// Tells 1 from 7 and 2 from 8 with the ink spread taken off, and gives each character's margin.
// A crisp scan shows a spread at its true size. If that is one that annex F allows, it may differ from character to
// character, so the standard's decision and margin stand.
class InkCorrector {
 public:
  struct Decision {
    int digit;
    int margin;
    bool as_printed = false;  // the scan is crisp, and the spread is allowed
  };

  // `guard` is the grade of four elements of the centre or end guard.
  InkCorrector(const Grade& guard, bool strict)
      : strict_(strict),
        ink_(strict ? 0 : 2 * CharacterGrader::darkness_of(guard)),
        as_printed_(guard.crisp && magnitude(spread()) < kMostSpreadOfGuard) {}

  // A 1, 2, 7 or 8 teaches only if it is plain without the estimate: half a module from the threshold.
  void learn(const Character& character, const Grade& grade) {
    if (strict_) return;
    as_printed_ = is_as_printed(character, grade);
    int digit = character.digit;
    if (has_twin(digit)) {
      const int beyond = beyond_threshold(character, CharacterGrader::darkness_of(grade));
      if (magnitude(beyond) < 8) return;
      digit = twin_at(digit, beyond);
    }
    ink_ += excess(digit, character.set_a, grade);
  }

  [[nodiscard]] Decision decide(const Character& character, const Grade& grade) const {
    const bool as_printed = is_as_printed(character, grade);
    const bool by_the_standard = strict_ || as_printed;
    if (!has_twin(character.digit)) {
      // Bars that are far from the width that the digit should have suggest another digit.
      const int misfit = by_the_standard ? 0 : magnitude(excess(character.digit, character.set_a, grade));
      return {character.digit, std::clamp<int>(15 - misfit, 0, grade.margin), as_printed};
    }
    // As printed, the spread is taken off only where that leads away from the threshold.
    const bool is_darker_twin = (character.digit > 6) == character.set_a;
    const int taken_off = as_printed && is_darker_twin != (spread() < 0) ? 0 : spread();
    const int beyond = beyond_threshold(character, CharacterGrader::darkness_of(grade) - taken_off);
    const int distance = magnitude(beyond);
    // Blur makes 7 and 8 look like 1 and 2, and seldom the reverse, so 1 and 2 need half a module in hand.
    const bool may_be_blurred = beyond < 0 && !by_the_standard;
    const int margin = distance > 15 ? 15 : may_be_blurred ? std::max(2 * distance - 15, 0) : distance - distance / 8;
    return {twin_at(character.digit, beyond), std::min<int>(margin, grade.margin), as_printed};
  }

 private:
  // In sixteenths of a module, for two bars. Annex F allows 12.4. The guard shows 7/8 of it.
  static constexpr int kMostSpreadOfGuard = 12;
  static constexpr int kMostSpread = 14;
  static constexpr int kLeastFromThreshold = 2;  // annex F leaves a twin 3.6, less the error of timing

  static int twin_at(int digit, int beyond) { return digit % 6 + (beyond < 0 ? 0 : 6); }
  // How far b is on the side of 7 and 8, from the threshold: b = 4 in set A and 3 otherwise.
  static int beyond_threshold(const Character& character, int darkness) {
    return (character.set_a ? darkness : -darkness - 1) - 8;
  }
  static int magnitude(int value) { return value < 0 ? -value - 1 : value; }
  [[nodiscard]] int spread() const { return ink_ >> 2; }

  [[nodiscard]] bool is_as_printed(const Character& character, const Grade& grade) const {
    const int from_threshold = magnitude(beyond_threshold(character, CharacterGrader::darkness_of(grade)));
    const bool is_too_close = has_twin(character.digit) && from_threshold < kLeastFromThreshold;
    return as_printed_ && grade.crisp && !is_too_close && magnitude(spread()) < kMostSpread;
  }

  // How much wider the bars are than the digit and the spread would make them.
  [[nodiscard]] int excess(int digit, bool set_a, const Grade& grade) const {
    const CharacterWidths widths = character_widths(digit, set_a ? 'A' : 'B');
    const int nominal = 16 * (widths[1] + widths[3]) - 56;
    return CharacterGrader::darkness_of(grade) - nominal - spread();
  }

  bool strict_;
  int ink_;  // four times the spread, in sixteenths of a module
  bool as_printed_;
};

}  // namespace eanupc
