#include "capture/angles.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace eanupc {
namespace {

constexpr double kPi = 3.14159265358979323846;

std::uint16_t level_at(const Scans& image, double x, double y) {
  const auto column = std::min(static_cast<std::size_t>(x), image[0].size() - 2);
  const auto row = std::min(static_cast<std::size_t>(y), image.size() - 2);
  const auto along = [&](const Scan& scan) { return scan[column] + (x - column) * (scan[column + 1] - scan[column]); };
  const double upper = along(image[row]);
  return static_cast<std::uint16_t>(std::lround(upper + (y - row) * (along(image[row + 1]) - upper)));
}

void add_lines(Scans& scans, const Scans& image, double angle) {
  const auto right = static_cast<double>(image[0].size() - 1);
  const auto bottom = static_cast<double>(image.size() - 1);
  const double dx = std::cos(angle);
  const double dy = std::sin(angle);
  const auto half_length = static_cast<int>((right * std::abs(dx) + bottom * dy) / 2);
  const auto half_count = static_cast<int>((right * dy + bottom * std::abs(dx)) / 2);
  for (int line = -half_count; line <= half_count; ++line) {
    Scan scan;
    for (int step = -half_length; step <= half_length; ++step) {
      const double x = right / 2 + step * dx - line * dy;
      const double y = bottom / 2 + step * dy + line * dx;
      if (x >= 0 && x <= right && y >= 0 && y <= bottom) scan.push_back(level_at(image, x, y));
    }
    if (!scan.empty()) scans.push_back(std::move(scan));
  }
}

}  // namespace

Scans scan_at_angles(const Scans& image, int angles) {
  const std::size_t width = image[0].size();
  if (image.size() < 2 || width < 2 ||
      std::any_of(image.begin(), image.end(), [&](const Scan& row) { return row.size() != width; })) {
    throw FileError("is not an image, so --angles does not apply");
  }
  // No direction has more lines than the diagonal has pixels.
  const auto diagonal = static_cast<std::size_t>(std::hypot(width, image.size())) + 1;
  if (diagonal * angles > kMostScans || width * image.size() * angles > kMostSamples) {
    throw FileError(fmt::format("is too large for {} angles: the limits are {} scans and {} million samples", angles,
                                kMostScans, kMostSamples / 1'000'000));
  }
  Scans scans = image;
  for (int index = 1; index < angles; ++index) add_lines(scans, image, kPi * index / angles);
  return scans;
}

}  // namespace eanupc
