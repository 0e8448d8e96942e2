#include "label/label.h"

#include <fmt/format.h>

#include <cmath>
#include <stdexcept>

#include "eanupc/symbology/dimensions.h"
#include "label/face.h"

namespace eanupc {
namespace {

// In modules, so that they scale.
constexpr double kGuardOverhang = 5;
constexpr double kDigitHeight = 2.75 / kNominalModuleMm;
constexpr double kDigitWidth = kGlyphAspect * kDigitHeight;
constexpr double kClearance = 0.5;
constexpr double kSmallDigitWidth = 4 - kClearance;  // an add-on can follow UPC-A's last digit at once
constexpr double kMargin = 1;                        // above and below

// Those that have a character each, as the standard prints the number.
std::string encoded_digits(const Symbol& symbol) {
  const Layout layout(symbol.type);
  const std::string& gtin = symbol.gtin;
  return layout.is_upce() ? compress_upce(gtin.substr(1, 11)).value() : gtin.substr(gtin.size() - layout.characters());
}

class LabelDrawer {
 public:
  LabelDrawer(const Symbol& symbol, const Press& press, const LabelStyle& style)
      : symbol_(symbol),
        press_(press),
        style_(style),
        layout_(symbol.type),
        bars_end_(kMargin + bar_height(symbol.type)),
        guards_end_(bars_end_ + kGuardOverhang),
        baseline_(bars_end_ + 2 * kClearance + kDigitHeight) {
    const std::vector<double> widths = printed_widths(symbol, style.addon_gap, press.twin_change / press.module);
    // Bars that grow must not take from the quiet zones.
    edges_.assign(widths.size() + 1, std::max(-press.bar_reduction / press.module, 0.0));
    for (std::size_t element = 0; element < widths.size(); ++element)
      edges_[element + 1] = edges_[element] + widths[element];
  }

  Artwork draw() {
    artwork_.title = to_string(symbol_);
    artwork_.width = (edges_.back() + edges_.front()) * press_.module;
    artwork_.height = (baseline_ + kMargin) * press_.module;
    draw_bars();
    write_main_digits();
    const double addon_baseline = guards_end_ - kAddonBarHeight - kClearance;
    for (std::size_t number = 0; number < symbol_.addon.size(); ++number)
      write_over(symbol_.addon[number], layout_.addon_character_at(static_cast<int>(number)), addon_baseline);
    if (!style_.quiet_marks) return artwork_;
    // The outer digits mark the other quiet zones.
    if (symbol_.type == SymbolType::kEan8) write('<', edges_.front(), baseline_);
    if (!symbol_.addon.empty()) {
      write('>', edges_.back() - kSmallDigitWidth, addon_baseline, kSmallDigitWidth);
    } else if (!has_outer_digits()) {
      write('>', edges_.back() - kDigitWidth, baseline_);
    }
    return artwork_;
  }

 private:
  [[nodiscard]] bool has_outer_digits() const { return symbol_.type == SymbolType::kUpcA || layout_.is_upce(); }

  [[nodiscard]] bool is_long(int element) const {
    const int outer = symbol_.type == SymbolType::kUpcA ? 1 : 0;
    for (int number = outer; number < layout_.characters() - outer; ++number) {
      if (element >= layout_.character_at(number) && element < layout_.character_at(number) + 4) return false;
    }
    return true;
  }

  void draw_bars() {
    const double left_trim = press_.to_nearest_dot(press_.bar_reduction / 2);
    for (int element = 1; element + 1 < static_cast<int>(edges_.size()); element += 2) {
      const double top = element > layout_.right_quiet_zone() ? guards_end_ - kAddonBarHeight : kMargin;
      const svg::Box box{edges_[element] * press_.module + left_trim, top * press_.module,
                         edges_[element + 1] * press_.module + left_trim - press_.bar_reduction,
                         (is_long(element) ? guards_end_ : bars_end_) * press_.module};
      artwork_.bars.push_back({box, style_.grey});
    }
  }

  void write(char character, double left, double baseline, double width = kDigitWidth) {
    const double height = width / kGlyphAspect;
    write_text(artwork_, {&character, 1}, {left * press_.module, (baseline - height) * press_.module},
               height * press_.module, style_.grey);
  }

  void write_over(char digit, int first_element, double baseline) {
    write(digit, edges_[first_element] + (7 - kDigitWidth) / 2, baseline);
  }

  void write_main_digits() {
    const std::string& gtin = symbol_.gtin;
    const std::string digits = encoded_digits(symbol_);
    for (int number = 0; number < layout_.characters(); ++number) {
      const int first = layout_.character_at(number);
      if (!is_long(first)) write_over(digits[number], first, baseline_);
    }
    if (symbol_.type == SymbolType::kEan13) write(gtin.front(), edges_[1] - 3 - kDigitWidth, baseline_);
    if (!has_outer_digits()) return;
    write(gtin[1], edges_[1] - 5 - kSmallDigitWidth, baseline_, kSmallDigitWidth);
    write(gtin.back(), edges_[layout_.right_quiet_zone()] + (layout_.is_upce() ? 3 : 5), baseline_, kSmallDigitWidth);
  }

  const Symbol& symbol_;
  const Press& press_;
  const LabelStyle& style_;
  Layout layout_;
  // In modules, from the top and from the left.
  double bars_end_;
  double guards_end_;
  double baseline_;
  std::vector<double> edges_;  // where each element starts, before bar reduction
  Artwork artwork_;
};

}  // namespace

Artwork draw_label(const Symbol& symbol, const Press& press, const LabelStyle& style) {
  const int least_gap = quiet_zones(symbol.type).right;
  if (!symbol.addon.empty() && (style.addon_gap < least_gap || style.addon_gap > kWidestAddonGap)) {
    throw std::invalid_argument(fmt::format("the gap between {} and its add-on is from {} to {} modules",
                                            name_of(symbol.type), least_gap, kWidestAddonGap));
  }
  if (const std::string proper = encoded_digits(symbol); !symbol.upce.empty() && symbol.upce != proper)
    throw std::invalid_argument(fmt::format("the standard prints the number of UPC-E {} as {}", symbol.upce, proper));
  return LabelDrawer(symbol, press, style).draw();
}

}  // namespace eanupc
