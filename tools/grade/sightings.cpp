#include "grade/sightings.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "eanupc/symbology/dimensions.h"
#include "eanupc/symbology/encoder.h"
#include "grade/outline.h"

namespace eanupc {
namespace {

constexpr std::size_t kMostSurveyed = 400;  // scans

bool overlap(const SymbolPlace& a, const SymbolPlace& b) { return a.first < b.last && b.first < a.last; }

enum class Bars { kMain, kAddon };

// Damage may have left no more than two characters. The long bars do not count, as they go on beside the digits.
bool look_alike(const Profile& known, const Profile& next, const SymbolPlace& place, Bars bars) {
  const double module = place.module();
  const double outer = (place.symbol.type == SymbolType::kUpcA ? 10 : 6) * module;
  double first = place.first + outer;
  double length = place.last - outer - first;
  if (bars == Bars::kAddon) {
    length = (9 * static_cast<double>(place.symbol.addon.size()) + 2) * module;
    first = std::max(place.far_end - (place.reverse ? 0 : length), 0.0);
  }
  if (correlation(known, next, first, first + length) >= 0.7) return true;
  const double piece = std::min(14 * module, length / 2);
  for (int number = 0; number <= static_cast<int>(2 * length / piece) - 2; ++number) {
    const double start = first + number * piece / 2;
    if (correlation(known, next, start, start + piece) >= 0.85) return true;
  }
  return false;
}

// Goes on from a sighting while the scans look like it, or decode, but not past `limit`.
std::size_t end_of_bars(const Surface& surface, const SeenPlace& from, int step, Bars bars, std::size_t limit) {
  const Profile known = surface.scan(from.scan);
  const auto is_same = [&](const SymbolPlace& place) {
    return overlap(place, from.place) && (bars == Bars::kMain || !place.symbol.addon.empty());
  };
  std::size_t scan = from.scan;
  for (; scan != limit; scan += step) {
    const Profile next = surface.scan(scan + step);
    if (look_alike(known, next, from.place, bars)) continue;
    const std::vector<SymbolPlace> places = find_symbols(next);
    if (std::none_of(places.begin(), places.end(), is_same)) break;
  }
  return scan;
}

ScanRange extent_of(const Surface& surface, const std::vector<SeenPlace>& seen, Bars bars) {
  return {end_of_bars(surface, seen.front(), -1, bars, 0),
          end_of_bars(surface, seen.back(), 1, bars, surface.scans() - 1)};
}

// Sorts the sightings of one number in an image by the label that they are of. A blank band parts two labels only if
// they would be too tall for one.
std::vector<std::vector<SeenPlace>> copies_among(const Surface& surface, const std::vector<SeenPlace>& seen) {
  constexpr double kTallest = 80;  // modules
  std::vector<std::vector<SeenPlace>> copies;
  for (const SeenPlace& each : seen) {
    const auto is_of = [&](const std::vector<SeenPlace>& copy) {
      return overlap(copy.back().place, each.place) &&
             (static_cast<double>(each.scan - copy.front().scan) < kTallest * each.place.module() ||
              end_of_bars(surface, copy.back(), 1, Bars::kMain, each.scan) == each.scan);
    };
    const auto copy = std::find_if(copies.rbegin(), copies.rend(), is_of);
    (copy == copies.rend() ? copies.emplace_back() : *copy).push_back(each);
  }
  return copies;
}

using SeenByNumber = std::map<std::string, std::vector<SeenPlace>>;

// Leaves out those that decode as another number in scans close by, and those less like it than the best.
std::vector<SeenPlace> outlines_of(const Surface& surface, const Symbol& wanted, const SeenByNumber& decoded) {
  std::vector<std::pair<SeenPlace, double>> outlines;
  double best = 0;
  for (const std::size_t scan : spread_over(0, static_cast<double>(surface.scans() - 1), kMostSurveyed)) {
    const std::optional<Outline> outline = find_outline(surface.scan(scan), wanted);
    const auto is_close = [&](const SeenPlace& other) {
      return overlap(other.place, outline->place) &&
             std::abs(static_cast<double>(other.scan) - static_cast<double>(scan)) < 20 * outline->place.module();
    };
    const auto has_close = [&](auto& number) {
      return std::any_of(number.second.begin(), number.second.end(), is_close);
    };
    if (!outline || std::any_of(decoded.begin(), decoded.end(), has_close)) continue;
    outlines.emplace_back(SeenPlace{scan, outline->place}, outline->likeness);
    best = std::max(best, outline->likeness);
  }
  std::vector<SeenPlace> seen;
  for (const auto& [place, likeness] : outlines) {
    if (likeness > best - 0.05) seen.push_back(place);
  }
  return seen;
}

Sightings choose_number(const Surface& surface, const std::optional<Symbol>& wanted) {
  SeenByNumber by_number;
  for (const std::size_t scan : spread_over(0, static_cast<double>(surface.scans() - 1), kMostSurveyed)) {
    for (const SymbolPlace& place : find_symbols(surface.scan(scan)))
      by_number[place.symbol.gtin].push_back({scan, place});
  }
  // Among many scans, one can pass for a UPC-E by chance.
  const auto is_chance = [&](const std::vector<SeenPlace>& seen) {
    return seen.size() == 1 && surface.scans() > kMostSurveyed / 4 && seen[0].place.symbol.type == SymbolType::kUpcE;
  };
  Sightings found;
  for (const auto& [gtin, seen] : by_number) {
    if (wanted ? gtin == wanted->gtin : seen.size() > found.seen.size() && !is_chance(seen)) found.seen = seen;
  }
  if (found.seen.empty() && wanted) {
    found.seen = outlines_of(surface, *wanted, by_number);
    found.number_decodes = false;
  }
  if (found.seen.empty()) return found;
  found.symbol = found.seen.front().place.symbol;
  // A misread is seen seldom.
  found.other_numbers = std::count_if(by_number.begin(), by_number.end(), [&](auto& number) {
    return number.first != found.symbol.gtin && 4 * number.second.size() > found.seen.size() &&
           !is_chance(number.second);
  });
  return found;
}

void choose_copy(const Surface& surface, Sightings& found) {
  const auto copies = copies_among(surface, found.seen);
  found.seen = *std::max_element(copies.begin(), copies.end(), [](auto& a, auto& b) { return a.size() < b.size(); });
  found.has_copies = copies.size() > 1;
}

// Where an add-on that decodes in no scan should be, after the usual gap.
void assume_addon(const Surface& surface, const std::string& addon, Sightings& found) {
  found.symbol.addon = addon;
  found.addon_is_assumed = true;
  const std::vector<int> widths = encode(found.symbol);
  for (SeenPlace& each : found.seen) {
    SymbolPlace& place = each.place;
    const double length = std::accumulate(widths.begin(), widths.end(), 0) * place.module();
    place.symbol.addon = addon;
    place.far_end = place.reverse ? place.last - length : place.first + length;
  }
  // Its digits stand above its bars. If there are no bars to follow, every scan must have it.
  const ScanRange bars = extent_of(surface, {found.middle()}, Bars::kAddon);
  found.addon_bars = 2 * (bars.last - bars.first) > found.bars.last - found.bars.first ? bars : found.bars;
}

// The one that is wanted, or else the one that is seen most often.
void choose_addon(const Surface& surface, const std::string& wanted, Sightings& found) {
  std::map<std::string, std::vector<SeenPlace>> by_addon;
  for (const SeenPlace& each : found.seen) by_addon[each.place.symbol.addon].push_back(each);
  by_addon.erase("");
  const auto is_rarer = [](auto& a, auto& b) { return a.second.size() < b.second.size(); };
  const auto addon =
      wanted.empty() ? std::max_element(by_addon.begin(), by_addon.end(), is_rarer) : by_addon.find(wanted);
  found.symbol.addon = addon == by_addon.end() ? "" : addon->first;
  if (addon != by_addon.end()) found.addon_bars = extent_of(surface, addon->second, Bars::kAddon);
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

std::optional<Sightings> find_sightings(const Surface& surface, const std::optional<Symbol>& wanted) {
  Sightings found = choose_number(surface, wanted);
  if (found.seen.empty()) return std::nullopt;
  if (surface.is_image()) choose_copy(surface, found);
  found.bars = extent_of(surface, found.seen, Bars::kMain);
  const std::string wanted_addon = wanted ? wanted->addon : "";
  choose_addon(surface, wanted_addon, found);
  if (!wanted_addon.empty() && !found.addon_bars) assume_addon(surface, wanted_addon, found);
  return found;
}

std::optional<double> gap_before_unread_addon(const Surface& surface, const Sightings& found) {
  constexpr double kNearestNeighbour = 17.5;  // two symbols' quiet zones are 18 modules
  if ((!found.symbol.addon.empty() && !found.addon_is_assumed) || found.symbol.type == SymbolType::kEan8)
    return std::nullopt;
  const SymbolPlace& place = found.middle().place;
  const Profile profile = surface.scan(found.middle().scan);
  const auto at = [&](double sample) {
    return profile.begin() + static_cast<std::ptrdiff_t>(std::clamp(sample, 0.0, static_cast<double>(profile.size())));
  };
  const auto [darkest, lightest] = std::minmax_element(at(place.first), at(place.last));
  const double reach = (kNearestNeighbour + 20) * place.module();  // to the end of the shortest add-on
  Profile beyond = place.reverse ? Profile(at(place.first - reach), at(place.first))
                                 : Profile(at(place.last), at(place.last + reach));
  if (place.reverse) std::reverse(beyond.begin(), beyond.end());
  std::vector<double> bars;  // their starts, in modules
  for (const ProfileElement& element : split_at_threshold(beyond, (*darkest + *lightest) / 2)) {
    if (element.bar && element.start > place.module()) bars.push_back(element.start / place.module());
  }
  return bars.size() >= 4 && bars.front() < kNearestNeighbour ? std::optional(bars.front()) : std::nullopt;
}

SymbolPlace Sightings::expected_in(std::size_t scan, std::size_t margin) const {
  const bool crosses_addon = addon_bars && scan >= addon_bars->first + margin && scan + margin <= addon_bars->last;
  const auto rank = [&](const SeenPlace& each) {
    return std::pair(crosses_addon && each.place.symbol != symbol,
                     std::max(each.scan, scan) - std::min(each.scan, scan));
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
    if (!overlap(place, expected) || !expected.has_layout_of(place.symbol)) continue;
    if (place.symbol.addon.size() == expected.symbol.addon.size()) return place;
    const auto main_end = [](const SymbolPlace& each) { return each.reverse ? each.first : each.last; };
    place.symbol.addon = expected.symbol.addon;
    place.far_end = main_end(place) + (place.reverse ? -1 : 1) * std::abs(expected.far_end - main_end(expected));
    return place;
  }
  return expected;
}

}  // namespace eanupc
