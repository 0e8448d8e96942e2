// The presentations that the measurements are made of. Each depends only on its random numbers.
#pragma once

#include "measure/tally.h"
#include "stimulus/synthesiser.h"

namespace eanupc {

// Any type, and any add-on or none.
Symbol any_symbol(Random& random);

// Scans a random symbol this many times, in a random direction.
Tally steady_trial(const Subject& subject, ScanConditions conditions, int scans, Random& random);

// What impairments are drawn from. docs/measurements.md has the figures.
enum class Harshness {
  kCoarse,  // 1.2 to 4.8 samples a module, and well past what can be read; usual for analogue samples
  kFine,    // the same at 4 to 20
  kLaser,   // 4 to 20, within the range of a core with digitised samples; usual for those
};

// Scans a random symbol 3 to 10 times, with random impairments. It is given up if its first two scans give no read.
Tally harsh_trial(const Subject& subject, Random& random, std::optional<Harshness> harshness = {});

// A scan that meets one half of an EAN-13, its centre guard and one more character, and then blank paper.
// The symbol starts `margin` modules into the scan.
Scan half_scan(const Symbol& symbol, bool right, double margin, const ScanConditions& conditions, Random& random);

enum class Halves {
  kOwn,      // of one symbol
  kStacked,  // of two symbols, with the same place and size and no scan between
  kNearby,   // of two symbols, within 30 modules, 30 % in size and 12 scans
};

// Eight scans of a left half, and then eight of a right half. A result that is not the first symbol is wrong.
Tally halves_trial(const Subject& subject, Halves halves, Random& random);

}  // namespace eanupc
