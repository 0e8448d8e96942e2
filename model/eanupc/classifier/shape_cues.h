#pragma once

#include "eanupc/classifier/window.h"

namespace eanupc {

// Rough tests of shape, from which the finder tells where a symbol may be. Quiet zones are compared
// with the guard's inner pair, which is 2X whatever the ink spread: wide is over 5X, and tight over 2.5X.
struct ShapeCues {
  static Cues of(const Window& w) {
    const int character = w.character(0);
    const int growth = character - w.character(4);
    int cues = 0;
    if (w.reaches(7) && (growth < 0 ? -growth - 1 : growth) < character / 4) cues |= Cues::kSteady;
    if (w.reaches(2) && 4 * w.pair(0) > 5 * w.pair(1)) cues |= Cues::kWidening;
    if (w.reaches(2) && 8 * (w.width(0) - w.width(2)) > w.pair(0)) cues |= Cues::kGrowing;
    // An element that the scan's start or end cuts off may well be a quiet zone, so it counts as tight.
    if (w.reaches(3)) {
      if (4 * w.width(3) > 5 * w.pair(0) || !w.reaches(4)) cues |= Cues::kOpensTight;
      if (2 * w.width(3) > 5 * w.pair(0)) cues |= Cues::kOpensWide;
      if (4 * w.width(0) > 5 * w.pair(2) || w.ends_run()) cues |= Cues::kClosesTight;
      if (2 * w.width(0) > 5 * w.pair(2)) cues |= Cues::kClosesWide;
    }
    return {static_cast<std::uint8_t>(cues)};
  }
};

}  // namespace eanupc
