// zint is an encoder that nobody here wrote, so it catches a table that RTL and model both have wrong.
#include <fmt/format.h>

#include <set>
#include <sstream>

#include "program/commands.h"
#include "support/catch.h"
#include "support/scans.h"
#include "support/shell.h"

namespace eanupc {
namespace {

constexpr int kGap = 9;

// zint prints the modules as hex digits, with 1 for dark.
Widths widths_in_dump(const std::string& line) {
  std::string modules;
  for (const char digit : line) {
    if (digit != ' ') modules += fmt::format("{:04b}", std::stoi(std::string(1, digit), nullptr, 16));
  }
  modules.erase(modules.rfind('1') + 1);
  Widths widths{12};
  for (std::size_t at = 0; at < modules.size(); ++at) {
    if (at == 0 || modules[at] != modules[at - 1]) widths.push_back(0);
    ++widths.back();
  }
  widths.push_back(12);
  return widths;
}

// zint gets no check digit, so that it works out its own.
std::string data_for_zint(const Symbol& printed) {
  const std::size_t skipped = printed.type == SymbolType::kUpcA ? 1 : 0;
  const std::string main = printed.type == SymbolType::kUpcE
                               ? printed.upce
                               : printed.gtin.substr(skipped, printed.gtin.size() - 1 - skipped);
  return main + (printed.addon.empty() ? "" : '+' + printed.addon);
}

std::vector<Widths> zint(SymbolType type, const Symbols& symbols) {
  const ScratchFolder folder;
  std::string data;
  for (const Symbol& printed : symbols) data += data_for_zint(printed) + '\n';
  const char* name = type == SymbolType::kUpcE ? "UPCE" : type == SymbolType::kUpcA ? "UPCA" : "EANX";
  const ShellResult run = shell(fmt::format("zint -b {} --addongap={} --batch --dump -i {}", name, kGap,
                                            shell_quoted(folder.write("data", data))));
  INFO(run.output);
  REQUIRE(run.status == 0);
  std::vector<Widths> all;
  std::istringstream lines(run.output);
  for (std::string line; std::getline(lines, line);) all.push_back(widths_in_dump(line));
  REQUIRE(all.size() == symbols.size());
  return all;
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

}  // namespace
}  // namespace eanupc
