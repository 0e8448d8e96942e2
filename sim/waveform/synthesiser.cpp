#include "waveform/synthesiser.h"

#include <algorithm>
#include <cmath>

#include "eanupc/symbology/encoder.h"

namespace eanupc {
namespace {

constexpr double kPaper = 0.9;

// Bars on paper. Places are in modules.
struct Print {
  std::vector<double> edges;  // even ones start a bar
  double length = 0;
  double symbols_start = 0;
  double symbols_end = 0;

  void add_element(double width) {
    if (length > 0) edges.push_back(length);
    length += width;
  }
  // How far along the symbols a place is, from 0 to 1.
  [[nodiscard]] double progress(double place) const {
    return symbols_end > symbols_start ? std::clamp((place - symbols_start) / (symbols_end - symbols_start), 0.0, 1.0)
                                       : 0;
  }
};

std::vector<double> clutter_widths(int bars, Random& random) {
  std::vector<double> widths(2 * static_cast<std::size_t>(bars));
  for (double& width : widths) width = random.uniform(0.6, 4.5);
  return widths;
}

Print lay_out(const std::vector<Symbol>& symbols, const ScanConditions& conditions, Random& random) {
  Print print;
  for (const double width : clutter_widths(conditions.clutter, random)) print.add_element(width);
  int least_quiet = 0;
  for (const Symbol& symbol : symbols) {
    const QuietZones quiet = quiet_zones(symbol.type);
    print.add_element(conditions.quiet.value_or(std::max(least_quiet, quiet.left) + 1));
    if (&symbol == &symbols.front()) print.symbols_start = print.length;
    for (const int width : encode(symbol, conditions.addon_gap)) print.add_element(width);
    print.symbols_end = print.length;
    least_quiet = symbol.addon.empty() ? quiet.right : kAddonQuietZone;
  }
  print.add_element(conditions.quiet.value_or(least_quiet + 1));
  for (const double width : clutter_widths(conditions.clutter, random)) print.add_element(width);
  return print;
}

void spoil(Print& print, const ScanConditions& conditions, Random& random) {
  double side = -0.5;
  for (double& edge : print.edges) {
    edge += side * conditions.ink + conditions.jitter * random.normal();
    side = -side;
  }
  // An edge that has passed the next leaves an element of no width.
  for (std::size_t i = 1; i < print.edges.size(); ++i) print.edges[i] = std::max(print.edges[i], print.edges[i - 1]);
  for (int speck = 0; speck < conditions.specks; ++speck) {
    const double place = random.uniform(print.symbols_start, print.symbols_end);
    print.edges.push_back(place);
    print.edges.push_back(place + random.uniform(0.1, 0.5));
  }
  std::sort(print.edges.begin(), print.edges.end());
}

// The area under a blurred step, up to `place` from its edge. The spot is a quadratic B-spline, which is
// close to a Gaussian and needs no library function.
double area_under_step(double place, double blur) {
  const double reach = 3 * blur;
  if (place >= reach) return place;
  if (place <= -reach) return 0;
  const auto quartic = [](double x) { return x > 0 ? x * x * x * x : 0; };
  const double x = (place + reach) / (2 * blur);
  return (quartic(x) - 3 * quartic(x - 1) + 3 * quartic(x - 2)) * blur / 12;
}

// The share of ink that the spot sees as it moves from one place to another.
class Spot {
 public:
  Spot(const std::vector<double>& edges, double blur) : edges_(edges), blur_(blur) {}

  double ink_between(double from, double to) {
    while (passed_ < edges_.size() && edges_[passed_] < from - 3 * blur_) ++passed_;
    auto ink = static_cast<double>(passed_ % 2);
    for (std::size_t i = passed_; i < edges_.size() && edges_[i] < to + 3 * blur_; ++i) {
      const double step =
          (area_under_step(to - edges_[i], blur_) - area_under_step(from - edges_[i], blur_)) / (to - from);
      ink += i % 2 == 0 ? step : -step;
    }
    return ink;
  }

 private:
  const std::vector<double>& edges_;
  double blur_;
  std::size_t passed_ = 0;
};

Scan scan(Print print, const ScanConditions& conditions, Random& random) {
  spoil(print, conditions, random);
  Spot spot(print.edges, conditions.blur);
  Scan samples;
  double place = -random.uniform() / conditions.pitch;
  while (place < print.length) {
    const double progress = print.progress(place);
    const double next = place + (1 + (conditions.speed - 1) * progress) / conditions.pitch;
    const double light = (1 + (conditions.light - 1) * progress) / std::max(conditions.light, 1.0);
    const double ink = spot.ink_between(place, next);
    const double level = light * (kPaper - conditions.contrast * (conditions.inverse ? 1 - ink : ink));
    const double noise = conditions.noise > 0 ? conditions.noise * random.normal() : 0;
    samples.push_back(static_cast<std::uint16_t>(std::lround(kFullScale * std::clamp(level + noise, 0.0, 1.0))));
    place = next;
  }
  if (conditions.reverse) std::reverse(samples.begin(), samples.end());
  return samples;
}

std::string random_digits(int count, Random& random) {
  std::string digits;
  while (count-- > 0) digits += static_cast<char>('0' + random.integer(0, 9));
  return digits;
}

}  // namespace

Scan synthesise(const std::vector<Symbol>& symbols, const ScanConditions& conditions, Random& random) {
  return scan(lay_out(symbols, conditions, random), conditions, random);
}

Scan synthesise_widths(const std::vector<double>& widths, const ScanConditions& conditions, Random& random) {
  Print print;
  for (const double width : widths) print.add_element(width);
  print.symbols_start = widths.front();
  print.symbols_end = print.length - widths.back();
  return scan(print, conditions, random);
}

Symbol random_symbol(SymbolType type, int addon_digits, Random& random) {
  std::string digits = random_digits(type == SymbolType::kUpcE ? 6 : type == SymbolType::kEan8 ? 7 : 11, random);
  if (type == SymbolType::kEan13) digits.insert(0, std::to_string(random.integer(1, 9)));
  Symbol symbol = parse_symbol(digits, type);
  if (type != SymbolType::kEan8) symbol.addon = random_digits(addon_digits, random);
  return symbol;
}

}  // namespace eanupc
