#include "eanupc/imager/region_finder.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace eanupc::imager {
namespace {

constexpr int kHalfTurn = 128;
constexpr int kMostVisits = 15;

// The smaller turn from one direction of bars to another.
int turn_between(int from, int to) { return (to - from + kHalfTurn + kHalfTurn / 2) % kHalfTurn - kHalfTurn / 2; }

// Takes in each tile that is like the seed and touches the region, in four sweeps that go each way in turn.
Outline grown_from(int seed, const std::vector<Rating>& ratings, const Tiling& tiling, const VisitStyle& style) {
  constexpr int kWidestTurn = 12;  // 17 degrees
  constexpr int kNearTiles = 5;
  const int columns = tiling.columns;
  const auto is_alike = [&](int tile) {
    const bool near = std::abs(tile % columns - seed % columns) <= kNearTiles &&
                      std::abs(tile / columns - seed / columns) <= kNearTiles;
    return ratings[tile].strength >= ratings[seed].strength - style.fade &&
           std::abs(turn_between(ratings[seed].angle, ratings[tile].angle)) <= kWidestTurn && (near || !style.near);
  };

  std::vector<bool> members(ratings.size());
  members[seed] = true;
  for (const int way : {1, -1, 1, -1}) {
    for (int swept = 0; swept < tiling.count(); ++swept) {
      const int tile = way == 1 ? swept : tiling.count() - 1 - swept;
      const bool touches =
          (swept % columns != 0 && members[tile - way]) || (swept >= columns && members[tile - way * columns]);
      if (touches && is_alike(tile)) members[tile] = true;
    }
  }
  return {tiling, members};
}

std::uint8_t mean_angle(const Outline& outline, const std::vector<Rating>& ratings, int seed_angle) {
  double turns = 0;
  int count = 0;
  for (std::size_t tile = 0; tile < ratings.size(); ++tile) {
    if (!outline.members[tile]) continue;
    turns += turn_between(seed_angle, ratings[tile].angle);
    ++count;
  }
  const int turn =
      std::clamp(static_cast<int>(std::floor(turns / count + 0.5)), -8, 7);  // the hardware finds four bits
  return static_cast<std::uint8_t>((seed_angle + turn + kHalfTurn) % kHalfTurn);
}

}  // namespace

std::optional<FoundRegion> RegionFinder::find(const std::vector<Rating>& ratings, const Tiling& tiling) {
  if (tiling != tiling_) visits_.clear();
  tiling_ = tiling;
  visits_.resize(ratings.size());

  const std::optional<int> seed = pick_seed(ratings);
  if (!seed) {
    visits_.clear();
    return std::nullopt;
  }
  const VisitStyle& style = styles_.choose(visits_[*seed] == 0);
  const Outline outline = grown_from(*seed, ratings, tiling, style);
  for (std::size_t tile = 0; tile < visits_.size(); ++tile) {
    if (outline.members[tile]) visits_[tile] = std::min(visits_[tile] + 1, kMostVisits);
  }
  const std::uint8_t angle = mean_angle(outline, ratings, ratings[*seed].angle);
  return FoundRegion{{true, angle, style.tilt, style.thickness, style.whole_frame}, outline};
}

std::optional<int> RegionFinder::pick_seed(const std::vector<Rating>& ratings) {
  // 8 % of perfect stripes. It halves as a tile's side doubles, as the strength of noise does.
  const int threshold = 16 - 8 * tiling_.size;
  int best = threshold;
  std::optional<int> seed;
  for (int tile = 0; tile < tiling_.count(); ++tile) {
    int& visits = visits_[tile];
    // What has gone from view leaves no count behind, so the next label in its place does not wait.
    if (ratings[tile].strength <= threshold) visits = 0;
    const int score = ratings[tile].strength - (visits == 0 ? 0 : 4 + 2 * visits);
    if (score > best && visits < kMostVisits) {
      best = score;
      seed = tile;
    }
  }
  return seed;
}

}  // namespace eanupc::imager
