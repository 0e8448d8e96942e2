#include "eanupc/matcher/patterns.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "eanupc/symbology/tables.h"

namespace eanupc {
namespace {

// Distances here are in 32nds of a module.
constexpr int kModule = 32;
constexpr int kInkShift = 5;  // of each edge

// A parabolic spot crossing an edge. It has wholly crossed at `reach`.
std::int64_t step_response(std::int64_t distance, std::int64_t reach) {
  const std::int64_t x = std::clamp(distance, -reach, reach);
  return x * (3 * reach * reach - x * x);
}

// The module before a character is dark and the one after it is light. Those beyond are unknown, and taken as grey.
std::int64_t level_at(int place, const CharacterWidths& widths, int look) {
  const int reach = (3 + 2 * blur_of(look)) * kModule / 4;
  const int growth = std::array{0, kInkShift, -kInkShift}.at(ink_of(look));
  std::int64_t level = -step_response(place + kModule, reach) - step_response(place - 8 * kModule, reach);
  int edge = 0;
  for (std::size_t element = 0; element <= widths.size(); ++element) {
    const int rise = element % 2 == 0 ? 1 : -1;
    level += step_response(place - edge - rise * growth, reach) * 2 * rise;
    if (element < widths.size()) edge += widths[element] * kModule;
  }
  return level;
}

std::int64_t rounded_quotient(std::int64_t dividend, std::int64_t divisor) {
  return (2 * dividend + (dividend < 0 ? -divisor : divisor)) / (2 * divisor);
}

Pattern make_pattern(int pattern, int look) {
  const CharacterWidths widths = character_widths(digit_of(pattern), is_set_b(pattern) ? 'B' : 'A');
  std::array<std::int64_t, kWindowPoints> levels{};
  for (int point = 0; point < kWindowPoints; ++point)
    levels[point] = level_at((2 * point - 1) * kModule / 4, widths, look);
  const std::int64_t sum = std::accumulate(levels.begin(), levels.end(), std::int64_t{0});
  for (std::int64_t& level : levels) level = kWindowPoints * level - sum;
  const std::int64_t energy = std::inner_product(levels.begin(), levels.end(), levels.begin(), std::int64_t{0});
  const auto norm = static_cast<std::int64_t>(std::sqrt(static_cast<double>(energy)));

  // Rounding the running sum, and not each point, keeps the total at zero.
  Pattern points{};
  std::int64_t exact = 0;
  std::int64_t given = 0;
  for (int point = 0; point < kWindowPoints; ++point) {
    exact += levels[point] * kPatternNorm;
    points[point] = static_cast<std::int16_t>(rounded_quotient(exact, norm) - given);
    given += points[point];
  }
  return points;
}

}  // namespace

const std::array<Pattern, kPatterns>& patterns_of(int look) {
  static const auto kAll = [] {
    std::array<std::array<Pattern, kPatterns>, kLooks> all{};
    for (int each = 0; each < kLooks; ++each) {
      for (int pattern = 0; pattern < kPatterns; ++pattern) all[each][pattern] = make_pattern(pattern, each);
    }
    return all;
  }();
  return kAll.at(look);
}

}  // namespace eanupc
