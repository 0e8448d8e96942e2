#pragma once

#include "capture/input_options.h"
#include "program/command.h"

namespace eanupc {

// For any subcommand that reads captures: the options that override what is found from a file.
void add_input_options(Command& command, InputOptions& options);

// --dpmm and --dpi. `what` starts their help.
void add_resolution(Command& command, std::optional<double>& dots_per_mm, const std::string& what);

}  // namespace eanupc
