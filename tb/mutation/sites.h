// Finds the expressions of a Verilog module, and the small changes that can be made to each.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace eanupc {

// The value of an assignment, a condition, or what drives an instance's input.
struct Site {
  std::size_t start;
  std::size_t end;
  std::string context;                // what it drives, or "if"
  std::string original;               // on one line
  std::vector<std::string> variants;  // each has one fault
};

struct Sites {
  std::size_t body = 0;  // the end of the module's header
  std::vector<Site> sites;
};

// It passes over what must be constant: parameters, functions, ranges, counts of repetition, and generate conditions.
Sites find_sites(std::string_view source);

}  // namespace eanupc
