#pragma once

#include <string>
#include <vector>

#include "measure/tally.h"

namespace eanupc {

struct SweepPoint {
  double value;
  Tally tally;
};

// An SVG of read rates, and under it of wrong reads, against one impairment. The points are evenly spaced,
// and there are at least two.
std::string plot_envelope(const std::string& title, const std::string& axis, const std::vector<SweepPoint>& points);

}  // namespace eanupc
