#pragma once

#include <string>

#include "eanupc/matcher/shade_check.h"

namespace eanupc {

// The digits and sets of a row of patterns.
struct Spelling {
  void add(int pattern) {
    digits += static_cast<char>('0' + digit_of(pattern));
    sets += is_set_b(pattern) ? 'B' : 'A';
  }

  [[nodiscard]] bool is_valid_addon() const { return sets == addon_sets(digits); }

  // Empty if the sets are wrong. The right half shows as set A.
  [[nodiscard]] std::string gtin(MatchLayout layout) const {
    if (layout == MatchLayout::kUpcE) {
      const auto check = value_of_sets(kUpcESets, sets);
      return check ? '0' + expand_upce(digits) + std::to_string(*check) : "";
    }
    if (layout == MatchLayout::kEan8) return sets == "AAAAAAAA" ? digits : "";
    const auto first = value_of_sets(kEan13Sets, sets.substr(0, 6));
    return first && sets.substr(6) == "AAAAAA" ? std::to_string(*first) + digits : "";
  }

  std::string digits;
  std::string sets;
};

// Turns the best path into digits, or says why not. A check only ever rejects: it never picks among paths.
class PathJudge {
 public:
  struct Ruling {
    MatchOutcome outcome;
    std::string digits;  // a GTIN, or an add-on
    int margin;
  };

  static Ruling run(const Path& path, Schedule& schedule) {
    const MatchLayout layout = path.pass.layout;
    const int characters = characters_of(layout);
    Spelling spelling;
    int least_gap = 255;
    for (int character = 0; character < characters; ++character) {
      const WindowFit& fit = path.steps[character].fit;
      spelling.add(fit.pattern);
      least_gap = std::min<int>(least_gap, fit.gap);
      const Path::Step& shown = path.steps[characters - 1 - character];
      schedule.show(kStepClocks * (character + 1),
                    MatchChoice{true, shown.fit.pattern, static_cast<std::uint8_t>(shown.offset & 31)});
    }
    schedule.spend(kSweeps * kStepClocks * characters + kLatency);

    // Fewer characters fit by chance more often, so their cost counts for more.
    const int weight = layout == MatchLayout::kEan13 ? 1 : is_addon(layout) ? 4 : 2;
    const int margin = std::clamp((least_gap - path.pass.cost * weight * 5 / 128) >> 2, 0, 15);
    if (is_addon(layout))
      return {spelling.is_valid_addon() ? MatchOutcome::kRead : MatchOutcome::kSets, spelling.digits, margin};

    const std::string gtin = spelling.gtin(layout);
    if (gtin.empty()) return {MatchOutcome::kSets, gtin, margin};
    if (!ShadeCheck::holds(path)) return {MatchOutcome::kShade, gtin, margin};
    if (!has_right_check_digit(gtin)) return {MatchOutcome::kCheckDigit, gtin, margin};
    const bool is_clear = margin >= (layout == MatchLayout::kEan13 ? kLeastMargin : kLeastShortMargin);
    return {is_clear ? MatchOutcome::kRead : MatchOutcome::kMargin, gtin, margin};
  }

  static SymbolType type_of(MatchLayout layout, const std::string& gtin) {
    return layout == MatchLayout::kEan13 && gtin[0] == '0' ? SymbolType::kUpcA : static_cast<SymbolType>(layout);
  }

 private:
  // Wrong numbers that pass every other check have seldom had over 2, or 10 for a short symbol.
  static constexpr int kLeastMargin = 3;
  static constexpr int kLeastShortMargin = 12;
  static constexpr int kStepClocks = 3;
  static constexpr int kSweeps = 3;
  static constexpr int kLatency = 9;
};

}  // namespace eanupc
