// A face of plain strokes in the manner of OCR-B, so that a label needs no installed font.
#pragma once

#include <string_view>

#include "label/artwork.h"

namespace eanupc {

inline constexpr double kGlyphAspect = 0.6;  // width over height

// It has the digits, < and >, and what the test sheet needs.
void write_text(Artwork& artwork, std::string_view text, svg::Point top_left, double height, std::uint8_t grey = 0);

}  // namespace eanupc
