#pragma once

#include <algorithm>

#include "eanupc/classifier/character_decoder.h"
#include "eanupc/common/fraction.h"

namespace eanupc {

// Measures a legal character more finely than the decode needs, for margins and ink correction.
class CharacterGrader {
 public:
  static Grade grade(const CharacterDecoder& character, bool has_faint_element) {
    const int margin =
        std::min(clearance(character.newest_pair, character.width), clearance(character.middle_pair, character.width));
    const int sixteenths = fraction(character.bars.magnitude, 8 * character.width, 6);
    const int darkness = character.bars.negative ? -sixteenths - 1 : sixteenths;
    return {true, static_cast<std::uint8_t>(margin), static_cast<std::uint8_t>(darkness & 0x7F),
            !has_faint_element && character.width >= kLeastCrispWidth};
  }

  // All that a core without grading measures.
  static Grade coarse_grade(const CharacterDecoder& character) {
    const int halves = std::min(character.bars.magnitude / character.width, 3);
    return {true, 0, static_cast<std::uint8_t>(8 * (character.bars.negative ? -halves - 1 : halves) & 0x7F)};
  }

  static int darkness_of(const Grade& grade) { return grade.darkness < 64 ? grade.darkness : grade.darkness - 128; }

 private:
  static constexpr int kLeastCrispWidth = 8 * 16;  // which four elements of a guard have at 4 samples a module

  // From a pair to the nearest of RT2 to RT4, in 32nds of a module.
  static int clearance(const ModuleCount& pair, int character) {
    const int from_centre = fraction(pair.magnitude, 4 * character, 6);
    return from_centre < 32 ? std::min(from_centre, 31 - from_centre) : std::min(from_centre - 32, 15);
  }
};

}  // namespace eanupc
