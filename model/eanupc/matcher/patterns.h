// What each character looks like through poor optics. The RTL's ROM is generated from this.
#pragma once

#include <array>
#include <cstdint>

namespace eanupc {

// A window has points half a module apart. It starts a quarter of a module before its character.
inline constexpr int kWindowPoints = 16;

// A pattern's number is twice its digit, and one more in set B.
inline constexpr int kPatterns = 20;
constexpr int digit_of(int pattern) { return pattern / 2; }
constexpr bool is_set_b(int pattern) { return pattern % 2 != 0; }

// A look is 4 * ink + blur. The blurs rise from 0 to 3. Ink 0 is true, 1 has wide bars, and 2 narrow ones.
inline constexpr int kBlurs = 4;
inline constexpr int kLooks = 3 * kBlurs;
constexpr int blur_of(int look) { return look % kBlurs; }
constexpr int ink_of(int look) { return look / kBlurs; }
// In the negative, wide bars look like narrow ones.
constexpr int negative_of(int look) { return ink_of(look) == 0 ? look : (3 - ink_of(look)) * kBlurs + blur_of(look); }

// The points are high for light. They add up to zero, and their vector has this length.
inline constexpr int kPatternNorm = 512;
using Pattern = std::array<std::int16_t, kWindowPoints>;

const std::array<Pattern, kPatterns>& patterns_of(int look);

}  // namespace eanupc
