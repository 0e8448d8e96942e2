#pragma once

#include <optional>
#include <vector>

#include "eanupc/imager/band_store.h"
#include "eanupc/signals.h"

namespace eanupc::imager {

// A sample for each bin, or none where the band lies outside the frame.
using ShapedScan = std::vector<std::optional<Level>>;

// The stretch of a band whose levels set its gain.
constexpr int middle_from(int bins) { return bins * 3 / 8; }
constexpr int middle_to(int bins) { return bins * 5 / 8; }

// A faint band is amplified. One with an empty middle gives zeros, so that the decoder's timers still count the frame.
// A `sharp` scan is interpolated less, which suits the matcher.
ShapedScan scan_of(const Band& band, bool sharp);

}  // namespace eanupc::imager
