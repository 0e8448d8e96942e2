#pragma once

namespace eanupc {

// The first `bits` binary places of part / whole; all ones if they are equal.
constexpr int fraction(int part, int whole, int bits) {
  return part >= whole ? (1 << bits) - 1 : (part << bits) / whole;
}

}  // namespace eanupc
