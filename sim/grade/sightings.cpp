#include "grade/sightings.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace eanupc {
namespace {

constexpr std::size_t kMostSurveyed = 400;  // scans

bool overlap(const SymbolPlace& a, const SymbolPlace& b) { return a.first < b.last && b.first < a.last; }

// Over the place of the main symbol.
double correlation(const Profile& a, const Profile& b, const SymbolPlace& place) {
  const std::size_t end = std::min({static_cast<std::size_t>(place.last), a.size(), b.size()});
  double count = 0;
  std::array<double, 2> sums{};
  std::array<double, 2> squares{};
  double products = 0;
  for (auto at = static_cast<std::size_t>(place.first); at < end; ++at) {
    ++count;
    sums = {sums[0] + a[at], sums[1] + b[at]};
    squares = {squares[0] + a[at] * a[at], squares[1] + b[at] * b[at]};
    products += a[at] * b[at];
  }
  const double spread = (count * squares[0] - sums[0] * sums[0]) * (count * squares[1] - sums[1] * sums[1]);
  return spread > 1e-9 ? (count * products - sums[0] * sums[1]) / std::sqrt(spread) : 0;
}

// Goes on from a sighting while the scans look like it, or decode. The guards alone, with digits between, do not.
std::size_t end_of_bars(const Surface& surface, const SeenPlace& from, int step) {
  constexpr double kAlike = 0.7;
  const Profile known = surface.scan(from.scan);
  std::size_t scan = from.scan;
  for (; scan + step < surface.scans(); scan += step) {
    const Profile next = surface.scan(scan + step);
    if (correlation(known, next, from.place) >= kAlike) continue;
    const std::vector<SymbolPlace> places = find_symbols(next);
    if (std::none_of(places.begin(), places.end(), [&](auto& place) { return overlap(place, from.place); })) break;
  }
  return scan;
}

template <class Value>
Value commonest(const std::map<Value, int>& counts) {
  return std::max_element(counts.begin(), counts.end(), [](auto& a, auto& b) { return a.second < b.second; })->first;
}

}  // namespace

std::vector<std::size_t> spread_over(double first, double last, std::size_t most) {
  const std::size_t count = std::min(most, static_cast<std::size_t>(std::lround(last) - std::lround(first) + 1));
  if (count < most) std::tie(first, last) = std::pair(std::round(first), std::round(last));
  std::vector<std::size_t> numbers(count);
  for (std::size_t at = 0; at < count; ++at)
    numbers[at] =
        std::lround(first + (last - first) * static_cast<double>(at) / std::max(static_cast<double>(count) - 1, 1.0));
  return numbers;
}

std::optional<Sightings> find_sightings(const Surface& surface, const std::string& gtin) {
  std::vector<SeenPlace> all;
  std::map<std::string, int> numbers;
  for (const std::size_t scan : spread_over(0, static_cast<double>(surface.scans() - 1), kMostSurveyed)) {
    for (const SymbolPlace& place : find_symbols(surface.scan(scan))) {
      all.push_back({scan, place});
      ++numbers[place.symbol.gtin];
    }
  }
  if (numbers.empty() || (!gtin.empty() && numbers.count(gtin) == 0)) return std::nullopt;
  const std::string chosen = gtin.empty() ? commonest(numbers) : gtin;
  Sightings found;
  std::map<std::string, int> addons;
  for (const SeenPlace& each : all) {
    if (each.place.symbol.gtin != chosen) continue;
    found.seen.push_back(each);
    if (!each.place.symbol.addon.empty()) ++addons[each.place.symbol.addon];
  }
  // A misread is seen seldom.
  found.other_numbers = std::count_if(numbers.begin(), numbers.end(), [&](auto& number) {
    return number.first != chosen && 4 * number.second > numbers[chosen];
  });
  found.symbol = found.seen.front().place.symbol;
  found.symbol.addon = addons.empty() ? "" : commonest(addons);
  found.first_scan = end_of_bars(surface, found.seen.front(), -1);
  found.last_scan = end_of_bars(surface, found.seen.back(), 1);
  return found;
}

SymbolPlace Sightings::expected_in(std::size_t scan, double margin) const {
  const auto has_addon = [&](const SeenPlace& each) { return !symbol.addon.empty() && each.place.symbol == symbol; };
  const auto first = std::find_if(seen.begin(), seen.end(), has_addon);
  const auto last = std::find_if(seen.rbegin(), seen.rend(), has_addon);
  const auto distance = [&](const SeenPlace& each) {
    return static_cast<double>(each.scan) - static_cast<double>(scan);
  };
  const bool crosses_addon = first != seen.end() && distance(*first) <= -margin && distance(*last) >= margin;
  const auto rank = [&](const SeenPlace& each) {
    return std::pair(crosses_addon && !has_addon(each), std::abs(distance(each)));
  };
  SymbolPlace place =
      std::min_element(seen.begin(), seen.end(), [&](auto& a, auto& b) { return rank(a) < rank(b); })->place;
  if (crosses_addon) return place;
  place.symbol.addon.clear();
  place.far_end = place.reverse ? place.first : place.last;
  return place;
}

SymbolPlace place_near(const Profile& profile, const SymbolPlace& expected) {
  for (SymbolPlace place : find_symbols(profile)) {
    if (!overlap(place, expected)) continue;
    if (place.symbol.addon.size() == expected.symbol.addon.size()) return place;
    const auto main_end = [](const SymbolPlace& each) { return each.reverse ? each.first : each.last; };
    place.symbol.addon = expected.symbol.addon;
    place.far_end = main_end(place) + (place.reverse ? -1 : 1) * std::abs(expected.far_end - main_end(expected));
    return place;
  }
  return expected;
}

}  // namespace eanupc
