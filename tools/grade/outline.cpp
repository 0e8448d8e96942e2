#include "grade/outline.h"

#include <algorithm>
#include <numeric>

#include "eanupc/symbology/encoder.h"
#include "eanupc/symbology/layout.h"

namespace eanupc {
namespace {

// A 1 for each light module.
Profile modules_of(const Symbol& symbol) {
  Profile modules;
  bool light = false;
  for (const int width : encode(symbol)) {
    modules.insert(modules.end(), width, light ? 1 : 0);
    light = !light;
  }
  return modules;
}

double likeness_of(const Profile& profile, const SymbolPlace& place, const Profile& modules) {
  const auto start_of = [&](std::size_t module) {
    return profile.begin() + static_cast<std::ptrdiff_t>(place.first + static_cast<double>(module) * place.module());
  };
  Profile means(modules.size());
  for (std::size_t at = 0; at < means.size(); ++at) {
    const auto end = std::max(start_of(at + 1), start_of(at) + 1);
    means[at] = std::accumulate(start_of(at), end, 0.0) / static_cast<double>(end - start_of(at));
  }
  if (place.reverse) std::reverse(means.begin(), means.end());
  return correlation(means, modules, 0, static_cast<double>(modules.size()));
}

}  // namespace

std::optional<Outline> find_outline(const Profile& profile, Symbol symbol) {
  constexpr double kLeastLikeness = 0.7;
  constexpr double kLeastQuiet = 5;  // modules; no space within a symbol is as wide
  if (profile.empty()) return std::nullopt;
  symbol.addon.clear();
  const Profile modules = modules_of(symbol);
  const auto count = static_cast<std::size_t>(Layout(symbol.type).right_quiet_zone());
  const auto [darkest, lightest] = std::minmax_element(profile.begin(), profile.end());
  const ProfileElements elements = split_at_turns(profile, (*lightest - *darkest) / 10);

  std::optional<Outline> best;
  for (std::size_t before = 0; before < elements.size(); before += 2) {
    // Damage may have taken or added elements.
    for (std::size_t after = before + count / 4 * 2; after < std::min(before + 2 * count, elements.size());
         after += 2) {
      for (const bool reverse : {false, true}) {
        const double first = elements[before].end;
        const double last = elements[after].start;
        const SymbolPlace place{symbol, reverse, first, last, reverse ? first : last};
        if (std::min(elements[before].width(), elements[after].width()) < kLeastQuiet * place.module()) continue;
        const double likeness = likeness_of(profile, place, modules);
        if (likeness > (best ? best->likeness : kLeastLikeness)) best = {place, likeness};
      }
    }
  }
  return best;
}

}  // namespace eanupc
