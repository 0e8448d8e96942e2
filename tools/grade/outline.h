// Finds a known symbol that does not decode, by its quiet zones and its likeness to the print that it should be.
#pragma once

#include <optional>

#include "grade/symbol_place.h"

namespace eanupc {

struct Outline {
  SymbolPlace place;  // of the main symbol
  double likeness;    // a correlation
};

// The one that is most like it, if any is like enough.
std::optional<Outline> find_outline(const Profile& profile, Symbol symbol);

}  // namespace eanupc
