// The reference decode of ISO/IEC 15420: untimed and in exact arithmetic. It is the yardstick for the
// core's strict setting. Where the standard is silent, it has the core's rules, and a comment says so.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "eanupc/symbology/symbol.h"

namespace eanupc {

struct ReferenceCharacter {
  int digit;
  char set;  // 'A', or 'B' for sets B and C
};

// `widths` start with a space, as in sets A and B. Give a character of set C backwards.
std::optional<ReferenceCharacter> reference_character(const std::array<std::int64_t, 4>& widths);

struct ReferenceRead {
  Symbol symbol;
  bool reverse;
};

// Every symbol in a run of alternating elements, in scan order.
std::vector<ReferenceRead> reference_decode(const std::vector<std::int64_t>& widths, bool starts_with_bar = false);

}  // namespace eanupc
