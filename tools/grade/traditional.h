// The checks that are no part of the grade: the sizes of clause 4.5, and the tolerances and reflectances of annex F.
#pragma once

#include <string>
#include <vector>

#include "grade/scan_grade.h"

namespace eanupc {

enum class CheckUnit { kFraction, kMillimetres, kModules };

struct TraditionalCheck {
  std::string name;
  double value;  // the worst
  double least;
  double most;
  CheckUnit unit;
  std::string where;
  double allowance = 1e-9;  // for the error of the measurement

  [[nodiscard]] bool passes() const { return value >= least - allowance && value <= most + allowance; }
};

// On the mean of the scans that decode alike. With no such scan there is no check.
std::vector<TraditionalCheck> check_traditionally(const std::vector<ScanGrade>& scans, double samples_per_mm);
// The same for the gap before an add-on, which needs no scale.
std::optional<TraditionalCheck> check_addon_gap(const std::vector<ScanGrade>& scans);

}  // namespace eanupc
