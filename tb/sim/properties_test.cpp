// Properties of the host code, on inputs that RapidCheck draws from a fixed seed and shrinks on a failure.
#include <fmt/format.h>
#include <rapidcheck.h>

#include <sstream>

#include "capture/capture.h"
#include "eanupc/ports.h"
#include "eanupc/symbology/reference_decode.h"
#include "regress/stored_case.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

// RC_PARAMS="seed=7 max_success=10000" tries others.
template <class Property>
bool holds(Property property) {
  setenv("RC_PARAMS", "seed=1 max_success=300", 0);
  return rc::check(property);
}

// From `low` up to but not including `end`, evenly at every size.
int drawn(int low, int end) { return *rc::gen::resize(100, rc::gen::inRange(low, end)); }

Symbol drawn_symbol() {
  Random random(*rc::gen::arbitrary<std::uint64_t>());
  const SymbolType type = kSymbolTypes.at(drawn(0, 4));
  return random_symbol(type, *rc::gen::element(0, 2, 5), random);
}

Scans read_back(const std::string& bytes) {
  std::istringstream stream(bytes);
  return read_capture(stream).scans();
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

TEST_CASE("Any image that is written is read back to within a level of eight bits") {
  CHECK(holds([] {
    const int rows = drawn(1, 5);
    Scans scans(rows, Scan(drawn(1, 40)));
    for (Scan& scan : scans) std::generate(scan.begin(), scan.end(), [] { return drawn(0, kFullScale + 1); });
    const Scans again = read_back(encode_capture(scans, *rc::gen::element<std::string>("a.png", "a.pgm")));
    RC_ASSERT(again.size() == scans.size());
    const auto near = [](int a, int b) { return std::abs(a - b) <= kFullScale / 255; };
    for (std::size_t row = 0; row < scans.size(); ++row)
      RC_ASSERT(std::equal(scans[row].begin(), scans[row].end(), again[row].begin(), again[row].end(), near));
  }));
}

TEST_CASE("A capture with any bytes changed is read or refused, and nothing else") {
  int refused = 0;
  CHECK(holds([&] {
    std::string bytes =
        encode_capture({scan_of({symbol("54490109")})}, *rc::gen::element<std::string>("a.png", "a.pgm", "a.csv"));
    for (int changes = drawn(1, 4); changes > 0; --changes) {
      const int at = drawn(0, drawn(0, 2) == 0 ? 60 : static_cast<int>(bytes.size()));  // the header most
      bytes.at(at) = *rc::gen::arbitrary<char>();
    }
    try {
      RC_ASSERT(!read_back(bytes).empty());
    } catch (const FileError&) {
      ++refused;
    }
  }));
  CHECK(refused > 0);
}

TEST_CASE("Any inputs come back from a stored case") {
  CHECK(holds([] {
    StoredCase stored{configurations().at(drawn(0, 3)), *rc::gen::arbitrary<std::uint64_t>(), {}, {}};
    const std::vector<InputPort> ports = input_ports(stored.configuration.parameters);
    Decoder::Inputs in;
    for (int changes = drawn(0, 30); changes > 0; --changes) {
      const InputPort& port = ports.at(drawn(0, static_cast<int>(ports.size())));
      port.set(in, drawn(0, 1 << port.bits));
      stored.clocks.insert(stored.clocks.end(), drawn(1, 4), in);
    }
    const StoredCase again = parse_stored_case(to_json(stored, "\"\\\n"));
    RC_ASSERT(again.state_seed == stored.state_seed && again.clocks.size() == stored.clocks.size());
    for (std::size_t clock = 0; clock < stored.clocks.size(); ++clock) {
      for (const InputPort& port : ports) RC_ASSERT(port.get(again.clocks[clock]) == port.get(stored.clocks[clock]));
    }
  }));
}

TEST_CASE("Any message stays text in a JUnit report") {
  CHECK(holds([] {
    const auto fault = *rc::gen::container<std::string>(rc::gen::elementOf(std::string("<>&\"' ]!-;a\n\t")));
    RegressionReport report{{1, 4, 0, ""}, {}, {{"configurations", {{"small", 4}}}}, 0, 0, {}};
    report.add({0, {fault, true}});
    RC_ASSERT(parse_junit(to_junit(report)).failures.at(0).verdict.fault == fault);
  }));
}

}  // namespace
}  // namespace eanupc
