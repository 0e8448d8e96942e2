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
  // The index among the widths of an element, as Layout numbers them.
  [[nodiscard]] int element(int number) const { return reverse ? origin - number : origin + number; }
  // The number of the quiet zone on its right, after any add-on.
  [[nodiscard]] int last() const;
  // Of each character from the left, with those of any add-on.
  [[nodiscard]] std::vector<std::int64_t> character_widths(const std::vector<std::int64_t>& widths) const;

  Symbol symbol;
  bool reverse;
  int origin;
};

// A grader measures the quiet zones apart. Without any, part of an add-on of five would pass for one of two, so an
// add-on keeps 3X.
enum class QuietRule { kStandard, kNone };

// A UPC-E can have legal characters both ways. The reference decode tries both, and the core has to choose.
bool fits_both_ways(const ReferenceRead& read, const std::vector<std::int64_t>& widths);

// Every symbol in a run of alternating elements, in scan order.
std::vector<ReferenceRead> reference_decode(const std::vector<std::int64_t>& widths, bool starts_with_bar = false,
                                            QuietRule rule = QuietRule::kStandard);

}  // namespace eanupc
