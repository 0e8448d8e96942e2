#pragma once

#include <vector>

#include "eanupc/imager/edge_vector.h"
#include "eanupc/imager/tile_map.h"

namespace eanupc::imager {

// Finds how strongly, and which way, each tile of a frame is striped.
class Survey {
 public:
  static constexpr int kVectorLatency = 9;
  static constexpr int kLatency = kVectorLatency + 4;

  // Of one pixel.
  struct Outputs {
    EdgeVector vector;
    Tile tile;
  };

  explicit Survey(int max_width) : top_(max_width), middle_(max_width), sums_(max_width / 16 + 1) {}

  // Puts each tile that it finishes into the map. The outputs are those of the last pixel.
  Outputs take(const PixelRun& run, int tile_size, TileMap& map);

 private:
  // Of three pixels, one above the other.
  struct Column {
    int sum = 0;   // with weights of 1, 3, 1
    int fall = 0;  // the lowest less the highest
  };
  struct Sum {
    int x = 0;
    int y = 0;
  };

  // Adds the vectors of pixels that lie in one tile, and returns the last.
  EdgeVector add_up(const PixelRun& run, Sum& total);

  EdgeVectors vectors_;
  std::vector<std::uint16_t> top_;  // the two lines before
  std::vector<std::uint16_t> middle_;
  Column left_;  // the two columns before
  Column centre_;
  std::vector<Sum> sums_;  // of each tile in the row
};

}  // namespace eanupc::imager
