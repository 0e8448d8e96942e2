#include "grade/scan_grade.h"

#include <algorithm>
#include <cmath>

#include "eanupc/symbology/dimensions.h"
#include "grade/decodability.h"

namespace eanupc {
namespace {

using P = PrintParameter;

// A label with the least quiet zones must not fail on the error of the measurement.
constexpr double kQuietAllowance = 0.1;  // modules

constexpr double kLeastEdgeContrast = 0.15;

double pass_if_at_least(double value, double limit) { return is_at_least(value, limit) ? kTopGrade : 0; }

// Both are in modules, and numbered as in Layout.
double mean_growth(const std::vector<double>& widths, const std::vector<double>& nominal) {
  double growth = 0;
  for (std::size_t bar = 1; bar + 1 < nominal.size(); bar += 2) growth += widths[bar] - nominal[bar];
  return 2 * growth / static_cast<double>(nominal.size() - 1);
}

// The first element that, with the next one, is missing or has another width than the symbol's. An add-on's gap may
// vary.
std::optional<int> first_wrong_pair(const Symbol& symbol, const std::vector<double>& widths) {
  const std::vector<double> nominal = printed_widths(symbol);
  const int gap = Layout(symbol.type).right_quiet_zone();
  for (int at = 1; at + 2 < static_cast<int>(nominal.size()); ++at) {
    if (at + 1 >= static_cast<int>(widths.size())) return at;
    const double error = widths[at] + widths[at + 1] - nominal[at] - nominal[at + 1];
    if (at != gap - 1 && at != gap && std::abs(error) >= 0.5) return at;
  }
  return std::nullopt;
}

bool is_other_digit(const SymbolPart& part, const Symbol& symbol, const std::vector<double>& widths) {
  constexpr double kOnThreshold = 0.01;  // rounding may have taken it either way
  return part.digit != 0 && (digit_of(part, widths) != part.digit || decodability(part, symbol, widths) < kOnThreshold);
}

class ScanGrader {
 public:
  ScanGrader(const Profile& profile, Levels levels, const std::optional<SymbolPlace>& place, Edition edition)
      : place_(place) {
    result_.levels = levels;
    result_.edition = edition;
    if (place_) {
      cut_out(profile);
    } else {
      result_.profile = profile;
      window_end_ = profile.size();
    }
  }

  ScanGrade grade() {
    const auto [darkest, lightest] =
        std::minmax_element(result_.profile.begin() + window_start_, result_.profile.begin() + window_end_);
    result_.darkest = *darkest;
    result_.lightest = *lightest;
    const double contrast = *lightest - *darkest;
    set_reflectance(P::kSymbolContrast, contrast, grade_by(contrast, kSymbolContrastLimits));
    set_reflectance(P::kMinimumReflectance, *darkest, pass_if_at_least(*lightest / 2, *darkest));
    result_.elements = split_at_threshold(result_.profile, result_.threshold());
    decode();
    if (contrast > 0) measure_elements(contrast);
    if (result_.symbol) {
      measure_widths();
    } else {
      find_break();
    }
    return result_;
  }

 private:
  // Takes the symbol with its quiet zones and three modules more, and turns it to run from left to right.
  void cut_out(const Profile& whole) {
    SymbolPlace& place = *place_;
    const double module = place.module();
    const QuietZones quiet = quiet_zones(place.symbol.type);
    const double sense = place.reverse ? -1 : 1;
    const double left = (place.reverse ? place.last : place.first) - sense * module * quiet.left;
    const double right = place.far_end + sense * module * (place.symbol.addon.empty() ? quiet.right : kAddonQuietZone);
    const auto within = [](double at, std::size_t size) {
      return static_cast<std::size_t>(std::clamp(std::round(at), 0.0, static_cast<double>(size)));
    };
    const std::size_t from = std::min(within(std::min(left, right) - 3 * module, whole.size()), whole.size() - 1);
    const std::size_t to = std::max(within(std::max(left, right) + 3 * module, whole.size()), from + 1);
    Profile& profile = result_.profile;
    profile.assign(whole.begin() + from, whole.begin() + to);
    if (place.reverse) std::reverse(profile.begin(), profile.end());
    const auto moved = [&](double at) {
      return place.reverse ? static_cast<double>(to) - at : at - static_cast<double>(from);
    };
    window_start_ = std::min(within(moved(left), profile.size()), profile.size() - 1);
    window_end_ = std::max(within(moved(right), profile.size()), window_start_ + 1);
    const auto [first, last] = std::minmax({moved(place.first), moved(place.last)});
    place = {place.symbol, false, first, last, moved(place.far_end)};
  }

