#pragma once

#include <vector>

#include "eanupc/imager/records.h"

namespace eanupc::imager {

// The logarithm of the length of a sum of tiles, and half its angle, by CORDIC.
Rating rating_of(int x, int y);

// The tiles of the latest frame.
class TileMap {
 public:
  explicit TileMap(int max_height) : tiles_(static_cast<std::size_t>(max_height / 16) * kColumns) {}

  void put(const Tile& tile) { tiles_[tile.row * kColumns + tile.column] = tile; }
  // Row by row, of the 3 x 3 tiles around each. Those outside the frame count as zero.
  [[nodiscard]] std::vector<Rating> ratings(const Tiling& tiling) const;

 private:
  static constexpr int kColumns = 128;

  std::vector<Tile> tiles_;
};

}  // namespace eanupc::imager
