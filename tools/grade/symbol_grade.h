// Finds a symbol in a file, takes ten scans of it, and gives its grade.
#pragma once

#include "grade/surface.h"
#include "grade/traditional.h"

namespace eanupc {

inline constexpr double kLeastPassingGrade = 1.5;

inline constexpr int kStandardWavelength = 670;  // nm

struct GradeRequest {
  // The channel of a colour picture that is nearest the wavelength. The file must be read with it.
  [[nodiscard]] Colour colour() const;

  Edition edition = Edition::k2000;
  std::optional<Calibration> calibration;
  double gamma = 1;
  bool has_range = false;  // the user has said which values are black and white
  std::optional<int> wavelength_nm;
  double aperture_mm = 0.15;
  std::optional<double> samples_per_mm;  // of the file
  std::optional<Symbol> wanted;          // which symbol, if there are several
};

struct SymbolGrade {
  [[nodiscard]] bool passes() const { return grade >= kLeastPassingGrade; }

  bool is_found = false;
  std::optional<Symbol> symbol;  // as it was given, or as far as the scans confirm it
  std::vector<ScanGrade> scans;
  double grade = 0;         // to a tenth
  std::string designation;  // such as 3.2/06/670
  Edition edition = Edition::k2000;
  std::string colour;  // the channel that was measured, if the file is a picture in colour
  bool calibrated = false;
  // The parameter with the lowest mean grade, and the scan in which it is worst. With a grade of 4 there is no limit.
  std::optional<PrintParameter> limit;
  std::size_t worst_scan = 0;  // an index of `scans`
  bool scans_differ = false;
  std::optional<double> bar_growth;  // in modules
  std::optional<double> module_mm;
  std::vector<TraditionalCheck> checks;
  std::vector<std::string> notes;  // what was assumed
};

SymbolGrade grade_symbol(const Capture& capture, const GradeRequest& request);

}  // namespace eanupc
