// The scans of a file, as reflectance.
#pragma once

#include <optional>
#include <string>

#include "capture/capture.h"
#include "grade/profile.h"

namespace eanupc {

// What a surface of known reflectance gives, in the file's unit.
struct CalibrationPoint {
  double value;
  double reflectance;
};

struct Calibration {
  CalibrationPoint dark;
  CalibrationPoint light;
  double gamma = 1;          // light goes as this power of the value
  bool is_relative = false;  // the points are only the signal's own extremes
};

// What is taken for a file that has no calibration. `note` gets it in words.
Calibration assumed_calibration(const Capture& capture, bool has_range, bool upside_down, std::string& note);

class Surface {
 public:
  // Of a longer record, only this much is looked at.
  static constexpr std::size_t kMostScanSamples = 20'000'000;

  // With `turned`, the scans of an image are its columns.
  Surface(const Capture& capture, const Calibration& calibration, bool turned);

  [[nodiscard]] std::size_t scans() const { return columns_ ? columns_->scan_count() : capture_.scan_count(); }
  [[nodiscard]] bool is_image() const { return capture_.findings().image.has_value(); }
  [[nodiscard]] bool is_relative() const { return calibration_.is_relative; }
  [[nodiscard]] Profile scan(std::size_t number) const;
  // A row of an image, as a round aperture of this many pixels sees it.
  [[nodiscard]] Profile through_aperture(std::size_t row, double diameter) const;

 private:
  const Capture& capture_;
  Calibration calibration_;
  std::optional<Capture> columns_;
};

}  // namespace eanupc
