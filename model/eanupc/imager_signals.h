// What crosses the ports of eanupc_imager. docs/camera.md describes them.
#pragma once

#include <cstdint>

namespace eanupc {

struct ImagerParameters {
  int max_width = 640;
  int max_height = 480;
  int bands = 16;
  int bins = 1024;
  int scan_pause = 0;
};

inline constexpr int kLeastFrameWidth = 48;
inline constexpr int kMostFrameSide = 8192;

// Throws std::invalid_argument if the RTL would not elaborate, and names what is wrong.
const ImagerParameters& checked(const ImagerParameters& parameters);

struct Pixel {
  bool valid = false;
  std::uint8_t level = 0;
  bool start_of_frame = false;
  bool end_of_line = false;
  bool end_of_presentation = false;
  bool enable = true;
};

// Where a result's symbol lies in the frame.
struct Place {
  bool valid = false;
  bool known = false;
  std::uint16_t x = 0;
  std::uint16_t y = 0;
  std::uint8_t angle = 0;  // in 256ths of a turn, anticlockwise from upright

  [[nodiscard]] double degrees() const { return angle * 360.0 / 256; }
};

// Bits of the events of lost frames.
struct LostFrame {
  enum : std::uint8_t { kCutShort = 1, kUneven = 2, kBadSize = 4, kLate = 8 };
  static constexpr int kKinds = 4;
};

}  // namespace eanupc
