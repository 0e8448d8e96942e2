#include "stimulus/sheet.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "eanupc/symbology/dimensions.h"

namespace eanupc {
namespace {

constexpr int kStepsInModule = 8;
constexpr double kLetterHeight = 7;

}  // namespace

Sheet Sheet::label(const Symbol& symbol, double bar_height, double ink, int addon_gap) {
  const std::vector<double> widths = printed_widths(symbol, addon_gap);
  const std::vector<int> main = encode({symbol.type, symbol.gtin, "", symbol.upce});
  const double half = std::accumulate(main.begin(), main.end(), 0) / 2.0;

  Sheet sheet;
  sheet.left = -half - widths.front() - 1;
  sheet.right = sheet.left + std::accumulate(widths.begin(), widths.end(), 2.0);
  sheet.top = -bar_height / 2 - 3;
  sheet.bottom = bar_height / 2 + kLetterHeight + 4;

  std::vector<Bar> bars;
  double x = -half;
  for (std::size_t element = 1; element + 1 < widths.size(); x += widths[element++]) {
    if (element % 2 == 1) bars.push_back({x - ink / 2, x + widths[element] + ink / 2});
  }
  // An add-on's digits stand above it, so its bars start lower.
  const double addon_top = -bar_height / 2 + std::min(kLetterHeight + 2, bar_height / 4);
  sheet.add_strip(addon_top, bar_height / 2, bars);
  bars.resize((main.size() + 1) / 2);
  sheet.add_strip(-bar_height / 2, addon_top, bars);

  Random digits(1);
  sheet.add_line_of_text(-half + 4, half - 4, bar_height / 2 + 1, digits);
  return sheet;
}

Sheet Sheet::stripes(double width, double height, Random& random) {
  Sheet sheet;
  sheet.left = -(sheet.right = width / 2);
  sheet.top = -(sheet.bottom = height / 2);
  std::vector<Bar> bars;
  double x = sheet.left;
  while (x < sheet.right) {
    bars.push_back({x, x + random.uniform(1, 3)});
    x = bars.back().right + random.uniform(1, 3);
  }
  sheet.add_strip(sheet.top, sheet.bottom, bars);
  return sheet;
}

Sheet Sheet::text(double width, double height, Random& random) {
  Sheet sheet;
  sheet.left = -(sheet.right = width / 2);
  sheet.top = -(sheet.bottom = height / 2);
  const double line_pitch = kLetterHeight + 3;
  for (int line = 0; (line + 1) * line_pitch < height; ++line)
    sheet.add_line_of_text(sheet.left + 2, sheet.right - 2, sheet.top + 2 + line * line_pitch, random);
  return sheet;
}

// Each letter is some of the strokes of a seven-segment display.
void Sheet::add_line_of_text(double from, double to, double line_top, Random& random) {
  constexpr int kLetterPitch = 7;
  constexpr double kLetterWidth = 5;
  double y = line_top;
  for (const int height : {1, 2, 1, 2, 1}) {
    std::vector<Bar> strokes;
    for (int letter = 0; from + letter * kLetterPitch + kLetterWidth <= to; ++letter) {
      const double x = from + letter * kLetterPitch;
      if (height == 1 && random.chance(0.7)) strokes.push_back({x, x + kLetterWidth});
      if (height == 2 && random.chance(0.7)) strokes.push_back({x, x + 1});
      if (height == 2 && random.chance(0.7)) strokes.push_back({x + kLetterWidth - 1, x + kLetterWidth});
    }
    add_strip(y, y + height, strokes);
    y += height;
  }
}

void Sheet::add_strip(double strip_top, double strip_bottom, const std::vector<Bar>& bars) {
  const int steps = static_cast<int>(std::ceil((right - left) * kStepsInModule)) + 1;
  std::vector<float> ink(steps + 1);
  for (const Bar& bar : bars) {
    const double from = std::max(bar.left - left, 0.0) * kStepsInModule;
    const double to = std::min((bar.right - left) * kStepsInModule, static_cast<double>(steps));
    for (int step = static_cast<int>(from); step < to; ++step)
      ink[step + 1] += static_cast<float>(std::min(to, step + 1.0) - std::max<double>(from, step));
  }
  std::partial_sum(ink.begin(), ink.end(), ink.begin());
  strips_.push_back({strip_top, strip_bottom, ink});
}

double Sheet::ink_at(double x, double y, double width) const {
  const auto strip =
      std::find_if(strips_.begin(), strips_.end(), [&](const Strip& each) { return y >= each.top && y < each.bottom; });
  if (strip == strips_.end()) return 0;
  const auto ink_before = [&](double place) {
    const double steps = (std::clamp(place, left, right) - left) * kStepsInModule;
    const auto step = static_cast<std::size_t>(steps);
    const std::vector<float>& sums = strip->ink_before;
    return sums[step] + (sums[step + 1] - sums[step]) * (steps - static_cast<double>(step));
  };
  return (ink_before(x + width / 2) - ink_before(x - width / 2)) / (width * kStepsInModule);
}

}  // namespace eanupc
