// The parameters of eanupc_decoder by their names in the RTL. These throw std::invalid_argument.
#pragma once

#include <string>
#include <string_view>

#include "eanupc/parameters.h"

namespace eanupc::capi {

int value_of(const Parameters& parameters, std::string_view name);

// `overrides` is like "SAMPLE_BITS=8 JOINING=0".
Parameters overridden(Parameters parameters, const std::string& overrides);

}  // namespace eanupc::capi