  [[nodiscard]] double grade_by(double value, const GradeLimits& limits) const {
    return grade_of(value, limits, result_.edition);
  }

  Measure& set(P parameter, std::optional<double> value, double grade) {
    return result_[parameter] = {value, grade, "", 0, 0};
  }

  // Relative levels do not give it, and then it does not lower the grade.
  Measure& set_reflectance(P parameter, double value, double grade) {
    return result_.levels == Levels::kRelative ? set(parameter, std::nullopt, kTopGrade) : set(parameter, value, grade);
  }

  // Keeps only the elements of the symbol, or with no decode those within its quiet zones.
  void decode() {
    ProfileElements& elements = result_.elements;
    for (ReferenceRead read : place_ ? decode_elements(elements) : std::vector<ReferenceRead>()) {
      if (place_->symbol.addon.empty()) read.symbol.addon.clear();
      if (read.reverse || !place_->has_layout_of(read.symbol) ||
          read.symbol.addon.size() != place_->symbol.addon.size())
        continue;
      elements = ProfileElements(elements.begin() + read.origin, elements.begin() + read.element(read.last()) + 1);
      result_.symbol = read.symbol;
      parts_ = parts_of(read.symbol);
      set(P::kDecode, std::nullopt, kTopGrade);
      return;
    }
    const auto is_outside = [&](const ProfileElement& element) {
      return element.end <= static_cast<double>(window_start_) + 1 ||
             element.start >= static_cast<double>(window_end_) - 1;
    };
    elements.erase(std::remove_if(elements.begin(), elements.end(), is_outside), elements.end());
  }

  // With no decode, a part is known only by where it should be.
  [[nodiscard]] std::string name_at(std::size_t sample) const {
    if (!place_) return "";
    const std::vector<double> nominal = printed_widths(place_->symbol);
    double beyond = (static_cast<double>(sample) - place_->first) / place_->module();
    int element = 0;
    while (beyond > 0 && element + 1 < static_cast<int>(nominal.size())) beyond -= nominal[++element];
    return part_with(parts_of(place_->symbol), element).name;
  }

  void blame(Measure& measure, int element) const {
    const ProfileElements& elements = result_.elements;
    const SymbolPart part =
        parts_.empty() ? SymbolPart{name_at(elements[element].extreme), element, 1} : part_with(parts_, element);
    measure.where = part.name;
    measure.start = elements[part.first].start;
    measure.end = elements[part.first + part.count - 1].end;
  }

  // The highest peak less the lowest valley. A slope that runs to the element's end is an edge, and has no such turn.
  [[nodiscard]] double unevenness(const ProfileElement& element) const {
    const Profile& profile = result_.profile;
    const double sense = element.bar ? -1 : 1;
    std::size_t first = std::max(static_cast<std::size_t>(element.start), window_start_);
    std::size_t end = std::min(static_cast<std::size_t>(std::ceil(element.end)), window_end_);
    while (first + 1 < end && sense * (profile[first + 1] - profile[first]) >= 0) ++first;
    while (first + 1 < end && sense * (profile[end - 2] - profile[end - 1]) >= 0) --end;
    if (first + 1 >= end) return 0;
    const auto [lowest, highest] = std::minmax_element(profile.begin() + first, profile.begin() + end);
    return *highest - *lowest;
  }

  void measure_elements(double contrast) {
    const ProfileElements& elements = result_.elements;
    if (elements.size() < 2) return;
    std::vector<double> defects(elements.size());
    std::vector<double> edge_contrasts(elements.size() - 1);
    for (std::size_t at = 0; at < elements.size(); ++at) {
      defects[at] = unevenness(elements[at]) / contrast;
      if (at == 0) continue;
      const auto level = [&](std::size_t element) {
        return std::min(result_.profile[elements[element].extreme], result_.lightest);
      };
      edge_contrasts[at - 1] = std::abs(level(at) - level(at - 1));
    }
    const auto worst = std::max_element(defects.begin(), defects.end());
    blame(set(P::kDefects, *worst, grade_by(*worst, kDefectsLimits)), static_cast<int>(worst - defects.begin()));

    const auto least = std::min_element(edge_contrasts.begin(), edge_contrasts.end());
    int faint = static_cast<int>(least - edge_contrasts.begin());
    const auto reach = [&](int element) {
      return std::abs(result_.profile[elements[element].extreme] - result_.threshold());
    };
    if (reach(faint + 1) < reach(faint)) ++faint;
    Measure& edge_contrast = set_reflectance(P::kEdgeContrast, *least, pass_if_at_least(*least, kLeastEdgeContrast));
    if (edge_contrast.value) blame(edge_contrast, faint);
    blame(set(P::kModulation, *least / contrast, grade_by(*least / contrast, kModulationLimits)), faint);
  }

