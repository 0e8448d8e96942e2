// Ink on white paper, in millimetres from the top left, and the files that hold it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "common/svg.h"

namespace eanupc {

struct Artwork {
  struct Bar {
    svg::Box box;
    std::uint8_t grey;
  };
  // It has round ends and corners.
  struct Stroke {
    std::vector<svg::Point> points;
    double width;
    std::uint8_t grey;
  };

  void add(const Artwork& part, svg::Point at);

  std::string title;
  double width = 0;
  double height = 0;
  std::vector<Bar> bars;
  std::vector<Stroke> strokes;
};

std::string as_svg(const Artwork& artwork);
// Each dot is inked or not, as a printer would have it. Throws FileError if there would be too many.
std::string as_png(const Artwork& artwork, double dots_per_mm);

}  // namespace eanupc
