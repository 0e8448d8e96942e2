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
    EdgeVector vector = table_[(across >> halvings) * kSteps + (down >> halvings)];
    vector.y = static_cast<std::int8_t>(vector.y * ((rightwards < 0) != (downwards < 0) ? -1 : 1));
    return vector;
  }

 private:
  static constexpr int kSteps = 16;

  static int magnitude(int value) { return value < 0 ? ~value : value; }

  std::array<EdgeVector, kSteps * kSteps> table_;
  std::array<std::uint8_t, 32> halvings_{};  // that bring a magnitude within the table
};

}  // namespace eanupc::imager
