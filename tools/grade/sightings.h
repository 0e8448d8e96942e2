// Where one symbol is seen in the scans of a file.
#pragma once

#include "grade/surface.h"
#include "grade/symbol_place.h"

namespace eanupc {

struct SeenPlace {
  std::size_t scan;
  SymbolPlace place;
};

struct ScanRange {
  std::size_t first = 0;
  std::size_t last = 0;
};

struct Sightings {
  [[nodiscard]] const SeenPlace& middle() const { return seen[seen.size() / 2]; }
  // What is known of a scan from the nearest sighting. It has the add-on only where the add-on's bars are.
  [[nodiscard]] SymbolPlace expected_in(std::size_t scan, std::size_t margin) const;

  Symbol symbol;
  std::vector<SeenPlace> seen;    // in order
  bool number_decodes = true;     // or else the one that is wanted is seen only in outline
  bool addon_is_assumed = false;  // the one that is wanted decodes in no scan
  std::size_t other_numbers = 0;
  bool has_copies = false;  // this number is also elsewhere in an image
  // The scans that cross its bars, with those at either end that are too damaged to decode.
  ScanRange bars;
  std::optional<ScanRange> addon_bars;
};

// The symbol that is wanted or else the one that is seen most often.
std::optional<Sightings> find_sightings(const Surface& surface, const std::optional<Symbol>& wanted);

// If no add-on decodes and yet bars stand about where one would, the gap before them in modules.
std::optional<double> gap_before_unread_addon(const Surface& surface, const Sightings& found);

// The symbol of a profile that overlaps the expected one, or else that one.
SymbolPlace place_near(const Profile& profile, const SymbolPlace& expected);

// Up to `most` of the numbers from `first` to `last`, evenly spread.
std::vector<std::size_t> spread_over(double first, double last, std::size_t most);

}  // namespace eanupc
