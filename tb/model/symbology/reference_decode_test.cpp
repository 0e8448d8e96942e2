#include "eanupc/symbology/reference_decode.h"

#include <algorithm>

#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

std::string decoded(std::int64_t w0, std::int64_t w1, std::int64_t w2, std::int64_t w3) {
  const auto character = reference_character({w0, w1, w2, w3});
  return character ? std::to_string(character->digit) + character->set : "error";
}

std::vector<ReferenceRead> decode_in_hundredths(const Widths& widths) {
  std::vector<std::int64_t> exact;
  for (const double width : widths) exact.push_back(std::lround(100 * width));
  return reference_decode(exact);
}

TEST_CASE("The reference decode puts a distance on a threshold in the higher count") {
  // S is 140, so the thresholds are 30, 50, 70, 90 and 110.
  CHECK(decoded(71, 40, 20, 9) == "error");
  CHECK(decoded(70, 40, 20, 10) == "0A");
  CHECK(decoded(51, 40, 20, 29) == "0A");
  CHECK(decoded(50, 40, 20, 30) == "2B");
  CHECK(decoded(11, 20, 20, 89) == "6A");
  CHECK(decoded(10, 20, 20, 90) == "error");
  CHECK(decoded(0, 0, 0, 0) == "error");
}

TEST_CASE("The reference decode tells 1 from 7 at b = 4 in set A and b = 3 in set B") {
  CHECK(decoded(30, 50, 30, 30) == "1A");
  CHECK(decoded(29, 51, 30, 30) == "7A");
  CHECK(decoded(30, 31, 49, 30) == "1B");
  CHECK(decoded(30, 30, 50, 30) == "7B");
}

TEST_CASE("The reference decode reads every kind of symbol both ways") {
  const Symbol printed = GENERATE(from_range(one_of_each()));
  const bool reverse = GENERATE(false, true);
  Widths widths = widths_of(printed);
  if (reverse) std::reverse(widths.begin(), widths.end());
  const auto reads = decode_in_hundredths(widths);
  REQUIRE(reads.size() == 1);
  CHECK(reads[0].symbol == printed);
  CHECK(reads[0].reverse == reverse);
}

TEST_CASE("The reference decode holds each type to its own quiet zones") {
  const auto [text, left, right] = GENERATE(table<std::string, double, double>(
      {{"9780201379624", 11, 7}, {"036000291452", 9, 9}, {"54490109", 7, 7}, {"upce:123455", 9, 7}}));
  auto reads_with = [widths = widths_of(symbol(text))](double before, double after) mutable {
    widths.front() = before;
    widths.back() = after;
    return decode_in_hundredths(widths).size();
  };
  CHECK(reads_with(left, right) == 1);
  CHECK(reads_with(left - 0.01, right) == 0);
  CHECK(reads_with(left, right - 0.01) == 0);
}

}  // namespace
}  // namespace eanupc
