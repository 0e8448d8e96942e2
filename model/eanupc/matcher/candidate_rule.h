// Tells which layouts could lie between two spaces. Spans and widths are in eighths of a sample.
#pragma once

#include "eanupc/matcher/records.h"

namespace eanupc {

inline constexpr int kFewestSpaces = 10;
inline constexpr std::uint32_t kLongestSpan = 1 << 15;

// Blur takes away up to half of the spaces, and noise adds a few. The quiet zones are 4X for EAN-13, 5.1X for UPC-E,
// and 6.7X for EAN-8, which the middle of a UPC-A can be once its narrow bars have faded.
// A module is at least 0.75 samples for EAN-13, and 1 for the others.
constexpr std::uint8_t layouts_of(int spaces, std::uint32_t span, Width quiet) {
  const bool ean13 = spaces >= 14 && span >= 6 * 95 && span <= 24 * quiet;
  const bool ean8 = spaces >= 13 && spaces <= 23 && span >= 8 * 67 && span <= 10 * quiet;
  const bool upce =
      spaces >= kFewestSpaces && spaces <= 18 && span >= 8 * 51 && span <= 10 * quiet && span < kLongestSpan / 2;
  return (ean13 ? bit_of(SymbolType::kEan13) : 0) | (ean8 ? bit_of(SymbolType::kEan8) : 0) |
         (upce ? bit_of(SymbolType::kUpcE) : 0);
}

// Of the elements inside a candidate.
struct Widest {
  Width bar = 0;
  Width space = 0;
};

// Where blur hides narrow bars, a space can be wider than the quiet zones. Then those must be wide beyond doubt.
constexpr bool is_plausible(Widest widest, std::uint32_t span, Width quiet) {
  return 10 * widest.bar <= span && 6 * widest.space <= span && (3 * widest.space <= 4 * quiet || span <= 14 * quiet);
}

}  // namespace eanupc
