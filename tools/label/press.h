// The sizes that a printer can really make, by the rounding of annex G.
#pragma once

#include <optional>

namespace eanupc {

// Lengths are in millimetres. On a printer of dots, each is a whole number of them.
struct Press {
  // Throws std::invalid_argument, with a message that says what would be right.
  Press(double magnification, std::optional<double> resolution, double least_reduction);

  [[nodiscard]] double magnification() const;
  [[nodiscard]] double to_nearest_dot(double length) const;

  std::optional<double> dots_per_mm;
  double module;
  double twin_change;  // of each element of 1, 2, 7 and 8
  double bar_reduction;
};

}  // namespace eanupc
