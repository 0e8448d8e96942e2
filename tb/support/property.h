// Properties are tried on inputs that RapidCheck draws from a fixed seed, and shrinks on a failure.
#pragma once

#include <rapidcheck.h>

#include <cstdlib>

namespace eanupc {

// RC_PARAMS="seed=7 max_success=10000" tries others.
template <class Property>
bool holds(Property property) {
  setenv("RC_PARAMS", "seed=1 max_success=300", 0);
  return rc::check(property);
}

// From `low` up to but not including `end`, evenly at every size.
inline int drawn(int low, int end) { return *rc::gen::resize(100, rc::gen::inRange(low, end)); }

}  // namespace eanupc
