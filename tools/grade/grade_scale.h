// From a measured value to its grade, by either edition of ISO/IEC 15416. The limits are from verifier makers' manuals.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace eanupc {

// The edition of 2000 gives whole grades. That of 2016 interpolates between the same limits, to a tenth.
enum class Edition { k2000 = 2000, k2016 = 2016 };

// The values at which the grades 0 to 4 are reached. Only the edition of 2016 needs the first.
using GradeLimits = std::array<double, 5>;

inline constexpr GradeLimits kSymbolContrastLimits{0.15, 0.2, 0.4, 0.55, 0.7};
inline constexpr GradeLimits kModulationLimits{0.3, 0.4, 0.5, 0.6, 0.7};
inline constexpr GradeLimits kDefectsLimits{0.3, 0.3, 0.25, 0.2, 0.15};  // there is no grade between 0 and 1
inline constexpr GradeLimits kDecodabilityLimits{0.2, 0.25, 0.37, 0.5, 0.62};

inline constexpr double kTopGrade = 4;

// A value that is on a limit must not miss it by the rounding of a sum.
inline bool is_at_least(double value, double limit) { return value - limit > -1e-9; }

inline double grade_of(double value, const GradeLimits& limits, Edition edition) {
  const auto reaches = [&](double limit) {
    return limits.back() > limits.front() ? is_at_least(value, limit) : is_at_least(-value, -limit);
  };
  const std::size_t whole = std::count_if(limits.begin() + 1, limits.end(), reaches);
  if (edition == Edition::k2000 || whole + 1 == limits.size() || !reaches(limits[whole]))
    return static_cast<double>(whole);
  const double fraction = (value - limits[whole]) / (limits[whole + 1] - limits[whole]);
  return std::round(10 * (static_cast<double>(whole) + std::max(fraction, 0.0))) / 10;
}

// A for 3.5 and up, to F for less than 0.5.
inline char letter_of(double grade) { return "FDCBA"[static_cast<int>(std::floor(grade + 0.5))]; }

}  // namespace eanupc
