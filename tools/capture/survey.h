// Measures a signal's shape, to choose a channel, a polarity and a reduction. It knows nothing of the symbology.
#pragma once

#include "capture/input_options.h"
#include "capture/series.h"

namespace eanupc {

// From lowest to highest, but without lone spikes if they would take most of it. All values must be finite.
ValueRange spike_free_range(const Series& samples);

// A burst is a stretch of stripes whose widths are alike, but not regular as a clock's are.
struct Survey {
  enum Likeness { kNoBars, kPerhapsBars, kBars };

  Likeness likeness = kNoBars;
  std::size_t edges = 0;
  double stripe = 0;  // the mean width in the bursts, in samples; 0 if there are none
  double share = 0;   // of the edges that are in bursts
  // The wide gaps next to bursts, by their level.
  std::size_t high_gaps = 0;
  std::size_t low_gaps = 0;
};

Survey survey(const Series& samples, const ValueRange& range);

// Whether two channels show one signal, as a sensor and its digitiser do.
bool are_alike(const Series& a, const Series& b);

}  // namespace eanupc
