#include "grade/traditional.h"

#include <algorithm>
#include <cmath>

#include "eanupc/symbology/dimensions.h"
#include "grade/parts.h"

namespace eanupc {
namespace {

struct MeanScan {
  Symbol symbol;
  std::vector<double> widths;  // in samples, as is the module
  double module = 0;
  double spaces = 0;  // reflectance
  double bars = 0;
};

std::optional<MeanScan> mean_of(const std::vector<ScanGrade>& scans) {
  const auto fullest = std::max_element(scans.begin(), scans.end(), [](const ScanGrade& a, const ScanGrade& b) {
    return (a.symbol ? a.elements.size() : 0) < (b.symbol ? b.elements.size() : 0);
  });
  if (fullest == scans.end() || !fullest->symbol) return std::nullopt;
  const auto is_alike = [&](const ScanGrade& scan) { return scan.symbol == fullest->symbol; };
  const auto count = static_cast<double>(std::count_if(scans.begin(), scans.end(), is_alike));
  MeanScan mean{*fullest->symbol, std::vector<double>(fullest->elements.size())};
  const auto bars = static_cast<double>(mean.widths.size() - 1) / 2;
  for (const ScanGrade& scan : scans) {
    if (!is_alike(scan)) continue;
    mean.module += scan.module / count;
    for (std::size_t at = 0; at < mean.widths.size(); ++at) {
      const ProfileElement& element = scan.elements[at];
      mean.widths[at] += element.width() / count;
      (element.bar ? mean.bars : mean.spaces) +=
          scan.profile[element.extreme] / count / (element.bar ? bars : bars + 1);
    }
  }
  return mean;
}

}  // namespace

std::vector<TraditionalCheck> check_traditionally(const std::vector<ScanGrade>& scans, double samples_per_mm) {
  const std::optional<MeanScan> mean = mean_of(scans);
  if (!mean) return {};
  const double magnification = mean->module / samples_per_mm / kNominalModuleMm;
  const Tolerances limits(std::max(magnification, kLeastMagnification));
  const double module = mean->module / samples_per_mm;
  const std::vector<double> nominal = printed_widths(mean->symbol);
  const auto tolerance = [&](const char* name, double modules) {
    return TraditionalCheck{name, 0, -modules * limits.module_mm, modules * limits.module_mm, CheckUnit::kMillimetres,
                            ""};
  };
  TraditionalCheck elements = tolerance("element error", limits.element);
  TraditionalCheck pairs = tolerance("edge-to-edge error", Tolerances::kPair);
  TraditionalCheck characters = tolerance("character error", Tolerances::kCharacter);
  TraditionalCheck boundaries{
      "boundary space",        HUGE_VAL, limits.least_boundary_space * limits.module_mm, HUGE_VAL,
      CheckUnit::kMillimetres, ""};

  for (const SymbolPart& part : parts_of(mean->symbol)) {
    if (part.count == 1) continue;
    const auto note = [&](TraditionalCheck& check, int first, int count) {
      double error = 0;
      for (int at = first; at < first + count; ++at) error += mean->widths[at] / samples_per_mm - nominal[at] * module;
      if (std::abs(error) >= std::abs(check.value)) std::tie(check.value, check.where) = std::pair(error, part.name);
    };
    // The space on the outside of a character has only a least width.
    const int first = part.digit != 0 ? part.first | 1 : part.first;
    const int end = part.digit != 0 ? first + 3 : first + part.count;
    for (int at = first; at < end; ++at) {
      note(elements, at, 1);
      if (at + 1 < end) note(pairs, at, 2);
    }
    if (part.digit == 0) continue;
    note(characters, part.first, 4);
    const double boundary = mean->widths[first == part.first ? end : part.first] / samples_per_mm;
    if (boundary < boundaries.value) std::tie(boundaries.value, boundaries.where) = std::pair(boundary, part.name);
  }
  const TraditionalCheck size{"magnification",      std::round(1000 * magnification) / 1000,
                              kLeastMagnification,  kMostMagnification,
                              CheckUnit::kFraction, ""};
  std::vector<TraditionalCheck> checks{size, elements, pairs, characters, boundaries};
  if (scans.front().levels == Levels::kRelative) return checks;
  const double darkest_allowed = std::min(std::pow(mean->spaces, 2.6) / std::pow(10, 0.3), 0.5);
  checks.push_back({"space reflectance", mean->spaces, 0.3, 1, CheckUnit::kFraction, ""});
  checks.push_back({"bar reflectance", mean->bars, 0, darkest_allowed, CheckUnit::kFraction, ""});
  return checks;
}

std::optional<TraditionalCheck> check_addon_gap(const std::vector<ScanGrade>& scans) {
  constexpr double kAllowance = 0.1;
  const std::optional<MeanScan> mean = mean_of(scans);
  if (!mean || mean->symbol.addon.empty()) return std::nullopt;
  const int gap = Layout(mean->symbol.type).right_quiet_zone();
  // With the bar before it, so that ink spread does not count.
  const double modules = (mean->widths[gap - 1] + mean->widths[gap]) / mean->module - 1;
  const double least = quiet_zones(mean->symbol.type).right;
  return TraditionalCheck{"add-on gap", modules, least, kWidestAddonGap, CheckUnit::kModules, "", kAllowance};
}

}  // namespace eanupc
