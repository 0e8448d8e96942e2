#include "grade/grade_report.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

namespace eanupc {
namespace {

using Json = nlohmann::ordered_json;

// Adding zero takes the sign off a negative one.
double rounded(double value, double parts = 10'000) { return std::round(value * parts) / parts + 0.0; }

Json or_null(const std::optional<double>& value) {
  return value && std::isfinite(*value) ? Json(rounded(*value)) : Json();
}
Json or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

std::string key_of(std::string_view name) {
  std::string key(name);
  std::replace_if(
      key.begin(), key.end(), [](char c) { return c == ' ' || c == '-'; }, '_');
  return key;
}

void add_number(Json& object, const std::optional<Symbol>& symbol) {
  object["type"] = symbol ? Json(name_of(symbol->type)) : Json();
  object["gtin"] = or_null(symbol ? symbol->gtin : "");
  object["addon"] = or_null(symbol ? symbol->addon : "");
}

// Whole grades stay integers.
Json as_json(double grade, Edition edition) {
  return edition == Edition::k2000 ? Json(static_cast<int>(grade)) : Json(grade);
}

Json scan_as_json(const ScanGrade& scan) {
  Json object{{"scan", scan.scan}, {"grade", as_json(scan.grade(), scan.edition)}};
  add_number(object, scan.symbol);
  object["maximum_reflectance"] = scan.levels == Levels::kRelative ? Json() : Json(rounded(scan.lightest));
  for (int index = 0; index < kPrintParameters; ++index) {
    const Measure& measure = scan.measures.at(index);
    const auto parameter = static_cast<PrintParameter>(index);
    const Json grade = scan.has_measured(parameter) ? as_json(measure.grade, scan.edition) : Json();
    object[key_of(name_of(parameter))] = {
        {"value", or_null(measure.value)}, {"grade", grade}, {"where", or_null(measure.where)}};
  }
  return object;
}

std::string table_of(const std::vector<ScanGrade>& scans) {
  constexpr std::array<const char*, kPrintParameters> kHeadings{
      "contrast", "Rmin", "decode", "quiet zones", "edge contrast", "modulation", "defects", "decodability"};
  const auto width = [&](int index) {
    return std::max<std::size_t>(std::string_view(kHeadings.at(index)).size(),
                                 scans[0].edition == Edition::k2000 ? 7 : 9) +
           2;
  };
  std::string text = "   scan  grade";
  for (int index = 0; index < kPrintParameters; ++index)
    text += fmt::format("{:>{}}", kHeadings.at(index), width(index));
  for (const ScanGrade& scan : scans) {
    text += fmt::format("\n{:7}{:7.{}f}", scan.scan, scan.grade(), scan.edition == Edition::k2000 ? 0 : 1);
    for (int index = 0; index < kPrintParameters; ++index)
      text += fmt::format("{:>{}}", value_of(static_cast<PrintParameter>(index), scan), width(index));
  }
  return text + '\n';
}

std::string check_as_text(const TraditionalCheck& check) {
  const auto amount = [&](double value) {
    if (check.unit == CheckUnit::kMillimetres) return fmt::format("{:.3f} mm", rounded(value, 1000));
    return check.unit == CheckUnit::kModules ? fmt::format("{:.1f}X", value) : fmt::format("{:.1f} %", 100 * value);
  };
  const std::string range =
      std::isfinite(check.most) ? amount(check.least) + " to " + amount(check.most) : amount(check.least) + " or more";
  return fmt::format("  {:<19}{:>10}  {}  ({}){}\n", check.name, amount(check.value),
                     check.passes() ? "within " : "OUTSIDE", range,
                     check.passes() || check.where.empty() ? "" : " in " + check.where);
}

}  // namespace

std::string value_of(PrintParameter parameter, const ScanGrade& scan) {
  using P = PrintParameter;
  const Measure& measure = scan[parameter];
  const std::string grade =
      scan.edition == Edition::k2000 ? std::string(1, letter_of(measure.grade)) : fmt::format("{:.1f}", measure.grade);
  if (parameter == P::kDecode) return (measure.grade > 0 ? "yes " : "no ") + grade;
  if (!measure.value) return "-";
  if (parameter == P::kQuietZones) return fmt::format("{:+.1f}X {}", rounded(*measure.value, 10), grade);
  // Rounded to the worse side, so that a value never seems to reach a limit that it has missed.
  const double hundredths =
      is_high_bad(parameter) ? std::ceil(100 * *measure.value - 0.01) + 0.0 : std::floor(100 * *measure.value + 0.01);
  if (parameter >= P::kModulation) return fmt::format("{:.2f} {}", hundredths / 100, grade);
  return fmt::format("{:.0f} % {}", hundredths, grade);
}

std::string verdict_of(const SymbolGrade& graded) {
  const char* nameless = graded.is_found ? "unread symbol" : "no symbol";
  return fmt::format("{}  {} ({})  {}{}", graded.symbol ? to_string(*graded.symbol) : nameless, graded.designation,
                     letter_of(graded.grade), graded.passes() ? "pass" : "FAIL",
                     graded.calibrated ? "" : ", uncalibrated");
}

std::string limit_of(const SymbolGrade& graded) {
  const ScanGrade& scan = graded.scans.at(graded.worst_scan);
  if (graded.scans_differ)
    return fmt::format("Limited by decode: scan {} gives {}.", scan.scan, to_string(scan.symbol.value()));
  if (!graded.limit)
    return fmt::format("Every parameter {}has the top grade in every scan.",
                       scan.levels == Levels::kRelative ? "that is measured " : "");
  const Measure& measure = scan[*graded.limit];
  return fmt::format("Limited by {}: {} in scan {}{}.", name_of(*graded.limit),
                     measure.value ? value_of(*graded.limit, scan) : "it fails", scan.scan,
                     measure.where.empty() ? "" : ", at " + measure.where);
}

std::string basis_of(const SymbolGrade& graded) {
  return fmt::format("This is an estimate by ISO/IEC 15416:{}, not the report of a certified verifier.",
                     static_cast<int>(graded.edition));
}

std::string grade_as_text(const std::string& file, const SymbolGrade& graded) {
  std::string text = fmt::format("{}: {}\n{}\n", file, verdict_of(graded), limit_of(graded));
  if (graded.bar_growth) {
    text += fmt::format(
        "Mean bar growth: {:+.2f}X{}.\n", rounded(*graded.bar_growth, 100),
        graded.module_mm ? fmt::format(", {:+.3f} mm", rounded(*graded.bar_growth * *graded.module_mm, 1000)) : "");
  }
  text += '\n' + table_of(graded.scans) + '\n';
  if (!graded.checks.empty()) text += "Sizes, and the traditional limits of annex F, which do not change the grade:\n";
  for (const TraditionalCheck& check : graded.checks) text += check_as_text(check);
  if (!graded.checks.empty()) text += '\n';
  for (const std::string& note : graded.notes) text += "Note: " + note + ".\n";
  return text + basis_of(graded) + '\n';
}

std::string grade_as_json(const std::string& file, const SymbolGrade& graded) {
  Json object{{"file", file}};
  add_number(object, graded.symbol);
  object["grade"] = graded.grade;
  object["letter"] = std::string(1, letter_of(graded.grade));
  object["designation"] = graded.designation;
  object["pass"] = graded.passes();
  object["calibrated"] = graded.calibrated;
  object["certified"] = false;
  const ScanGrade& worst = graded.scans.at(graded.worst_scan);
  object["limit"] = !graded.limit ? Json()
                                  : Json{{"parameter", key_of(name_of(*graded.limit))},
                                         {"where", or_null(worst[*graded.limit].where)},
                                         {"scan", worst.scan}};
  object["bar_growth"] = or_null(graded.bar_growth);
  object["module_mm"] = or_null(graded.module_mm);
  object["checks"] = Json::object();
  for (const TraditionalCheck& check : graded.checks) {
    object["checks"][key_of(check.name)] = {{"value", rounded(check.value)},
                                            {"least", rounded(check.least)},
                                            {"most", or_null(check.most)},
                                            {"pass", check.passes()},
                                            {"where", or_null(check.where)}};
  }
  object["edition"] = static_cast<int>(graded.edition);
  object["colour"] = or_null(graded.colour);
  object["notes"] = graded.notes;
  for (const ScanGrade& scan : graded.scans) object["scans"].push_back(scan_as_json(scan));
  return object.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace eanupc
