// The impairments that `sweep` varies, one at a time.
#pragma once

#include "measure/tally.h"
#include "stimulus/random.h"

namespace eanupc {

// Scans, or frames, of each symbol.
inline constexpr int kSweptLooks = 8;

struct Sweep {
  const char* name;
  const char* label;
  std::vector<double> values;
  std::function<Tally(double value, Random& random)> trial;
};

std::vector<Sweep> sweeps_of(const Subject& subject);

}  // namespace eanupc
