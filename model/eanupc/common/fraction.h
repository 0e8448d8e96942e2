#pragma once

#include <cstdint>

namespace eanupc {

// The first `bits` binary places of part / whole; all ones if they are equal.
constexpr int fraction(std::int64_t part, std::int64_t whole, int bits) {
  return part >= whole ? (1 << bits) - 1 : static_cast<int>((part << bits) / whole);
}

}  // namespace eanupc
