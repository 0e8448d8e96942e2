#pragma once

#include <array>

#include "eanupc/matcher/correlator.h"
#include "eanupc/matcher/layouts.h"

namespace eanupc {

// The cheapest way along a candidate: an offset and a pattern for each character.
struct Path {
  struct Step {
    int offset;
    WindowFit fit;
  };

  MatchPass pass;
  bool complete = false;
  int middle = 0;  // of an EAN-13: the offset at its centre guard, in eighths of a module
  std::array<Step, 12> steps{};
};

// Finds that path by Viterbi's method. A path costs its misfits, and a penalty for each change of offset.
class OffsetSearch {
 public:
  static constexpr int kNoBound = 4095;

  // It gives up at a character that takes the cost past a limit, or up to `bound`.
  static Path run(const Grid& grid, MatchLayout layout, bool reverse, int look, int bound, Schedule& schedule);
};

}  // namespace eanupc
