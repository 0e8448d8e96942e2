#include "eanupc/matcher/offset_search.h"

namespace eanupc {
namespace {

constexpr int kFirstReach = 6;  // offsets on either side, for the first character
constexpr int kReach = 3;       // for the others, and also the greatest change of offset
constexpr int kChangePenalty = 8;
constexpr int kEndPenalty = 4;

// Clocks.
constexpr int kStartLatency = 2;
constexpr int kCharacterLatency = Correlator::kLatency - 1;  // beyond the windows themselves

int cost_limit(int characters) { return 138 + 54 * characters; }

struct Node {
  int cost;
  int previous;  // offset
  WindowFit fit;
};

// The nodes of one character.
struct Column {
  Node& at(int offset) { return nodes[offset - lowest]; }
  [[nodiscard]] const Node& at(int offset) const { return nodes[offset - lowest]; }

  // The cheapest way from this column to an offset of the next.
  [[nodiscard]] Node way_to(int offset) const {
    Node way{OffsetSearch::kNoBound, 0, {}};
    for (int from = std::max(offset - kReach, lowest); from <= std::min(offset + kReach, highest); ++from) {
      const int cost = at(from).cost + kChangePenalty * (offset - from) * (offset - from);
      if (cost < way.cost) way = {cost, from, {}};
    }
    return way;
  }

  int lowest;
  int highest;
  int best;
  std::array<Node, 2 * kFirstReach + 1> nodes;
};

class Pass {
 public:
  Pass(const Grid& grid, const MatchPass& pass, Schedule& schedule) : grid_(grid), pass_(pass), schedule_(schedule) {}

  void fill(Column& column, const Column* previous, int character) const {
    const int reach = previous != nullptr ? kReach : kFirstReach;
    const int centre =
        previous != nullptr ? std::clamp(previous->best, kReach - kWidestOffset, kWidestOffset - kReach) : 0;
    const bool is_pinned = character + 1 == characters_of(pass_.layout) && !is_addon(pass_.layout);
    column.best = column.lowest = centre - reach;
    column.highest = centre + reach;
    for (int offset = column.lowest; offset <= column.highest; ++offset) {
      Node& node = column.at(offset);
      node = previous != nullptr ? previous->way_to(offset) : Node{kEndPenalty * offset * offset, 0, {}};
      node.fit = window(place_of(pass_.layout, character) + offset - 1, 2, is_right_half(pass_.layout, character));
      node.cost += node.fit.misfit + (is_pinned ? kEndPenalty * offset * offset : 0);
      if (node.cost < column.at(column.best).cost) column.best = offset;
    }
    schedule_.spend(kCharacterLatency);
  }

  // An add-on of five starts like one of two, so what follows two digits must be light and flat.
  [[nodiscard]] bool is_quiet_after(const Column& last) const {
    const WindowFit& character = last.at(last.best).fit;
    const WindowFit after = window(place_of(pass_.layout, 2) + last.best - 3, 1, false);
    schedule_.spend(kCharacterLatency);
    return after.sum > character.sum && after.variance < character.variance / 8;
  }

 private:
  [[nodiscard]] WindowFit window(int first, int stride, bool negative) const {
    const WindowFit fit = pass_.reverse
                              ? Correlator::fit(grid_, quarters_of(pass_.layout) - first, -stride, pass_.look, negative)
                              : Correlator::fit(grid_, first, stride, pass_.look, negative);
    schedule_.show(Correlator::kLatency, static_cast<const Fit&>(fit));
    schedule_.spend(kWindowPoints);
    return fit;
  }

  const Grid& grid_;
  const MatchPass& pass_;
  Schedule& schedule_;
};

}  // namespace

Path OffsetSearch::run(const Grid& grid, MatchLayout layout, bool reverse, int look, int bound, Schedule& schedule) {
  Path path;
  path.pass = {true, layout, reverse, static_cast<std::uint8_t>(look), 0, 0};
  const Pass pass(grid, path.pass, schedule);
  const int characters = characters_of(layout);
  std::array<Column, 12> columns;
  schedule.spend(kStartLatency);
  for (int character = 0; character < characters; ++character) {
    Column& column = columns[character];
    pass.fill(column, character > 0 ? &columns[character - 1] : nullptr, character);
    const Node& best = column.at(column.best);
    path.pass.cost = static_cast<std::uint16_t>(best.cost);
    // The first character's set shows the direction.
    const bool wrong_way =
        character == 0 && !is_addon(layout) && is_set_b(best.fit.pattern) != (layout == MatchLayout::kUpcE);
    if (wrong_way || best.cost > cost_limit(character + 1) || best.cost >= bound) break;
    ++path.pass.characters;
  }
  path.complete =
      path.pass.characters == characters && (layout != MatchLayout::kAddon2 || pass.is_quiet_after(columns[1]));
  schedule.show(0, path.pass);
  schedule.spend(1);
  if (!path.complete) return path;

  if (layout == MatchLayout::kEan13) path.middle = columns[5].best + columns[6].best;
  for (int character = characters - 1, offset = columns[character].best; character >= 0; --character) {
    const Node& node = columns[character].at(offset);
    path.steps[character] = {offset, node.fit};
    offset = node.previous;
  }
  return path;
}

}  // namespace eanupc
