#include "stimulus/synthesiser.h"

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

// The share of ink that the spot sees as it moves along the print. The spot is a quadratic B-spline, which is
// close to a Gaussian and needs no library function.
class Spot {
 public:
  Spot(const std::vector<double>& edges, double blur, double place)
      : edges_(edges), blur_(blur), per_knot_(blur > 0 ? 0.5 / blur : 0), place_(place), ink_(ink_before(place)) {}

  double move_to(double place) {
    const double ink = ink_before(place);
    const double share = (ink - ink_) / (place - place_);
    place_ = place;
    ink_ = ink;
    return share;
  }

 private:
  // The blurred ink up to a place. Edges that the spot has left behind count as sharp.
  double ink_before(double place) {
    const double reach = 3 * blur_;
    for (; passed_ < edges_.size() && edges_[passed_] <= place - reach; ++passed_)
      passed_ink_ += passed_ % 2 == 0 ? -edges_[passed_] : edges_[passed_];
    double ink = passed_ink_ + (passed_ % 2 == 0 ? 0 : place);
    for (std::size_t i = passed_; i < edges_.size() && edges_[i] < place + reach; ++i) {
      const double x = (place - edges_[i] + reach) * per_knot_;
      const double area = (quartic(x) - 3 * quartic(x - 1) + 3 * quartic(x - 2)) * (blur_ * (1.0 / 12));
      ink += i % 2 == 0 ? area : -area;
    }
    return ink;
  }

  // x^4, or 0 below zero.
  static double quartic(double x) {
    const double square = 0.5 * x * (x + std::abs(x));
    return square * square;
  }

  const std::vector<double>& edges_;
  double blur_;
  double per_knot_;
  std::size_t passed_ = 0;
  double passed_ink_ = 0;
  double place_;
  double ink_;
};

// An AC-coupled amplifier, whose output returns to mid-scale. Its gain is a half, so that it never clips.
void couple(std::vector<double>& levels, double time_constant) {
  double charge = levels.front();
  for (double& level : levels) {
    const double output = 0.5 + 0.5 * (level - charge);
    charge += (level - charge) / std::max(time_constant, 1.0);
    level = output;
  }
}

Scan scan(Print print, const ScanConditions& conditions, Random& random) {
  spoil(print, conditions, random);
  double place = -random.uniform() / conditions.pitch;
  Spot spot(print.edges, conditions.blur, place);
  std::vector<double> levels;
  levels.reserve(static_cast<std::size_t>(print.length * conditions.pitch) + 2);
  const double stride = 1 / conditions.pitch;
  const double brightest = 1 / std::max(conditions.light, 1.0);
  while (place < print.length) {
    const double progress = print.progress(place);
    place += (1 + (conditions.speed - 1) * progress) * stride;
    const double light = (1 + (conditions.light - 1) * progress) * brightest;
    const double ink = spot.move_to(place);
    levels.push_back(light * (kPaper - conditions.contrast * (conditions.inverse ? 1 - ink : ink)));
  }
  // The amplifier follows time, so it comes after the direction.
  if (conditions.reverse) std::reverse(levels.begin(), levels.end());
  if (conditions.droop) couple(levels, *conditions.droop * conditions.pitch);

  Scan samples(levels.size());
  std::transform(levels.begin(), levels.end(), samples.begin(), [&](double level) {
    const double noise = conditions.noise > 0 ? conditions.noise * random.normal() : 0;
    return static_cast<std::uint16_t>(std::floor(kFullScale * std::clamp(level + noise, 0.0, 1.0) + 0.5));
  });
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
