// What crosses the boundaries between the imager's stages. rtl/common/eanupc_imager_records.vh gives the units.
#pragma once

#include <cstdint>
#include <tuple>

#include "eanupc/imager_signals.h"

namespace eanupc::imager {

struct PlacedPixel {
  bool valid = false;
  std::uint8_t level = 0;
  std::uint16_t x = 0;
  std::uint16_t y = 0;
};

// Neighbours in one line. The model takes them in one go, where it can.
struct PixelRun {
  const std::uint8_t* levels;
  int count;
  int x;  // of the first
  int y;
};

// What befalls frames on one clock, before its pixel.
struct FrameEvents {
  bool ends = false;
  bool good = false;
  bool ends_presentation = false;
  bool starts = false;
};

struct Tiling {
  int size = 0;
  int columns = 0;
  int rows = 0;

  [[nodiscard]] int side() const { return 16 << size; }
  [[nodiscard]] int count() const { return columns * rows; }
  bool operator!=(const Tiling& other) const {
    return std::tie(size, columns, rows) != std::tie(other.size, other.columns, other.rows);
  }
};

struct EdgeVector {
  bool valid = false;
  std::int8_t x = 0;
  std::int8_t y = 0;
};

struct Tile {
  bool valid = false;
  std::int8_t x = 0;
  std::int8_t y = 0;
  std::uint8_t column = 0;
  std::uint16_t row = 0;
};

struct Rating {
  bool valid = false;
  std::uint8_t strength = 0;
  std::uint8_t angle = 0;
};

struct Region {
  bool valid = false;
  std::uint8_t angle = 0;
  std::int8_t tilt = 0;
  std::uint8_t thickness = 0;
  bool whole_frame = false;
};

// The bands lie from 0 to kOne on each axis.
inline constexpr int kOne = 1 << 20;

struct Axis {
  std::int32_t step_x = 0;
  std::int32_t step_y = 0;
  std::int32_t origin = 0;

  [[nodiscard]] int at(int x, int y) const { return origin + x * step_x + y * step_y; }
};

struct Plan {
  bool valid = false;
  Axis bin_axis;
  Axis band_axis;
  int thickness = 0;
  std::uint8_t angle = 0;
};

struct Hit {
  bool valid = false;
  std::uint8_t level = 0;
  std::uint8_t share = 0;
  std::uint16_t bin = 0;
  std::uint8_t band = 0;
  bool page = false;
};

}  // namespace eanupc::imager
