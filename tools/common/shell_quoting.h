#pragma once

#include <string>

namespace eanupc {

// As one word of a POSIX shell's command. A word that needs no quotes gets none.
std::string shell_quoted(const std::string& word);

}  // namespace eanupc
