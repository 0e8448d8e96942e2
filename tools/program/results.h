// Puts what a core gave into words, or into JSON. `graded` is the core's GRADING.
#pragma once

#include "program/files.h"

namespace eanupc {

// Returns whether there was anything to print.
bool print_results(const std::string& file, const Observations& seen, const DecodeOptions& options, bool graded,
                   const Console& console);

// From the last stage that saw anything.
std::string why_nothing(const Observations& seen, const DecodeOptions& options, bool graded, bool single_pass);

}  // namespace eanupc
