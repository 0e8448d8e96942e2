// Whole spaces of numbers, as exact widths through the state machine. tb/formal proves the classifier before it.
#include <fmt/format.h>

#include "eanupc/symbology/layout.h"
#include "eanupc/symbology/reference_decode.h"
#include "support/catch.h"
#include "support/state_machine_bench.h"

namespace eanupc {
namespace {

bool is_read_both_ways(StateMachineBench& bench, const Symbol& printed) {
  const Widths widths = widths_of(printed);
  return bench.read(widths) == Symbols{printed} && !bench.reads[0].reverse &&
         bench.read(reversed(widths)) == Symbols{printed} && bench.reads[0].reverse;
}

// This includes the digits that no encoder would choose, and those whose characters fit both ways.
void read_upce_numbers(int stride, const Settings& settings) {
  StateMachineBench bench(settings);
  Symbols unread;
  for (int number = 0; number < 1'000'000; number += stride) {
    const Symbol printed = upce_symbol(fmt::format("{:06}", number));
    if (!is_read_both_ways(bench, printed)) unread.push_back(printed);
  }
  CHECK(unread == Symbols{});
}

TEST_CASE("A sample of all UPC-E numbers is read both ways") {
  read_upce_numbers(397, GENERATE(Settings{}, strict_settings()));
}
TEST_CASE("Every UPC-E number is read both ways", "[.exhaustive]") { read_upce_numbers(1, {}); }

void read_addons(int stride) {
  StateMachineBench bench;
  Random random(1);
  Symbols unread;
  const auto read = [&](const std::string& addon) {
    Symbol printed = random_symbol(random.chance(0.5) ? SymbolType::kEan13 : SymbolType::kUpcE, 0, random);
    printed.addon = addon;
    if (!is_read_both_ways(bench, printed)) unread.push_back(printed);
  };
  for (int number = 0; number < 100; ++number) read(fmt::format("{:02}", number));
  for (int number = 0; number < 100'000; number += stride) read(fmt::format("{:05}", number));
  CHECK(unread == Symbols{});
}

TEST_CASE("A sample of all add-ons is read both ways") { read_addons(97); }
TEST_CASE("Every add-on is read both ways", "[.exhaustive]") { read_addons(1); }

// The symbol with one character changed to each other digit, in either set.
std::vector<Widths> corruptions_of(const Symbol& printed) {
  const Layout layout(printed.type);
  const Widths good = widths_of(printed);
  std::vector<Widths> all;
  for (int number = 0; number < layout.characters() + static_cast<int>(printed.addon.size()); ++number) {
    const int in_addon = number - layout.characters();
    const int first = in_addon < 0 ? layout.character_at(number) : layout.addon_character_at(in_addon);
    for (int pattern = 0; pattern < 20; ++pattern) {
      Widths changed = with_character(good, first, pattern / 2, pattern % 2 == 0 ? 'A' : 'B');
      if (changed != good) all.push_back(std::move(changed));
    }
  }
  return all;
}

void corrupt_symbols(int count) {
  StateMachineBench bench(GENERATE(Settings{}, strict_settings()));
  Random random(1);
  int other_numbers = 0;
  int other_addons = 0;
  for (int index = 0; index < count; ++index) {
    const Symbol printed = random_symbol(kSymbolTypes.at(index % 4), std::array{0, 2, 5}.at(index % 3), random);
    for (const Widths& forward : corruptions_of(printed)) {
      const Widths widths = random.chance(0.5) ? reversed(forward) : forward;
      Symbols expected;
      for (const ReferenceRead& read : reference_decode(StateMachineBench::in_units(widths)))
        expected.push_back(read.symbol);
      const Symbols got = bench.read(widths, 2);
      if (got != expected) {
        CAPTURE(printed, widths);
        REQUIRE(got == expected);
      }
      if (got.empty()) continue;
      other_addons += got[0].addon.empty() || got[0].addon == printed.addon ? 0 : 1;
      if (got[0].gtin == printed.gtin) continue;
      // Only there can one character change more than one digit of the number.
      CHECK(printed.type == SymbolType::kUpcE);
      ++other_numbers;
    }
  }
  CHECK(other_numbers > 0);
  CHECK(other_addons > 0);
}

TEST_CASE("A changed character is rejected exactly when the reference decode rejects it") { corrupt_symbols(24); }
TEST_CASE("So is each changed character of 1,200 symbols", "[.exhaustive]") { corrupt_symbols(1200); }

}  // namespace
}  // namespace eanupc
