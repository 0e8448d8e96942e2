#pragma once

#include <string>
#include <vector>

#include "support/scans.h"

namespace eanupc {

// What zint prints for each line of data, with quiet zones of 12 modules.
std::vector<Widths> zint_widths(const std::string& symbology, const std::vector<std::string>& data, int addon_gap = 9);

}  // namespace eanupc
