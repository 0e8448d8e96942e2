#include "eanupc/matcher/patterns.h"

#include <cmath>
#include <numeric>

#include "eanupc/symbology/tables.h"
#include "support/catch.h"

namespace eanupc {
namespace {

// The print at a place in modules: 1 for light, -1 for dark, and 0 where it is not known.
double print_at(double place, const CharacterWidths& widths, double growth) {
  if (place < -1 || place > 8) return 0;
  const double second_bar = widths[0] + widths[1] + widths[2];
  const auto in_bar = [&](double first, double last) { return place > first - growth && place < last + growth; };
  return in_bar(-2, 0) || in_bar(widths[0], widths[0] + widths[1]) || in_bar(second_bar, 7) ? -1 : 1;
}

// By numerical integration over a parabolic spot, which is not how the model does it.
std::array<double, kWindowPoints> exact_pattern(int pattern, int look) {
  const CharacterWidths widths = character_widths(digit_of(pattern), is_set_b(pattern) ? 'B' : 'A');
  const double reach = 0.75 + 0.5 * blur_of(look);
  const double growth = std::array{0.0, 5 / 32.0, -5 / 32.0}.at(ink_of(look));
  std::array<double, kWindowPoints> levels{};
  for (int point = 0; point < kWindowPoints; ++point) {
    for (int step = -1000; step < 1000; ++step) {
      const double across = (step + 0.5) / 1000;
      levels[point] += (1 - across * across) * print_at(0.5 * point - 0.25 + across * reach, widths, growth);
    }
  }
  const double mean = std::accumulate(levels.begin(), levels.end(), 0.0) / kWindowPoints;
  for (double& level : levels) level -= mean;
  const double norm = std::sqrt(std::inner_product(levels.begin(), levels.end(), levels.begin(), 0.0));
  for (double& level : levels) level *= kPatternNorm / norm;
  return levels;
}

TEST_CASE("Each of the matcher's patterns is its character seen through a spot, with no mean") {
  for (int look = 0; look < kLooks; ++look) {
    for (int pattern = 0; pattern < kPatterns; ++pattern) {
      CAPTURE(look, pattern);
      const Pattern& points = patterns_of(look)[pattern];
      const auto exact = exact_pattern(pattern, look);
      CHECK(std::accumulate(points.begin(), points.end(), 0) == 0);
      for (int point = 0; point < kWindowPoints; ++point) CHECK(std::abs(points[point] - exact[point]) < 2);
    }
  }
}

}  // namespace
}  // namespace eanupc
