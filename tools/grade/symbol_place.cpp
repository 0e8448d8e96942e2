#include "grade/symbol_place.h"

#include <algorithm>
#include <cmath>

#include "eanupc/symbology/layout.h"

namespace eanupc {
namespace {

SymbolPlace place_of(const ReferenceRead& read, const ProfileElements& elements) {
  const auto start_of = [&](int number) {
    const ProfileElement& element = elements.at(read.element(number));
    return read.reverse ? element.end : element.start;
  };
  const auto [first, last] = std::minmax({start_of(1), start_of(Layout(read.symbol.type).right_quiet_zone())});
  return {read.symbol, read.reverse, first, last, start_of(read.last())};
}

}  // namespace

double SymbolPlace::module() const { return (last - first) / Layout(symbol.type).modules(); }

bool SymbolPlace::has_layout_of(const Symbol& other) const {
  return Layout(symbol.type).characters() == Layout(other.type).characters();
}

std::vector<SymbolPlace> find_symbols(const Profile& profile) {
  if (profile.empty()) return {};
  const auto [darkest, lightest] = std::minmax_element(profile.begin(), profile.end());
  const double range = *lightest - *darkest;
  std::vector<SymbolPlace> places;  // in order
  const auto add = [&](const ProfileElements& elements) {
    for (const ReferenceRead& read : decode_elements(elements)) {
      const SymbolPlace place = place_of(read, elements);
      const auto next = std::partition_point(places.begin(), places.end(),
                                             [&](const SymbolPlace& known) { return known.last < place.first; });
      if (next == places.end() || next->first > place.last) {
        places.insert(next, place);
      } else if (next->symbol.gtin == place.symbol.gtin && next->symbol.addon.size() < place.symbol.addon.size()) {
        *next = place;  // an add-on that the global threshold loses must not go ungraded
      }
    }
  };
  add(split_at_threshold(profile, *darkest + range / 2));
  for (const double share : {0.25, 0.1, 0.03}) add(split_at_turns(profile, share * range));
  return places;
}

}  // namespace eanupc
