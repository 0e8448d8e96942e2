#pragma once

#include <array>

#include "eanupc/imager/records.h"

namespace eanupc::imager {

// Turns a gradient into a vector at twice its angle. So both edges of a bar agree, while the strokes of text cancel.
class EdgeVectors {
 public:
  EdgeVectors();

  // A slope of one grey level a pixel is 10.
  [[nodiscard]] EdgeVector of(int rightwards, int downwards) const {
    const int across = magnitude(rightwards) / 4;
    const int down = magnitude(downwards) / 4;
    // Halving both keeps the angle.
    const int halvings = halvings_[(across | down) / kSteps];
    const auto [x, y] = table_[(across >> halvings) * kSteps + (down >> halvings)];
    const int sign = 1 | sign_bits(rightwards ^ downwards);  // of their product
    return {true, x, static_cast<std::int8_t>(sign * y)};
  }

 private:
  static constexpr int kSteps = 16;

  // value < 0 ? -1 : 0. A branch would go the wrong way on every other pixel.
  static int sign_bits(int value) { return value >> 31; }
  // The hardware negates with a complement.
  static int magnitude(int value) { return value ^ sign_bits(value); }

  std::array<std::array<std::int8_t, 2>, kSteps * kSteps> table_{};
  std::array<std::uint8_t, 32> halvings_{};  // that bring a magnitude within the table
};

}  // namespace eanupc::imager
