#pragma once

#include "regress/regression.h"

namespace eanupc {

// Takes from a failing case what it can, while it still fails in the same way. Its effort is bounded.
StoredCase shrink(Case failing, const DecoderFactory& make);

}  // namespace eanupc
