#pragma once

#include <functional>
#include <vector>

#include "eanupc/signals.h"
#include "stimulus/scan.h"

namespace eanupc {

// Stands in for what feeds the core: an ADC of `sample_bits` or, for one bit, a laser engine's digitiser.
std::vector<Level> convert(const Scan& scan, int sample_bits);

// Gives a scan in pieces, from its start, each time that it is called.
using ScanPieces = std::function<void(const std::function<void(const Scan& piece)>& take)>;
using LevelSink = std::function<void(const std::vector<Level>& piece)>;

// The same as convert(), for a scan that is too long for memory.
void convert_in_pieces(const ScanPieces& source, int sample_bits, const LevelSink& take);

}  // namespace eanupc
