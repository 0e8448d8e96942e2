// What a signal's shape says about why nothing was read from it. Like the survey, it knows nothing of the symbology.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "capture/capture.h"

namespace eanupc {

// Each names a likely cause, and what would help.
std::vector<std::string> hints_for(const Capture& capture);
// This one needs the samples before any are averaged, so the capture keeps it among its doubts.
std::optional<std::string> hint_of_pulses(const Series& samples);

}  // namespace eanupc
