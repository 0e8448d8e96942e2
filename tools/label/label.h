// Labels to the dimensions of the standard.
#pragma once

#include "eanupc/symbology/symbol.h"
#include "label/artwork.h"
#include "label/press.h"

namespace eanupc {

struct LabelStyle {
  int addon_gap = 9;  // modules
  bool quiet_marks = false;
  std::uint8_t grey = 0;
};

// It is as wide as its quiet zones. Throws std::invalid_argument for a gap that the standard does not allow.
Artwork draw_label(const Symbol& symbol, const Press& press, const LabelStyle& style = {});

// A page of labels in steps of size, ink spread and contrast. Each one's number tells its step.
Artwork draw_test_sheet(std::optional<double> dots_per_mm, double bar_reduction);

}  // namespace eanupc
