#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace eanupc {

using Numbers = std::set<std::string>;  // of 13 digits, or 8 for EAN-8

struct Truth {
  std::string file;
  Numbers numbers;
};

// Reads a truth.tsv by its columns `file` and `numbers`. Throws FileError.
std::vector<Truth> parse_truth(std::string_view bytes);

}  // namespace eanupc
