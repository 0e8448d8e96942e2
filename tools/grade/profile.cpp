#include "grade/profile.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "eanupc/symbology/layout.h"

namespace eanupc {
namespace {

// Of the places where the profile passes half-way between two extremes, the nearest to `expected`.
double edge_between(const Profile& profile, std::size_t first, std::size_t second, double expected) {
  const double level = (profile[first] + profile[second]) / 2;
  double nearest = -1;
  for (std::size_t at = first; at < second; ++at) {
    if ((profile[at] > level) == (profile[at + 1] > level)) continue;
    const double place = static_cast<double>(at) + 0.5 + (level - profile[at]) / (profile[at + 1] - profile[at]);
    if (nearest < 0 || std::abs(place - expected) < std::abs(nearest - expected)) nearest = place;
  }
  return nearest < 0 ? expected : nearest;
}

// Each element's start is a first guess.
ProfileElements with_edges(const Profile& profile, ProfileElements elements) {
  for (std::size_t next = 1; next < elements.size(); ++next) {
    elements[next - 1].end = elements[next].start =
        edge_between(profile, elements[next - 1].extreme, elements[next].extreme, elements[next].start);
  }
  if (!elements.empty()) elements.back().end = static_cast<double>(profile.size());
  return elements;
}

void note_extreme(const Profile& profile, ProfileElement& element, std::size_t at) {
  if (element.bar ? profile[at] < profile[element.extreme] : profile[at] > profile[element.extreme])
    element.extreme = at;
}

// Texture, and parts of a longer symbol, often pass the few checks of a short one.
bool is_credible(const ReferenceRead& read, const std::vector<std::int64_t>& widths) {
  const Layout layout(read.symbol.type);
  if (layout.characters() == 12) return true;
  std::vector<std::int64_t> characters = read.character_widths(widths);
  characters.resize(layout.characters());
  const auto differ = [](std::int64_t a, std::int64_t b) { return 5 * std::abs(a - b) > std::max(a, b); };
  // Over 2.5 modules.
  const auto is_quiet = [&](int zone, std::int64_t character) {
    return 14 * widths.at(read.element(zone)) > 5 * character;
  };
  return std::adjacent_find(characters.begin(), characters.end(), differ) == characters.end() &&
         is_quiet(0, characters.front()) && is_quiet(layout.right_quiet_zone(), characters.back());
}

}  // namespace

double correlation(const Profile& a, const Profile& b, double first, double last) {
  const std::size_t end = std::min({static_cast<std::size_t>(last), a.size(), b.size()});
  double count = 0;
  std::array<double, 2> sums{};
  std::array<double, 2> squares{};
  double products = 0;
  for (auto at = static_cast<std::size_t>(first); at < end; ++at) {
    ++count;
    sums = {sums[0] + a[at], sums[1] + b[at]};
    squares = {squares[0] + a[at] * a[at], squares[1] + b[at] * b[at]};
    products += a[at] * b[at];
  }
  const double spread = (count * squares[0] - sums[0] * sums[0]) * (count * squares[1] - sums[1] * sums[1]);
  return spread > 1e-9 ? (count * products - sums[0] * sums[1]) / std::sqrt(spread) : 0;
}

ProfileElements split_at_threshold(const Profile& profile, double threshold) {
  ProfileElements elements;
  for (std::size_t at = 0; at < profile.size(); ++at) {
    const bool bar = profile[at] < threshold;
    if (elements.empty() || elements.back().bar != bar) elements.push_back({bar, static_cast<double>(at), 0, at});
    note_extreme(profile, elements.back(), at);
  }
  return with_edges(profile, std::move(elements));
}

ProfileElements split_at_turns(const Profile& profile, double swing) {
  if (profile.empty()) return {};
  // A start in the dark gives a first space of next to no width.
  ProfileElements elements{{false, 0, 0, 0}};
  for (std::size_t at = 1; at < profile.size(); ++at) {
    ProfileElement& latest = elements.back();
    note_extreme(profile, latest, at);
    if (std::abs(profile[at] - profile[latest.extreme]) > swing)
      elements.push_back({!latest.bar, static_cast<double>(at), 0, at});
  }
  return with_edges(profile, std::move(elements));
}

std::int64_t in_fine_units(double width) { return std::llround(width * (1 << 16)); }

std::vector<ReferenceRead> decode_elements(const ProfileElements& elements) {
  std::vector<std::int64_t> widths;
  widths.reserve(elements.size());
  for (const ProfileElement& element : elements) widths.push_back(in_fine_units(element.width()));
  const std::vector<ReferenceRead> all =
      reference_decode(widths, !elements.empty() && elements[0].bar, QuietRule::kNone);
  const auto span = [](const ReferenceRead& read) { return std::minmax({read.origin, read.element(read.last())}); };
  std::vector<ReferenceRead> whole;
  for (auto read = all.begin(); read != all.end(); ++read) {
    // They come in the order of their ends, so only neighbours can overlap.
    const auto holds_it = [&](const ReferenceRead& other) {
      return other.last() > read->last() && span(other).first < span(*read).second &&
             span(other).second > span(*read).first;
    };
    if (is_credible(*read, widths) && std::none_of(read - std::min<std::ptrdiff_t>(read - all.begin(), 4),
                                                   read + std::min<std::ptrdiff_t>(all.end() - read, 5), holds_it))
      whole.push_back(*read);
  }
  return whole;
}

}  // namespace eanupc
