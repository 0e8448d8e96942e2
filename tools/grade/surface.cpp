#include "grade/surface.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace eanupc {
namespace {

Scans columns_of(const Capture& image) {
  Scans columns(image.scan_length(0), Scan(image.scan_count()));
  for (std::size_t row = 0; row < image.scan_count(); ++row) {
    image.read(row, [&](const Scan& pixels) {
      for (std::size_t column = 0; column < pixels.size(); ++column) columns[column][row] = pixels[column];
    });
  }
  return columns;
}

// The share of the pixel at (x, y) from the centre that is within the circle.
double share_within(int x, int y, double radius) {
  if (std::hypot(std::abs(x) + 0.5, std::abs(y) + 0.5) <= radius) return 1;
  constexpr int kStrips = 16;
  double area = 0;
  for (int strip = 0; strip < kStrips; ++strip) {
    const double across = y - 0.5 + (strip + 0.5) / kStrips;
    const double reach = std::sqrt(std::max(radius * radius - across * across, 0.0));
    area += std::max(std::min(x + 0.5, reach) - std::max(x - 0.5, -reach), 0.0) / kStrips;
  }
  return area;
}

}  // namespace

Calibration assumed_calibration(const Capture& capture, bool has_range, bool upside_down, std::string& note) {
  const SampleScale& scale = capture.scale();
  const bool high_is_dark = (scale.black > scale.white) != upside_down;
  double low = std::min(scale.black, scale.white);
  double high = std::max(scale.black, scale.white);
  const ValueUnit unit = capture.findings().unit;
  const bool is_count = unit == ValueUnit::kCounts && high > 1;
  bool knows_darkness = true;
  if (const auto& image = capture.findings().image) {
    std::tie(low, high) = std::pair(0, image->white);
  } else if (!has_range && low >= 0 && (is_count || !high_is_dark)) {
    low = 0;
    // Counts are from an ADC of 8 bits or more, and bare numbers up to 1 are fractions. Volts have no full scale.
    if (is_count) high = std::exp2(std::max(std::ceil(std::log2(high + 1)), 8.0)) - 1;
    if (unit == ValueUnit::kUnknown) high = std::max(high, 1.0);
  } else {
    knows_darkness = has_range;
  }
  if (high == low) high += 1;
  if (high_is_dark) std::swap(low, high);
  note = fmt::format("{:g} is taken as 0 % and {:g} as 100 %{}", low, high,
                     knows_darkness ? "" : ", which are the signal's own extremes, so contrast is not measured");
  return {{low, 0}, {high, 1}, 1, !knows_darkness};
}

Surface::Surface(const Capture& capture, const Calibration& calibration, bool turned)
    : capture_(capture), calibration_(calibration) {
  if (turned) columns_.emplace(columns_of(capture));
}

Profile Surface::scan(std::size_t number) const {
  const CalibrationPoint& dark = calibration_.dark;
  const CalibrationPoint& light = calibration_.light;
  const auto linear = [power = calibration_.gamma](double value) {
    return power == 1 ? value : std::pow(std::max(value, 0.0), power);
  };
  const double zero = linear(dark.value);
  const double gain = (light.reflectance - dark.reflectance) / (linear(light.value) - zero);
  const auto& image = capture_.findings().image;
  const double unit = image ? static_cast<double>(image->white) / kFullScale : 1;
  Profile profile;
  (columns_ ? *columns_ : capture_).read_unscaled(number, [&](const std::vector<double>& values) {
    const std::size_t room = std::min(values.size(), kMostScanSamples - profile.size());
    for (std::size_t at = 0; at < room; ++at)
      profile.push_back(std::clamp(dark.reflectance + gain * (linear(unit * values[at]) - zero), 0.0, 1.0));
  });
  return profile;
}

Profile Surface::through_aperture(std::size_t row, double diameter) const {
  if (diameter <= 1) return scan(row);
  const auto reach = static_cast<int>(std::lround(diameter / 2));
  const auto nearest = [](std::size_t from, int offset, std::size_t size) {
    return std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(from) + offset, 0,
                                      static_cast<std::ptrdiff_t>(size) - 1);
  };
  Profile sums;
  double area = 0;
  for (int y = -reach; y <= reach; ++y) {
    const Profile pixels = scan(nearest(row, y, scans()));
    sums.resize(pixels.size());
    for (int x = -reach; x <= reach; ++x) {
      const double share = share_within(x, y, diameter / 2);
      area += share;
      for (std::size_t at = 0; at < sums.size() && share > 0; ++at)
        sums[at] += share * pixels[nearest(at, x, sums.size())];
    }
  }
  for (double& sum : sums) sum /= area;
  return sums;
}

}  // namespace eanupc
