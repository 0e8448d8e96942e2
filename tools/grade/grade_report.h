// A symbol's grade, for a person, for a program, and as a picture.
#pragma once

#include <string>

#include "grade/symbol_grade.h"

namespace eanupc {

std::string grade_as_text(const std::string& file, const SymbolGrade& graded);
std::string grade_as_json(const std::string& file, const SymbolGrade& graded);
// The profile of the worst scan, with its thresholds.
std::string grade_as_svg(const std::string& file, const SymbolGrade& graded);

// The lines that these share.
std::string verdict_of(const SymbolGrade& graded);
std::string limit_of(const SymbolGrade& graded);
std::string basis_of(const SymbolGrade& graded);
std::string value_of(PrintParameter parameter, const ScanGrade& scan);

}  // namespace eanupc
