#pragma once

#include <cstdint>
#include <vector>

namespace eanupc {

// The samples of one sweep, from 0 for no light to kFullScale.
using Scan = std::vector<std::uint16_t>;
inline constexpr int kFullScale = 0xFFFF;

}  // namespace eanupc
