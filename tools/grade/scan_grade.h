// The print quality of one scan: clause 4.7, with the parameters of ISO/IEC 15416.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "grade/grade_scale.h"
#include "grade/symbol_place.h"

namespace eanupc {

// Of those that give the same grade, the first is named as the limit.
enum class PrintParameter : std::uint8_t {
  kSymbolContrast,
  kMinimumReflectance,
  kDecode,
  kQuietZones,
  kEdgeContrast,
  kModulation,
  kDefects,
  kDecodability
};
inline constexpr int kPrintParameters = 8;
std::string_view name_of(PrintParameter parameter);
constexpr bool is_high_bad(PrintParameter parameter) {
  return parameter == PrintParameter::kDefects || parameter == PrintParameter::kMinimumReflectance;
}

struct Measure {
  std::optional<double> value;  // none for the decode, and for what could not be measured
  double grade = 0;
  std::string where;  // the character, guard or quiet zone that is worst
  double start = 0;   // and its place
  double end = 0;
};

// What a profile's values are. Relative ones run between the signal's own extremes.
enum class Levels : std::uint8_t { kReflectance, kRelative };

struct ScanGrade {
  [[nodiscard]] const Measure& operator[](PrintParameter parameter) const {
    return measures.at(static_cast<std::size_t>(parameter));
  }
  Measure& operator[](PrintParameter parameter) { return measures.at(static_cast<std::size_t>(parameter)); }
  [[nodiscard]] bool has_measured(PrintParameter parameter) const {
    return parameter == PrintParameter::kDecode || (*this)[parameter].value;
  }
  [[nodiscard]] double grade() const;
  [[nodiscard]] double threshold() const { return (lightest + darkest) / 2; }

  std::size_t scan = 0;
  Profile profile;           // the symbol and a little more than its quiet zones, from its left to its right
  ProfileElements elements;  // with a decode, numbered as in Layout
  std::optional<Symbol> symbol;
  Levels levels = Levels::kReflectance;
  Edition edition = Edition::k2000;
  double lightest = 0;
  double darkest = 0;
  std::array<Measure, kPrintParameters> measures;
  double module = 0;                 // in samples; it needs a decode
  std::optional<double> bar_growth;  // in modules; it needs every edge
};

// With no place, the whole profile is graded.
ScanGrade grade_scan(const Profile& profile, Levels levels, const std::optional<SymbolPlace>& place,
                     Edition edition = Edition::k2000);

}  // namespace eanupc
