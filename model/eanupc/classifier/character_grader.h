#pragma once

#include <algorithm>

#include "eanupc/classifier/character_decoder.h"
#include "eanupc/common/fraction.h"

namespace eanupc {

// Measures a legal character more finely than the decode needs, for margins and ink correction.
class CharacterGrader {
 public:
  static Grade grade(const CharacterDecoder& character) {
    const int margin =
        std::min(clearance(character.newest_pair, character.width), clearance(character.middle_pair, character.width));
    const int sixteenths = fraction(character.bars.magnitude, 8 * character.width, 6);
    const int darkness = character.bars.negative ? -sixteenths - 1 : sixteenths;
    return {true, static_cast<std::uint8_t>(margin), static_cast<std::uint8_t>(darkness & 0x7F)};
  }

  static int darkness_of(const Grade& grade) { return grade.darkness < 64 ? grade.darkness : grade.darkness - 128; }

 private:
  // From a pair to the nearest of RT2 to RT4, in 32nds of a module.
  static int clearance(const ModuleCount& pair, int character) {
    const int from_centre = fraction(pair.magnitude, 4 * character, 6);
    return from_centre < 32 ? std::min(from_centre, 31 - from_centre) : std::min(from_centre - 32, 15);
  }
};

}  // namespace eanupc
