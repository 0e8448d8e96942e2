#include "eanupc/symbology/symbol.h"

#include <numeric>

#include "eanupc/symbology/encoder.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

// The sets of a symbol's first six characters: set A has an odd count of dark modules.
std::string sets_of(const Symbol& printed) {
  const std::vector<int> widths = encode(printed);
  std::string sets;
  for (std::size_t first = 3; first < 27; first += 4)
    sets += (widths[first + 1] + widths[first + 3]) % 2 == 1 ? 'A' : 'B';
  return sets;
}

TEST_CASE("The standard's example of a check digit holds") {
  CHECK(check_digit("5449010") == '9');
  CHECK(has_right_check_digit("54490109"));
  CHECK_FALSE(has_right_check_digit("54490108"));
}

TEST_CASE("The standard's examples of zero suppression hold both ways") {
  const auto [twelve, six, sets] =
      GENERATE(table<std::string, std::string, std::string>({{"034000005673", "345670", "BBAAAB"},
                                                             {"098400000751", "984753", "BBABAA"},
                                                             {"045670000080", "456784", "BBBAAA"},
                                                             {"012345000058", "123455", "BABAAB"}}));
  CHECK(upce_symbol(six).gtin == '0' + twelve);
  CHECK(symbol("upce:" + twelve).upce == six);
  CHECK(sets_of(upce_symbol(six)) == sets);
}

TEST_CASE("A change of UPC-E's last digit alone can keep the check digit") {
  CHECK(upce_symbol("123450").gtin.back() == '5');
  CHECK(upce_symbol("123456").gtin.back() == '5');
}

TEST_CASE("Digits that no encoder would choose still expand by the table") {
  CHECK(expand_upce("120453") == "01200000045");
  CHECK(compress_upce("01200000045") == "120450");
  CHECK_FALSE(compress_upce("03600029145"));
}

TEST_CASE("The add-on 86104 has the sets BAAAB") { CHECK(addon_sets("86104") == "BAAAB"); }

TEST_CASE("Symbols have the standard's widths in modules") {
  const auto [text, modules] = GENERATE(table<std::string, int>({{"9780201379624", 95},
                                                                 {"036000291452", 95},
                                                                 {"54490109", 67},
                                                                 {"upce:123455", 51},
                                                                 {"upce:123455+27", 51 + 9 + 20},
                                                                 {"upce:123455+86104", 51 + 9 + 47}}));
  const std::vector<int> widths = encode(symbol(text), 9);
  CHECK(std::accumulate(widths.begin(), widths.end(), 0) == modules);
}

TEST_CASE("Numbers are taken as people write them") {
  CHECK(to_string(parse_symbol("978-0-201-37962-4 + 51495")) == "EAN-13 9780201379624+51495");
  CHECK(to_string(parse_symbol("978020137962", SymbolType::kEan13)) == "EAN-13 9780201379624");
  CHECK(to_string(parse_symbol("03600029145")) == "UPC-A 0036000291452");
  CHECK(to_string(parse_symbol("0036000291452")) == "UPC-A 0036000291452");
  CHECK(to_string(parse_symbol("5449010")) == "EAN-8 54490109");
  CHECK(to_string(symbol("upce:01234558")) == "UPC-E 0012345000058");
}

TEST_CASE("A bad number is refused with what would be right") {
  CHECK_THROWS_WITH(symbol("4006381333932"), has("should be 1"));
  CHECK_THROWS_WITH(symbol("400638133393"), has("EAN-13"));
  CHECK_THROWS_WITH(symbol("12345"), has("13 digits"));
  CHECK_THROWS_WITH(symbol(""), has("13 digits"));
  CHECK_THROWS_WITH(symbol("5449O109"), has("only digits"));
  CHECK_THROWS_WITH(symbol("54490109+12"), has("never EAN-8"));
  CHECK_THROWS_WITH(symbol("9780201379624+123"), has("2 or 5"));
  CHECK_THROWS_WITH(symbol("upce:036000291452"), has("needs UPC-A"));
  CHECK_THROWS_WITH(symbol("upce:2123456"), has("start with 0"));
  CHECK_THROWS_WITH(symbol("upce:01234557"), has("should be 8"));
}

}  // namespace
}  // namespace eanupc
