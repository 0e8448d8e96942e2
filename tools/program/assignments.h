// Options of the form NAME=VALUE, such as --parameter.
#pragma once

#include "program/command.h"

namespace eanupc {

using Assignments = std::map<std::string, std::string>;

// The option may be given once for each name. `form` is its type in the help.
void add_assignments(Command& command, const std::string& option, const std::string& form, Assignments& target,
                     const std::string& help);

void add_parameters(Command& command, Assignments& parameters);
// The named configuration, with these parameters in place of its own. Throws UsageError.
Configuration customised(const std::string& config, const Assignments& parameters);

// Takes the imager's out of these parameters. Throws UsageError.
ImagerParameters take_imager_parameters(Assignments& parameters);

}  // namespace eanupc
