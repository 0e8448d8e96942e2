// The checks that need a scale: magnification, and the tolerances and reflectances of annex F. They are no part of the
// grade.
#pragma once

#include <string>
#include <vector>

#include "grade/scan_grade.h"

namespace eanupc {

struct TraditionalCheck {
  std::string name;
  double value;  // the worst, as a fraction or in millimetres
  double least;
  double most;
  bool in_mm;
  std::string where;

  [[nodiscard]] bool passes() const { return value >= least - 1e-9 && value <= most + 1e-9; }
};

// On the mean of the scans that decode alike. With no such scan there is no check.
std::vector<TraditionalCheck> check_traditionally(const std::vector<ScanGrade>& scans, double samples_per_mm);

}  // namespace eanupc
