#pragma once

#include <vector>

#include "eanupc/symbology/symbol.h"

namespace eanupc {

// The widths of a symbol's elements in modules, from its first bar to its last, add-on included.
std::vector<int> encode(const Symbol& symbol, int addon_gap = 9);

}  // namespace eanupc
