// Runs the program within the test.
#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "program/program.h"

namespace eanupc {

using Words = std::vector<std::string>;

inline Words operator+(Words words, const Words& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

struct Run {
  int status;
  std::string out;
  std::string err;
};

inline Run run(const Words& arguments, const std::string& input = "", const DecoderFactory& factory = make_decoder) {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  const int status = run_program(arguments, {in, out, err, false, factory});
  return {status, out.str(), err.str()};
}

}  // namespace eanupc
