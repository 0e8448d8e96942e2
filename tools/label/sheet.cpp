#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "eanupc/symbology/dimensions.h"
#include "label/face.h"
#include "label/label.h"

namespace eanupc {
namespace {

// The ninth digit of a label's number. The next three are its step, in hundredths.
enum class Step { kSize = 1, kThinInk = 2, kHeavyInk = 3, kContrast = 4 };

// Fills a page that fits both A4 and Letter, row by row. Lengths are in millimetres.
class SheetDrawer {
 public:
  SheetDrawer() { page_ = {"EAN/UPC test sheet", 210, 279, {}, {}}; }

  void start_row(const std::string& heading = "") {
    at_ = {kMargin, bottom_ + 2};
    if (heading.empty()) return;
    write_text(page_, heading, {at_.x, at_.y + 2}, 3.2);
    at_.y += 7;
  }

  // The prefix 2 is for use within a firm, so no product has these numbers. 1, 2, 7 and 8 are the first to suffer from
  // ink.
  void add(Step step, double value, const Press& press, std::uint8_t grey = 0) {
    const long hundredths = std::lround(100 * std::abs(value));
    const std::string number = fmt::format("21784562{}{:03}", static_cast<int>(step), hundredths);
    // On a coarse printer, steps can round to the same dots, or to none.
    if (hundredths == 0 || !numbers_.insert(number).second) return;
    const bool is_ink = step == Step::kThinInk || step == Step::kHeavyInk;
    const Artwork label = draw_label(parse_symbol(number, SymbolType::kEan13), press, {0, false, grey});
    write_text(page_, is_ink ? fmt::format("{:+.2f}X", std::round(100 * value) / 100) : fmt::format("{}%", hundredths),
               {at_.x + 11 * press.module, at_.y}, 2.2);
    page_.add(label, {press.to_nearest_dot(at_.x), press.to_nearest_dot(at_.y + 3)});
    at_.x += label.width + 4;
    bottom_ = std::max(bottom_, at_.y + 3 + label.height);
    if (at_.x > page_.width || bottom_ > page_.height - 4)
      throw std::invalid_argument("at this resolution the labels round up past the page; give 300 dpi or more");
  }

  [[nodiscard]] const Artwork& page() const { return page_; }

 private:
  static constexpr double kMargin = 12;

  Artwork page_;
  std::set<std::string> numbers_;
  svg::Point at_{};
  double bottom_ = 3;
};

}  // namespace

Artwork draw_test_sheet(std::optional<double> dots_per_mm, double bar_reduction) {
  using Row = std::vector<double>;
  SheetDrawer sheet;
  const auto draw_rows = [&](const std::string& heading, const std::vector<Row>& rows, const auto& add) {
    for (const Row& row : rows) {
      sheet.start_row(&row == rows.data() ? heading : "");
      for (const double value : row) add(value);
    }
  };
  // A label's size is rounded down, but a step is best at the nearest.
  const auto nearest = [&](double magnification) {
    const double half_dot = dots_per_mm ? 0.5 / *dots_per_mm / kNominalModuleMm : 0;
    return Press(std::min(magnification + half_dot, kMostMagnification), dots_per_mm, bar_reduction);
  };
  draw_rows("SIZE", {{0.8, 0.9, 1, 1.2}, {1.5, 2}}, [&](double magnification) {
    const Press press = nearest(magnification);
    sheet.add(Step::kSize, press.magnification(), press);
  });
  const Press nominal = nearest(1);
  draw_rows("INK", {{-0.15, -0.3, -0.45, -0.6}, {0.15, 0.3, 0.45, 0.6}}, [&](double spread) {
    Press press = nominal;
    const double growth = press.to_nearest_dot(spread * press.module);
    press.bar_reduction = std::min(press.bar_reduction - growth, press.module - press.twin_change);
    sheet.add(spread < 0 ? Step::kThinInk : Step::kHeavyInk, growth / press.module, press);
  });
  draw_rows("CONTRAST", {{0.8, 0.6, 0.45, 0.3}, {0.22, 0.15, 0.1, 0.05}}, [&](double contrast) {
    sheet.add(Step::kContrast, contrast, nominal, static_cast<std::uint8_t>(std::lround(255 * (1 - contrast))));
  });
  return sheet.page();
}

}  // namespace eanupc
