// Makes the signal that a scanner would see.
#pragma once

#include <optional>
#include <vector>

#include "eanupc/symbology/symbol.h"
#include "stimulus/random.h"
#include "stimulus/scan.h"

namespace eanupc {

// Lengths are in modules, and levels are fractions of full scale.
struct ScanConditions {
  double pitch = 4;             // samples a module, at the start of the first symbol
  double speed = 1;             // the pitch at the start of the symbols over that at their end
  double blur = 0.2;            // the deviation of the spot
  double ink = 0;               // how much wider each bar is printed
  double jitter = 0;            // the deviation of each edge's place
  double noise = 0;             // the deviation of each sample
  double contrast = 0.8;        // paper less ink, in full light
  double light = 1;             // the light at the end of the symbols over that at their start
  int specks = 0;               // ink in a space or a void in a bar, each up to half a module
  int clutter = 0;              // random bars beyond each quiet zone
  std::optional<double> quiet;  // every quiet zone; by default a module more than the standard's least
  std::optional<double> droop;  // the time constant of an AC-coupled amplifier
  int addon_gap = 9;
  bool reverse = false;
  bool inverse = false;  // light bars on a dark ground
};

Scan synthesise(const std::vector<Symbol>& symbols, const ScanConditions& conditions, Random& random);

// Scans any bars. `widths` start and end with a space. Clutter, quiet zones and the gap do not apply.
Scan synthesise_widths(const std::vector<double>& widths, const ScanConditions& conditions, Random& random);

// `addon_digits` is 0, 2 or 5. An EAN-8 gets no add-on.
Symbol random_symbol(SymbolType type, int addon_digits, Random& random);

}  // namespace eanupc
