// The eanupc program, apart from main(), so that tests can run it.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "harness/engine.h"

namespace eanupc {

// A higher status takes precedence.
enum ExitStatus { kExitGood = 0, kExitNothingRead = 1, kExitBadInput = 2, kExitMismatch = 3 };

struct Console {
  std::istream& in;
  std::ostream& out;  // results
  std::ostream& err;  // messages and progress
  bool err_is_terminal = false;
  DecoderFactory make_decoder = eanupc::make_decoder;
};

// `arguments` are those after the program's name.
ExitStatus run_program(const std::vector<std::string>& arguments, const Console& console);

}  // namespace eanupc
