#include "eanupc/symbology/reference_decode.h"
#include "support/catch.h"
#include "support/property.h"
#include "support/scans.h"

namespace eanupc {
namespace {

Symbol drawn_symbol() {
  Random random(*rc::gen::arbitrary<std::uint64_t>());
  const SymbolType type = kSymbolTypes.at(drawn(0, 4));
  return random_symbol(type, *rc::gen::element(0, 2, 5), random);
}

TEST_CASE("Any symbol, at any scale and either way round, is what the reference decode gives back") {
  CHECK(holds([] {
    const Symbol printed = drawn_symbol();
    const int scale = drawn(1, 100'000);
    const bool reverse = *rc::gen::arbitrary<bool>();
    std::vector<std::int64_t> widths;
    for (const double width : widths_of(printed)) widths.push_back(scale * std::lround(width));
    if (reverse) std::reverse(widths.begin(), widths.end());
    const std::vector<ReferenceRead> reads = reference_decode(widths);
    RC_ASSERT(reads.size() == 1U && reads[0].symbol == printed && reads[0].reverse == reverse);
  }));
}

TEST_CASE("Any number is taken with spaces and hyphens anywhere, and refused with one digit changed") {
  CHECK(holds([] {
    const Symbol printed = drawn_symbol();
    RC_PRE(printed.type != SymbolType::kUpcE);
    std::string text = printed.gtin + (printed.addon.empty() ? "" : '+' + printed.addon);
    std::string changed = text;
    for (const char filler : *rc::gen::container<std::string>(rc::gen::element(' ', '-')))
      text.insert(drawn(0, static_cast<int>(text.size()) + 1), 1, filler);
    RC_ASSERT(parse_symbol(text) == printed);
    char& digit = changed.at(drawn(0, static_cast<int>(printed.gtin.size())));
    digit = static_cast<char>('0' + (digit - '0' + drawn(1, 10)) % 10);
    RC_ASSERT_THROWS_AS(parse_symbol(changed), std::invalid_argument);
  }));
}

}  // namespace
}  // namespace eanupc
