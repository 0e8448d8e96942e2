#pragma once

#include <cstdint>
#include <vector>

namespace eanupc {

// A picture, or a frame of a camera: rows of bytes from the top, with 0 for black.
struct GreyImage {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> pixels;

  [[nodiscard]] const std::uint8_t* row(int y) const { return &pixels[static_cast<std::size_t>(y) * width]; }
};

}  // namespace eanupc
