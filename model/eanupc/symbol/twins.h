#pragma once

namespace eanupc {

// 1 and 7 are twins, and so are 2 and 8: their edges are alike, and only the width of their bars tells them apart.
constexpr bool has_twin(int digit) { return digit % 6 == 1 || digit % 6 == 2; }
constexpr int twin_of(int digit) { return digit < 6 ? digit + 6 : digit - 6; }

}  // namespace eanupc
