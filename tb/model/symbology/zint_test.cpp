// zint is an encoder that nobody here wrote, so it catches a table that RTL and model both have wrong.
#include "support/zint.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

constexpr int kGap = 9;

// zint gets no check digit, so that it works out its own.
std::string data_for_zint(const Symbol& printed) {
  const std::size_t skipped = printed.type == SymbolType::kUpcA ? 1 : 0;
  const std::string main = printed.type == SymbolType::kUpcE
                               ? printed.upce
                               : printed.gtin.substr(skipped, printed.gtin.size() - 1 - skipped);
  return main + (printed.addon.empty() ? "" : '+' + printed.addon);
}

std::vector<Widths> zint(SymbolType type, const Symbols& symbols) {
  std::vector<std::string> data(symbols.size());
  std::transform(symbols.begin(), symbols.end(), data.begin(), data_for_zint);
  return zint_widths(type == SymbolType::kUpcE ? "UPCE" : type == SymbolType::kUpcA ? "UPCA" : "EANX", data, kGap);
}

// Every entry of the tables that a symbol uses.
void note_entries(std::set<std::string>& entries, const Symbol& printed) {
  if (!printed.addon.empty()) entries.insert("add-on " + std::string(addon_sets(printed.addon)));
  if (printed.type == SymbolType::kUpcE)
    entries.insert(fmt::format("last {} check {}", printed.upce.back(), printed.gtin.back()));
  if (printed.type == SymbolType::kEan13) entries.insert(printed.gtin.substr(0, 1));
}

TEST_CASE("The encoder equals zint and the core reads what zint prints") {
  // All 14 add-on patterns; 9 first digits; each last digit of UPC-E with each of its set patterns.
  const auto [type, table_entries] = GENERATE(table<SymbolType, std::size_t>(
      {{SymbolType::kEan13, 14 + 9}, {SymbolType::kUpcA, 14}, {SymbolType::kEan8, 0}, {SymbolType::kUpcE, 14 + 100}}));
  Random random(1);
  Symbols symbols;
  std::set<std::string> entries;
  while (symbols.size() < 100 || entries.size() < table_entries) {
    const Symbol printed = random_symbol(type, std::array{0, 2, 5}.at(symbols.size() % 3), random);
    if (type == SymbolType::kUpcE && compress_upce(expand_upce(printed.upce)) != printed.upce) continue;
    note_entries(entries, printed);
    symbols.push_back(printed);
  }

  const std::vector<Widths> theirs = zint(type, symbols);
  std::vector<Scan> scans;
  for (std::size_t index = 0; index < symbols.size(); ++index) {
    CAPTURE(symbols[index]);
    REQUIRE(theirs[index] == widths_of(symbols[index], 12, kGap));
    scans.push_back(scan_of(theirs[index], 4));
  }
  CHECK(symbols_of(present("small", scans).reads) == symbols);
}

TEST_CASE("UPC-E with a leading 1 is encoded as zint prints it") {
  const std::string printed = GENERATE("1345670", "1984753", "1456784", "1123455");
  CHECK(widths_of(symbol("upce:" + printed)) == zint_widths("UPCE", {printed}).at(0));
}

}  // namespace
}  // namespace eanupc
