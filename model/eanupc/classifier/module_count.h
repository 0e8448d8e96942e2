#pragma once

namespace eanupc {

// Rounds an edge-to-similar-edge distance e to whole modules, by comparing x = 7 (2e - S) with 2S and 4S.
struct ModuleCount {
  bool negative;
  int magnitude;  // x, or -x - 1 if x is negative
  int modules;    // 2 to 5; 1 for less and 6 for more

  static constexpr ModuleCount of(int twice_distance, int character, bool ties_down = false) {
    const int x = 7 * (twice_distance - character) - (ties_down ? 1 : 0);
    const int magnitude = x < 0 ? -x - 1 : x;
    const int steps = magnitude >= 4 * character ? 2 : magnitude >= 2 * character ? 1 : 0;
    return {x < 0, magnitude, x < 0 ? 3 - steps : 4 + steps};
  }
};

}  // namespace eanupc
