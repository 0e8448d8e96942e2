#include "eanupc/imager/edge_vector.h"

#include <algorithm>
#include <cmath>

namespace eanupc::imager {

EdgeVectors::EdgeVectors() {
  // The length grows from 0 at one grey level a pixel to 7 at three, and stays there: faint bars count as much as bold
  // print. A step of the table is 0.4 grey levels a pixel.
  constexpr double kLength = 7;
  constexpr double kFaintest = 2.5 * 2.5;
  constexpr double kBoldest = 7.5 * 7.5;
  const auto middle_of = [](int step) { return step == 0 ? 0 : step + 0.5; };

  for (int index = 1; index < kSteps * kSteps; ++index) {
    const double a = middle_of(index / kSteps);
    const double b = middle_of(index % kSteps);
    const double square = a * a + b * b;
    const double boldness = std::clamp(square, kFaintest, kBoldest) - kFaintest;
    const auto component = [&](double part) {
      return static_cast<std::int8_t>(std::lround(kLength * boldness * part / ((kBoldest - kFaintest) * square)));
    };
    table_[index] = {component(a * a - b * b), component(2 * a * b)};
  }
  for (std::size_t excess = 1; excess < halvings_.size(); ++excess) halvings_[excess] = halvings_[excess / 2] + 1;
}

}  // namespace eanupc::imager
