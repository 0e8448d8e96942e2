#include "eanupc/imager/tile_map.h"

#include <algorithm>
#include <array>

namespace eanupc::imager {
namespace {

// About 8 * log2(length / 128): the place of the leading one, and the three bits after it.
std::uint8_t strength_of(int length) {
  if (length < 128) return 0;
  int octave = 0;
  while (length >> octave >= 256) ++octave;
  return static_cast<std::uint8_t>(8 * octave + (length >> octave >> 4 & 7));
}

}  // namespace

Rating rating_of(int x, int y) {
  constexpr int kTurn = 1024;
  constexpr std::array<int, 7> kAngles{128, 76, 40, 20, 10, 5, 3};  // atan(2^-step)
  // The hardware negates with a complement.
  const auto negated_if = [](bool negate, int value) { return negate ? ~value : value; };

  const bool leftwards = x < 0;
  int angle = leftwards ? kTurn / 2 : 0;
  x = negated_if(leftwards, 4 * x);
  y = negated_if(leftwards, 4 * y);
  for (std::size_t step = 0; step < kAngles.size(); ++step) {
    const bool below = y < 0;
    const int turned_x = x + negated_if(below, y >> step);
    y += negated_if(!below, x >> step);
    x = turned_x;
    angle += below ? -kAngles[step] : kAngles[step];
  }
  return {true, strength_of(x), static_cast<std::uint8_t>((angle + kTurn + 4) % kTurn / 8)};
}

std::vector<Rating> TileMap::ratings(const Tiling& tiling) const {
  std::vector<Rating> ratings;
  for (int row = 0; row < tiling.rows; ++row) {
    for (int column = 0; column < tiling.columns; ++column) {
      int x = 0;
      int y = 0;
      for (int near_row = std::max(row - 1, 0); near_row < std::min(row + 2, tiling.rows); ++near_row) {
        for (int near = std::max(column - 1, 0); near < std::min(column + 2, tiling.columns); ++near) {
          x += tiles_[near_row * kColumns + near].x;
          y += tiles_[near_row * kColumns + near].y;
        }
      }
      ratings.push_back(rating_of(x, y));
    }
  }
  return ratings;
}

}  // namespace eanupc::imager
