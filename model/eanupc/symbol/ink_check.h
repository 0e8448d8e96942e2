#pragma once

#include <array>

#include "eanupc/classifier/character_grader.h"
#include "eanupc/symbol/twins.h"

namespace eanupc {

// Keeps ink spread from swapping twins in a core without grading. eanupc_ink_check gives the reasons.
class InkCheck {
 public:
  // `guard` is the grade of four elements of the centre or end guard.
  InkCheck(const Grade& guard, bool strict) {
    for (Ink& ink : inks_) {
      const int darkness = ink.sees(guard);
      ink.shown = !strict && darkness >= 3;
      ink.ruled_out = strict || darkness < -1;
    }
  }

  [[nodiscard]] int digit_of(const Character& character, const Grade& grade) const {
    for (const Ink& ink : inks_) {
      const Lean lean = ink.lean_of(character, grade);
      if (ink.shown && lean.against && lean.as_if_swapped) return twin_of(character.digit);
    }
    return character.digit;
  }

  // `counts` says whether a doubt of this character counts; some are looked at twice.
  void add_to_number(const Character& character, const Grade& grade, bool counts) {
    for (Ink& ink : inks_) {
      const Lean lean = ink.lean_of(character, grade);
      ink.ruled_out = ink.ruled_out || (lean.against && !lean.as_if_swapped);
      if (counts && ink.doubts(lean)) ++ink.doubtful_digits;
    }
  }

  void add_to_addon(const Character& character, const Grade& grade, int place) {
    for (Ink& ink : inks_) {
      if (ink.doubts(ink.lean_of(character, grade)))
        ink.doubtful_addons |= bit_of(AddonLength::kFive) | (place < 2 ? bit_of(AddonLength::kTwo) : 0);
    }
  }

  // The check digit catches one swap.
  [[nodiscard]] bool doubts_number() const {
    const auto doubts = [](const Ink& ink) { return !ink.ruled_out && ink.doubtful_digits >= 2; };
    return doubts(inks_[0]) || doubts(inks_[1]);
  }

  // A bit for each length.
  [[nodiscard]] int doubtful_addons() const {
    int lengths = 0;
    for (const Ink& ink : inks_) lengths |= ink.ruled_out ? 0 : ink.doubtful_addons;
    return lengths;
  }

 private:
  struct Lean {
    bool against;        // the bars err the other way than this ink would make them
    bool as_if_swapped;  // it is a twin that this ink could have carried over the threshold
  };

  // The supposition that the whole symbol has too much ink, or that it has too little.
  struct Ink {
    // How far the bars are from 3.5 modules in this ink's direction, in half modules rounded down.
    [[nodiscard]] int sees(const Grade& grade) const {
      const int darkness = CharacterGrader::darkness_of(grade) / 8;
      return heavy ? darkness : -darkness - 1;
    }

    [[nodiscard]] Lean lean_of(const Character& character, const Grade& grade) const {
      const CharacterWidths widths = character_widths(character.digit, character.set_a ? 'A' : 'B');
      const int nominal = (heavy ? 1 : -1) * (2 * (widths[1] + widths[3]) - 7);
      // Blur draws the bars towards 3.5 modules, so those beyond that get half a module of grace.
      return {sees(grade) < (nominal > 0 ? nominal - 1 : nominal),
              has_twin(character.digit) && nominal > 0 && sees(grade) < nominal};
    }

    // Where the guard shows this ink, a twin near the threshold is put right, and one further from it is in doubt.
    [[nodiscard]] bool doubts(Lean lean) const { return lean.as_if_swapped && lean.against != shown; }

    bool heavy;
    bool shown = false;  // by the guard, at more than annex F allows
    bool ruled_out = false;
    int doubtful_digits = 0;
    int doubtful_addons = 0;
  };

  std::array<Ink, 2> inks_{{{false}, {true}}};
};

}  // namespace eanupc
