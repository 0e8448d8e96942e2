#pragma once

#include <vector>

#include "grade/parts.h"

namespace eanupc {

// The V of clause 4.7.1, for a character or a guard of a symbol that decodes. `widths` are numbered as in Layout.
double decodability(const SymbolPart& part, const Symbol& symbol, const std::vector<double>& widths);

}  // namespace eanupc
