// The random cases of a regression. A case depends only on the seed and its index.
#pragma once

#include <cstdint>
#include <vector>

#include "eanupc/parameters.h"
#include "eanupc/signals.h"
#include "stimulus/synthesiser.h"

namespace eanupc {

inline constexpr int kScansInCase = 4;

enum class Quality {
  kClean,     // within the core's stated range: every scan must be read
  kImpaired,  // anything from slight faults to ruin
  kJunk,      // noise, bars of any width, and scans of a few samples
};

// One presentation, and how it is fed to the core.
struct Scenario {
  Quality quality = Quality::kClean;
  std::vector<Symbol> symbols;
  std::vector<bool> reversed;  // for each scan
  std::vector<std::vector<Level>> scans;
  Settings settings;
  double pitch = 0;         // samples a module
  bool cluttered = false;   // there are other bars beyond the quiet zones
  bool marks = true;        // scans end with a mark
  bool oscillates = false;  // odd scans are reverse sweeps
  bool rests = false;       // between scans, until the matcher is done
  int sample_clocks = 1;    // from one sample to the next, at least
  double gap_chance = 0;    // of an idle clock
  double stall_chance = 0;  // of result_ready being low
  bool disturbed = false;   // resets, enable, stray marks and settings change at random
};

Scenario make_scenario(const Parameters& parameters, Random& random);
Settings random_settings(Random& random);

}  // namespace eanupc
