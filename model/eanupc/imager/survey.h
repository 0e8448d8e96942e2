#pragma once

#include <array>
#include <vector>

#include "eanupc/imager/edge_vector.h"

namespace eanupc::imager {

// The gradient of the 3 x 3 pixels that end on each pixel: a difference one way, with weights of 1, 3, 1 the other.
class Gradient {
 public:
  static constexpr int kLatency = 5;

  struct Slopes {
    int rightwards = 0;
    int downwards = 0;
  };

  explicit Gradient(int max_width) : above_(max_width) {}

  Slopes step(const PlacedPixel& pixel) {
    auto& [top, middle] = above_[pixel.x];
    const Column right{top + 3 * middle + pixel.level, pixel.level - top};
    const Slopes slopes{right.sum - left_.sum, left_.fall + 3 * centre_.fall + right.fall};
    top = middle;
    middle = pixel.level;
    left_ = centre_;
    centre_ = right;
    return pixel.x < 2 || pixel.y < 2 ? Slopes{} : slopes;
  }

 private:
  struct Column {
    int sum = 0;
    int fall = 0;
  };

  std::vector<std::array<std::uint16_t, 2>> above_;  // the two lines before
  Column left_;
  Column centre_;
};

// Adds up the edge vectors of each tile, and gives their mean as the tile's last pixel passes.
class TileSums {
 public:
  static constexpr int kLatency = 4;
  static constexpr int kMostColumns = kMostFrameSide / 16;

  Tile step(const PlacedPixel& pixel, const EdgeVector& vector, int tile_size) {
    const int shift = 4 + tile_size;
    const int last = (1 << shift) - 1;
    Sum& sum = sums_[pixel.x >> shift];
    // The size is not known in the first line, whose vectors are zero. So the sums start afresh in the second.
    if ((pixel.x & last) == 0 && ((pixel.y & last) == 0 || pixel.y == 1)) sum = {};
    sum.x += vector.x;
    sum.y += vector.y;
    if ((pixel.x & pixel.y & last) != last) return {};
    const auto sixteenths = [&](int total) { return static_cast<std::int8_t>(total >> (2 * shift - 4)); };
    return {true, sixteenths(sum.x), sixteenths(sum.y), static_cast<std::uint8_t>(pixel.x >> shift),
            static_cast<std::uint16_t>(pixel.y >> shift)};
  }

 private:
  struct Sum {
    int x = 0;
    int y = 0;
  };

  std::array<Sum, kMostColumns> sums_;
};

// Finds how strongly, and which way, each tile of a frame is striped.
class Survey {
 public:
  static constexpr int kVectorLatency = Gradient::kLatency + 4;
  static constexpr int kLatency = kVectorLatency + TileSums::kLatency;

  struct Outputs {
    EdgeVector vector;
    Tile tile;
  };

  explicit Survey(int max_width) : gradient_(max_width) {}

  Outputs step(const PlacedPixel& pixel, int tile_size) {
    const auto [rightwards, downwards] = gradient_.step(pixel);
    const EdgeVector vector = vectors_.of(rightwards, downwards);
    return {vector, sums_.step(pixel, vector, tile_size)};
  }

 private:
  Gradient gradient_;
  EdgeVectors vectors_;
  TileSums sums_;
};

}  // namespace eanupc::imager
