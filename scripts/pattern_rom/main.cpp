// Prints rtl/matcher/eanupc_pattern_rom.v. `make generate` builds and runs this.
#include <iostream>
#include <string>
#include <string_view>

#include "eanupc/matcher/patterns.h"

namespace {

constexpr int kPointBits = 10;
constexpr std::string_view kHexDigits = "0123456789abcdef";

// The text is as the formatter of `make format` would leave it.
constexpr std::string_view kHead =
    R"(// Made by `make generate` from the symbology's tables; see model/eanupc/matcher/patterns.cpp. Do not edit.
`default_nettype none

// One point of each of the 20 patterns of a look, as signed numbers of 10 bits with pattern 0 lowest. One clock.
// Each group of five hex digits holds the two patterns of one digit. It is a `case`, and not an array that an
// `initial` block fills, because some synthesis tools ignore those. It still becomes block RAM.
module eanupc_pattern_rom (
    input  wire         clk_i,
    input  wire [  3:0] look_i,   // 4 * ink + blur
    input  wire [  3:0] count_i,  // the point's number in its window
    output reg  [199:0] points_o
);
  wire [7:0] address = {look_i, count_i};

  always @(posedge clk_i)
    (* rom_style = "block" *) case (address)
)";

constexpr std::string_view kTail = R"(      default: points_o <= 0;
    endcase
endmodule

`default_nettype wire
)";

// One point of every pattern, with pattern 0 lowest.
std::string word_of(int look, int point) {
  std::string hex;
  for (int pattern = 0; pattern < eanupc::kPatterns; pattern += 2) {
    const auto bits = [&](int which) { return eanupc::patterns_of(look)[which][point] & ((1 << kPointBits) - 1); };
    const int pair = bits(pattern + 1) << kPointBits | bits(pattern);
    for (int shift = 0; shift < 2 * kPointBits; shift += 4) hex.insert(hex.begin(), kHexDigits[pair >> shift & 15]);
    if (pattern + 2 < eanupc::kPatterns) hex.insert(hex.begin(), '_');
  }
  return hex;
}

}  // namespace

int main() {
  std::cout << kHead;
  for (int look = 0; look < eanupc::kLooks; ++look) {
    std::cout << "      // Ink " << eanupc::ink_of(look) << ", blur " << eanupc::blur_of(look) << ".\n";
    for (int point = 0; point < eanupc::kWindowPoints; ++point) {
      std::cout << "      8'h" << kHexDigits[look] << kHexDigits[point] << ":   points_o <= 200'h"
                << word_of(look, point) << ";\n";
    }
  }
  std::cout << kTail;
}