  void measure_widths() {
    const Symbol& symbol = *result_.symbol;
    const ProfileElements& elements = result_.elements;
    const Layout layout(symbol.type);
    const int gap = layout.right_quiet_zone();
    const int last = static_cast<int>(elements.size()) - 1;
    // From the first bar's leading edge to the last bar's, which ink spread does not change.
    const double module = result_.module = (elements[gap - 1].start - elements[1].start) / (layout.modules() - 1);
    std::vector<double> widths(elements.size());
    std::transform(elements.begin(), elements.end(), widths.begin(), [&](auto& each) { return each.width() / module; });

    const std::vector<double> nominal = printed_widths(symbol, quiet_zones(symbol.type).right);
    result_.bar_growth = mean_growth(widths, nominal);

    const auto spare = [&](int zone) { return widths[zone] - nominal[zone]; };
    const int tightest = std::min({0, gap, last}, [&](int a, int b) { return spare(a) < spare(b); });
    blame(set(P::kQuietZones, spare(tightest), pass_if_at_least(spare(tightest), -kQuietAllowance)), tightest);

    const auto value = [&](const SymbolPart& part) { return part.count == 1 ? 2 : decodability(part, symbol, widths); };
    const SymbolPart& weakest =
        *std::min_element(parts_.begin(), parts_.end(), [&](auto& a, auto& b) { return value(a) < value(b); });
    blame(set(P::kDecodability, value(weakest), grade_by(value(weakest), kDecodabilityLimits)), weakest.first);
  }

  // Names the first part whose edges are not those of the symbol that is known to be here. If all are, ink spread has
  // turned a 1 or 2 into a 7 or 8, or the other way.
  void find_break() {
    if (!place_) return;
    const Symbol& symbol = place_->symbol;
    const ProfileElements& elements = result_.elements;
    const auto first = std::find_if(elements.begin(), elements.end(), [&](const ProfileElement& element) {
      return element.bar && element.end > place_->first;
    });
    // Ink spread does not change the distance between the outer bars' like edges.
    const double outer_bar =
        first == elements.end() ? place_->module() : std::min(first->width(), 2 * place_->module());
    const double module = (place_->last - place_->first - outer_bar) / (Layout(symbol.type).modules() - 1);
    std::vector<double> widths{0};
    for (auto seen = first; seen != elements.end(); ++seen) widths.push_back(seen->width() / module);

    const std::vector<SymbolPart> parts = parts_of(symbol);
    const auto fail_at = [&](const SymbolPart& part, int element) {
      const double start = element < static_cast<int>(widths.size()) ? first[element - 1].start : place_->first;
      result_[P::kDecode] = {std::nullopt, 0, part.name, start, start + 7 * module};
    };
    if (const std::optional<int> pair = first_wrong_pair(symbol, widths))
      return fail_at(part_with(parts, *pair + 1), *pair);
    result_.bar_growth = mean_growth(widths, printed_widths(symbol));
    const auto changed = std::find_if(parts.begin(), parts.end(),
                                      [&](const SymbolPart& part) { return is_other_digit(part, symbol, widths); });
    if (changed != parts.end()) fail_at(*changed, changed->first);
  }

  std::optional<SymbolPlace> place_;
  ScanGrade result_;
  // The samples of the symbol and its least quiet zones.
  std::size_t window_start_ = 0;
  std::size_t window_end_ = 0;
  std::vector<SymbolPart> parts_;
};

}  // namespace

std::string_view name_of(PrintParameter parameter) {
  constexpr std::array<std::string_view, kPrintParameters> kNames{
      "symbol contrast", "minimum reflectance", "decode",  "quiet zones",
      "edge contrast",   "modulation",          "defects", "decodability"};
  return kNames.at(static_cast<std::size_t>(parameter));
}

double ScanGrade::grade() const {
  return std::min_element(measures.begin(), measures.end(), [](auto& a, auto& b) { return a.grade < b.grade; })->grade;
}

ScanGrade grade_scan(const Profile& profile, Levels levels, const std::optional<SymbolPlace>& place, Edition edition) {
  return ScanGrader(profile, levels, place, edition).grade();
}

}  // namespace eanupc
