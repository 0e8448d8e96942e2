#include "waveform/converter.h"

#include <algorithm>

namespace eanupc {
namespace {

// The peaks and valleys, in turn, that stand a fifth of the scan's range apart.
std::vector<std::size_t> extremes_of(const Scan& scan) {
  const auto [darkest, lightest] = std::minmax_element(scan.begin(), scan.end());
  const int hysteresis = (*lightest - *darkest) / 5;
  std::vector<std::size_t> extremes;
  std::size_t peak = 0;
  std::size_t valley = 0;
  int heading = 0;
  for (std::size_t i = 0; i < scan.size(); ++i) {
    if (scan[i] > scan[peak]) peak = i;
    if (scan[i] < scan[valley]) valley = i;
    if (heading >= 0 && scan[i] + hysteresis < scan[peak]) {
      extremes.push_back(peak);
      heading = -1;
      valley = i;
    } else if (heading <= 0 && scan[i] - hysteresis > scan[valley]) {
      extremes.push_back(valley);
      heading = 1;
      peak = i;
    }
  }
  if (heading != 0) extremes.push_back(heading > 0 ? peak : valley);
  return extremes;
}

// Switches half-way between each peak and valley. A signal of two levels passes unchanged.
std::vector<Level> digitise(const Scan& scan) {
  const std::vector<std::size_t> extremes = extremes_of(scan);
  std::vector<Level> bits;
  bool light = extremes.empty() || scan[extremes[0]] > scan[extremes[1]];
  for (std::size_t next = 1; next < extremes.size(); ++next, light = !light) {
    const int middle = (scan[extremes[next - 1]] + scan[extremes[next]]) / 2;
    std::size_t edge = extremes[next - 1];
    while ((scan[edge] > middle) == light) ++edge;
    bits.resize(edge, light ? 1 : 0);
  }
  bits.resize(scan.size(), light ? 1 : 0);
  return bits;
}

}  // namespace

std::vector<Level> convert(const Scan& scan, int sample_bits) {
  if (scan.empty()) return {};
  if (sample_bits == 1) return digitise(scan);
  std::vector<Level> levels(scan.size());
  std::transform(scan.begin(), scan.end(), levels.begin(), [&](int sample) { return sample >> (16 - sample_bits); });
  return levels;
}

}  // namespace eanupc
