#pragma once

#include <vector>

#include "eanupc/signals.h"
#include "waveform/scan.h"

namespace eanupc {

// Stands in for what feeds the core: an ADC of `sample_bits` or, for one bit, a laser engine's digitiser.
std::vector<Level> convert(const Scan& scan, int sample_bits);

}  // namespace eanupc
