#include <algorithm>

#include "eanupc/symbology/reference_decode.h"
#include "support/catch.h"
#include "support/state_machine_bench.h"

namespace eanupc {
namespace {

// The two share a quiet zone.
Widths joined(Widths first, const Widths& second) {
  first.insert(first.end(), second.begin() + 1, second.end());
  return first;
}

TEST_CASE("Every type and add-on is read in both directions") {
  const Symbol printed = GENERATE(from_range(one_of_each()));
  StateMachineBench bench(GENERATE(Settings{}, strict_settings()));
  REQUIRE(bench.read(widths_of(printed)) == Symbols{printed});
  CHECK_FALSE(bench.reads[0].reverse);
  REQUIRE(bench.read(reversed(widths_of(printed))) == Symbols{printed});
  CHECK(bench.reads[0].reverse);
}

TEST_CASE("UPC-E expands to the standard's twelve digits") {
  const auto [six, gtin] = GENERATE(table<std::string, std::string>({{"345670", "0034000005673"},
                                                                     {"984753", "0098400000751"},
                                                                     {"456784", "0045670000080"},
                                                                     {"123455", "0012345000058"}}));
  CHECK(StateMachineBench().read(widths_of(upce_symbol(six))).at(0).gtin == gtin);
}

TEST_CASE("Each fault is rejected with its reason") {
  const Widths good = widths_of(symbol("9780201379624"));
  Widths bad = good;
  Settings settings;
  Rejection expected = Rejection::kNone;
  SECTION("a wide bar in the centre guard") {
    bad[29] = 2;
    expected = Rejection::kGuard;
  }
  SECTION("a pattern of sets that carries no digit") {
    bad = with_character(good, 8, 8, 'A');
    expected = Rejection::kSets;
  }
  SECTION("a character of the wrong set in the right half") {
    bad = with_character(good, 37, 7, 'B');
    expected = Rejection::kSets;
  }
  SECTION("a short quiet zone in the strict setting") {
    bad[0] = 10.9;
    settings.strict = true;
    expected = Rejection::kQuietZone;
  }
  SECTION("a changed digit") {
    bad = with_character(good, 53, 5, 'C');
    expected = Rejection::kCheckDigit;
  }
  SECTION("its type switched off") {
    settings.types = bit_of(SymbolType::kUpcA);
    expected = Rejection::kTypeOff;
  }
  StateMachineBench bench(settings);
  CHECK(bench.read(bad).empty());
  CHECK(bench.rejection == expected);
}

TEST_CASE("Each type and each length of add-on can be switched off alone") {
  Settings settings;
  settings.types = 15 - GENERATE(0, 1, 2, 4, 8);
  settings.addons = GENERATE(0, 1, 2, 3);
  StateMachineBench bench(settings);
  for (const Symbol& printed : one_of_each()) {
    Symbols expected{printed};
    if ((settings.addons & (printed.addon.size() == 2 ? 1 : 2)) == 0) expected[0].addon.clear();
    if ((settings.types & bit_of(printed.type)) == 0) expected.clear();
    CHECK(bench.read(widths_of(printed)) == expected);
    CHECK(bench.read(reversed(widths_of(printed))) == expected);
  }
}

TEST_CASE("A symbol is found straight after a false start of any length") {
  const Symbol printed = GENERATE(from_range(one_of_each()));
  const Widths other = widths_of(symbol("4006381333931"));
  StateMachineBench bench;
  for (std::size_t elements = 2; elements < 58; elements += 2) {
    Widths false_start(other.begin(), other.begin() + static_cast<int>(elements));
    false_start.push_back(7);
    CAPTURE(elements);
    CHECK(bench.read(joined(false_start, widths_of(printed)), 3) == Symbols{printed});
    CHECK(bench.read(joined(false_start, reversed(widths_of(printed))), 3) == Symbols{printed});
  }
}

TEST_CASE("Symbols that share a quiet zone are all read at the least pitch") {
  StateMachineBench bench;
  for (const Symbol& first : one_of_each()) {
    for (const Symbol& second : one_of_each()) {
      CHECK(bench.read(joined(widths_of(first, 9), widths_of(second)), 2) == Symbols{first, second});
      CHECK(bench.read(joined(reversed(widths_of(first, 9)), reversed(widths_of(second))), 2) ==
            Symbols{first, second});
    }
  }
}

TEST_CASE("A short symbol and the bars after it are not taken for one long symbol") {
  // After the quiet zone comes what passes for an add-on, and for the right half of an EAN-13.
  const Symbol printed = symbol("upce:123455");
  Widths widths = widths_of(printed);
  widths.back() = 7;
  widths.insert(widths.end(), {3, 2, 4});
  widths.insert(widths.end(), 22, 3.2);
  widths.push_back(12);
  StateMachineBench bench;
  CHECK(bench.read(widths, 2) == Symbols{printed});
  CHECK(bench.drops == 0);
}

TEST_CASE("The gap before an add-on is not taken for the centre guard of an EAN-13") {
  const Symbol printed = symbol("upce:388038+64992");
  StateMachineBench bench;
  CHECK(bench.read(reversed(widths_of(printed, 12, GENERATE(7, 9, 12)))) == Symbols{printed});
  CHECK(bench.drops == 0);
}

TEST_CASE("A reversed UPC-E is read though the bars before it make it the right half of an EAN-13") {
  const Symbol printed = symbol("upce:123455");
  Widths widths = reversed(widths_of(printed));
  widths.front() = 7;
  widths.insert(widths.begin(), {12, 1, 1, 1, 3, 3});
  widths.insert(widths.begin() + 4, 20, 3.2);
  StateMachineBench bench;
  CHECK(bench.read(widths) == Symbols{printed});
  CHECK(bench.drops == 1);
}

TEST_CASE("With reduced quiet zones, a stretch across the gap before an add-on takes no symbol's turn") {
  Settings settings;
  settings.reduced_quiet = true;
  settings.polarities = Polarity::kDarkOnLight | Polarity::kLightOnDark;
  const Symbol printed = symbol(GENERATE("536385611567+51724", "071554803188+34428", "406185100328+95021"));
  const Widths widths = widths_of(printed, 12, GENERATE(10, 12));
  StateMachineBench bench(settings);
  CHECK(bench.read(widths) == Symbols{printed});
  CHECK(bench.read(reversed(widths)) == Symbols{printed});
}

TEST_CASE("With reduced quiet zones a symbol needs its outer bars and nothing more, after a reset as at any time") {
  Settings settings;
  settings.reduced_quiet = true;
  settings.polarities = Polarity::kLightOnDark;
  const Widths whole = widths_of(symbol(kBook));
  const Widths bare(whole.begin() + 1, whole.end() - 1);
  StateMachineBench bench(settings);
  CHECK(bench.read(bare) == Symbols{symbol(kBook)});
  CHECK(bench.read(reversed(bare)) == Symbols{symbol(kBook)});
  CHECK(bench.read({bare.begin(), bare.end() - 1}).empty());
  CHECK(bench.read({bare.begin() + 2, bare.end()}).empty());

  // An add-on is read if the scan has its quiet zone.
  const Symbol priced = symbol("9780201379624+51495");
  const Widths backwards = reversed(widths_of(priced));
  settings.polarities = Polarity::kDarkOnLight;
  CHECK(StateMachineBench(settings).read({backwards.begin(), backwards.end() - 1}) == Symbols{priced});
}

TEST_CASE("A candidate that comes too soon after another is dropped and counted") {
  const Widths upce = widths_of(symbol("upce:123455"));
  StateMachineBench bench;
  CHECK(bench.read(joined(upce, upce)).size() == 1);
  CHECK(bench.drops == 1);
}

TEST_CASE("A faulty add-on leaves the main symbol") {
  // 86 has the sets BA, as do the first two characters of 86104.
  Widths widths = widths_of(symbol("9780201379624+86104"));
  SECTION("cut off in its second delineator") { widths.resize(60 + 15); }
  SECTION("cut off by a dark area") {
    widths.resize(60 + 15);
    widths.insert(widths.end(), {30, 12});
  }
  SECTION("with the wrong sets") { widths = with_character(widths, 64, 8, 'A'); }
  SECTION("with a wide delineator") { widths[81] = 2; }
  SECTION("with no quiet zone") { widths.back() = 1.4; }
  SECTION("too far away") { widths[60] = 14; }
  CHECK(StateMachineBench().read(widths) == Symbols{symbol("9780201379624")});
  CHECK(StateMachineBench().read(reversed(widths)) == Symbols{symbol("9780201379624")});
}

TEST_CASE("An add-on with a character that only just decodes is marked as doubtful") {
  const double error = GENERATE(0.0, 0.47);
  Widths widths = widths_of(symbol(std::string("9780201379624+") + GENERATE("86", "86104")));
  widths[64] += error;
  widths[65] -= error;
  for (const Widths& scanned : {widths, reversed(widths)}) {
    StateMachineBench bench;
    bench.read(scanned);
    CHECK(bench.reads.at(0).addon_length != AddonLength::kNone);
    CHECK(bench.reads.at(0).addon_doubtful == (error > 0));
  }
}

TEST_CASE("Ink spread is taken off the test of 1 against 7 unless the setting is strict") {
  const Symbol printed = symbol("4787227217270");
  const double ink = GENERATE(-0.6, 0.6);
  Widths widths = widths_of(printed);
  for (std::size_t at = 0; at < widths.size(); ++at) widths[at] += at % 2 == 1 ? ink : -ink;
  CHECK(StateMachineBench().read(widths) == Symbols{printed});
  CHECK(StateMachineBench(strict_settings()).read(widths) != Symbols{printed});
}

TEST_CASE("The strict setting decides as the reference decode does") {
  StateMachineBench bench(strict_settings());
  Random random(1);
  int read = 0;
  int refused = 0;
  int dropped = 0;
  for (int trial = 0; trial < 12'000; ++trial) {
    const Symbol printed = random_symbol(kSymbolTypes.at(trial % 4), std::array{0, 2, 5}.at(trial % 3), random);
    Widths widths = widths_of(printed, 12, random.integer(6, 15));
    widths.front() = random.uniform(6, 14);
    widths.back() = random.uniform(4, 12);
    const double jitter = random.uniform(0, 0.17);
    const double ink = random.uniform(-0.5, 0.5);
    for (std::size_t at = 0; at < widths.size(); ++at)
      widths[at] += jitter * random.normal() + (at % 2 == 1 ? ink : -ink);
    if (random.chance(0.5)) widths = reversed(widths);

    Symbols expected;
    bool ambiguous = false;
    const std::vector<std::int64_t> units = StateMachineBench::in_units(widths);
    for (const ReferenceRead& each : reference_decode(units)) {
      expected.push_back(each.symbol);
      ambiguous = ambiguous || fits_both_ways(each, units);
    }
    const Symbols got = bench.read(widths, 2);
    // A space that is stretched far enough can pass for the quiet zone of another symbol.
    if (got.empty() && !expected.empty() && (bench.drops > 0 || ambiguous)) {
      ++dropped;
    } else if (got != expected) {
      CAPTURE(trial);
      REQUIRE(got == expected);
    }
    ++(expected.empty() ? refused : read);
  }
  CHECK(read > 2000);
  CHECK(refused > 2000);
  CHECK(dropped <= 3);
}

}  // namespace
}  // namespace eanupc
