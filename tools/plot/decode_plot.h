#pragma once

#include <string>
#include <string_view>

#include "plot/passage.h"

namespace eanupc {

// An SVG of a passage: the signal, its edges and characters, and what came of them. Its size is bounded.
// `title` and `subtitle` may be any bytes.
std::string plot_decode(const Passage& passage, const Outline& outline, std::string_view title,
                        std::string_view subtitle);

}  // namespace eanupc
