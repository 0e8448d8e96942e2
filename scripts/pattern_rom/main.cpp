// Prints rtl/matcher/eanupc_pattern_rom.v. `make generate` builds and runs this.
#include <iomanip>
#include <iostream>
#include <string>

#include "eanupc/matcher/patterns.h"

namespace {

constexpr int kPointBits = 10;

// One point of every pattern, with pattern 0 lowest.
std::string word_of(int look, int point) {
  std::string hex;
  for (int pattern = 0; pattern < eanupc::kPatterns; pattern += 2) {
    const auto bits = [&](int which) { return eanupc::patterns_of(look)[which][point] & ((1 << kPointBits) - 1); };
    const int pair = bits(pattern + 1) << kPointBits | bits(pattern);
    for (int shift = 0; shift < 2 * kPointBits; shift += 4)
      hex.insert(hex.begin(), "0123456789abcdef"[pair >> shift & 15]);
    if (pattern + 2 < eanupc::kPatterns) hex.insert(hex.begin(), '_');
  }
  return hex;
}

}  // namespace

int main() {
  std::cout
      << R"(// Made by `make generate` from the symbology's tables; see model/eanupc/matcher/patterns.cpp. Do not edit.
//
// One point of each of the 20 patterns of a look, as signed numbers of 10 bits with pattern 0 lowest. One clock.
module eanupc_pattern_rom (
    input  wire         clk_i,
    input  wire [  3:0] look_i,
    input  wire [  3:0] count_i,
    output reg  [199:0] points_o
);
  (* rom_style = "block" *) reg [199:0] words[0:191];

  always @(posedge clk_i) points_o <= words[{look_i, count_i}];

  initial begin
)";
  for (int word = 0; word < eanupc::kLooks * eanupc::kWindowPoints; ++word) {
    std::cout << "    words[" << std::setw(3) << word << "] = 200'h"
              << word_of(word / eanupc::kWindowPoints, word % eanupc::kWindowPoints) << ";\n";
  }
  std::cout << "  end\nendmodule\n";
}
