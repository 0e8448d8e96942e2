// What is printed on a flat piece of paper: a label, stripes or text. Lengths are in modules, from its middle.
#pragma once

#include <vector>

#include "eanupc/symbology/symbol.h"
#include "stimulus/random.h"

namespace eanupc {

class Sheet {
 public:
  static constexpr double kUsualBarHeight = 69;

  // With quiet zones, and marks like digits. Its middle is that of the main symbol's bars.
  static Sheet label(const Symbol& symbol, double bar_height = kUsualBarHeight, double ink = 0, int addon_gap = 9);
  // Bars of random widths, which hold no number.
  static Sheet stripes(double width, double height, Random& random);
  static Sheet text(double width, double height, Random& random);

  // The share of ink in a stretch of this width, along one line.
  [[nodiscard]] double ink_at(double x, double y, double width) const;

  // The paper.
  double left = 0;
  double right = 0;
  double top = 0;
  double bottom = 0;

 private:
  // Ink that is the same from `top` to `bottom`.
  struct Strip {
    double top;
    double bottom;
    std::vector<float> ink_before;  // for each step from the paper's left edge
  };
  struct Bar {
    double left;
    double right;
  };

  void add_strip(double strip_top, double strip_bottom, const std::vector<Bar>& bars);
  void add_line_of_text(double from, double to, double line_top, Random& random);

  std::vector<Strip> strips_;
};

}  // namespace eanupc
