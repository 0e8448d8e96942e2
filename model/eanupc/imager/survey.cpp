#include "eanupc/imager/survey.h"

#include <algorithm>

namespace eanupc::imager {

Survey::Outputs Survey::take(const PixelRun& run, int tile_size, TileMap& map) {
  const int shift = 4 + tile_size;
  const int last = (1 << shift) - 1;  // place in a tile
  const auto sixteenths = [&](int total) { return static_cast<std::int8_t>(total >> (2 * shift - 4)); };

  Outputs out;
  for (int x = run.x, end = run.x + run.count; x < end;) {
    const int count = std::min((x | last) + 1, end) - x;
    const int column = x >> shift;
    Sum& sum = sums_[column];
    // The size is not known in the first line, whose vectors are zero. So the sums start afresh in the second.
    if ((x & last) == 0 && ((run.y & last) == 0 || run.y == 1)) sum = {};
    out = {add_up({run.levels + (x - run.x), count, x, run.y}, sum), {}};
    x += count;
    if ((x & last) != 0 || (run.y & last) != last) continue;
    out.tile = {true, sixteenths(sum.x), sixteenths(sum.y), static_cast<std::uint8_t>(column),
                static_cast<std::uint16_t>(run.y >> shift)};
    map.put(out.tile);
  }
  return out;
}

// A pixel's gradient is that of the 3 x 3 pixels that end on it: a difference one way, with weights of 1, 3, 1 the
// other. It is zero in the first two lines and columns.
EdgeVector Survey::add_up(const PixelRun& run, Sum& total) {
  Column left = left_;
  Column centre = centre_;
  Sum sum = total;
  EdgeVector vector{true};
  for (int x = run.x; x < run.x + run.count; ++x) {
    const int bottom = run.levels[x - run.x];
    const Column right{top_[x] + 3 * middle_[x] + bottom, bottom - top_[x]};
    if (x >= 2 && run.y >= 2) vector = vectors_.of(right.sum - left.sum, left.fall + 3 * centre.fall + right.fall);
    sum = {sum.x + vector.x, sum.y + vector.y};
    top_[x] = middle_[x];
    middle_[x] = static_cast<std::uint16_t>(bottom);
    left = centre;
    centre = right;
  }
  left_ = left;
  centre_ = centre;
  total = sum;
  return vector;
}

}  // namespace eanupc::imager
