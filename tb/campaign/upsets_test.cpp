// After any one bit of its state is flipped, the core gives no wrong number, and comes back by itself with no reset.
#include <fmt/format.h>
#include <verilated_syms.h>

#include <algorithm>
#include <set>

#include "Vopen_full.h"
#include "Vopen_small.h"
#include "Vopen_tiny.h"
#include "harness/lockstep.h"
#include "harness/ports.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

struct StateBit {
  std::string name;
  std::uint8_t* byte;
  int shift;
};

// Every bit of each register, and some of each RAM. The upper half of some RAMs is a constant, as a ROM is.
std::vector<StateBit> state_bits(VerilatedContext& context, Random& random) {
  constexpr int kBitsOfRam = 16;
  std::vector<StateBit> bits;
  for (const auto& [path, scope] : *context.scopeNameMap()) {
    if (scope->varsp() == nullptr) continue;
    for (const auto& [name, variable] : *scope->varsp()) {
      const bool is_ram = variable.udims() > 0;
      const int width = variable.packed().elements();
      const int words = is_ram ? variable.unpacked().elements() : 1;
      for (int number = 0; number < (is_ram ? kBitsOfRam : width); ++number) {
        const int word = is_ram ? random.integer(0, words / 2 - 1) : 0;
        const int bit = is_ram ? random.integer(0, width - 1) : number;
        auto* bytes = static_cast<std::uint8_t*>(variable.datap()) + variable.totalSize() / words * word;
        bits.push_back({fmt::format("{}.{}[{}]", path, name, bit), bytes + bit / 8, bit % 8});
      }
    }
  }
  return bits;
}

template <class Top>
struct FlippedCore final : Engine<Decoder> {
  const Decoder::Outputs& tick(const Decoder::Inputs& in) override {
    if (clocks_to_flip-- == 0) *bit->byte ^= 1U << bit->shift;
    rtl.tick(in);
    return rtl.out();
  }

  Rtl<Top, DecoderPorts> rtl{1};
  const StateBit* bit = nullptr;
  std::int64_t clocks_to_flip = -1;
};

// What the matcher makes of a symbol's details depends on the one before.
std::vector<std::string> summary_of(const Observations& seen) {
  std::vector<std::string> lines(seen.no_reads, "no read");
  for (const Result& result : seen.results) {
    lines.push_back(to_string(symbol_of(result)));
    if (result.source == Source::kMatcher) continue;
    lines.back() +=
        fmt::format(" {} {} {} {} {}", result.reverse, result.scan, result.position, result.module_size, result.margin);
  }
  return lines;
}

// One scan, and what the model makes of it. For `full` it also has a symbol that only the matcher reads.
struct Presentation {
  Presentation(const std::string& config, const Settings& settings, std::size_t kind, Random& random) {
    Core model(config, settings, kUsualScanPeriod, EngineKind::kModel);
    ScanConditions conditions;
    conditions.quiet = 11;
    conditions.reverse = kind >= 4;
    symbols = {random_symbol(kSymbolTypes.at(kind % 4), std::array{5, 0, 2}.at(kind % 3), random)};
    Scan scan = scan_of(symbols, conditions);
    if (model.config.parameters.matching) {
      conditions.blur = 0.62;
      conditions.pitch = 3;
      symbols.push_back(random_symbol(SymbolType::kEan13, 0, random));
      const Scan blurred = scan_of({symbols.back()}, conditions);
      scan.insert(scan.end(), blurred.begin(), blurred.end());
    }
    levels = model.levels(scan);
    const Observations& seen = model.present({scan});
    serves = symbols_of(seen.results) == symbols && (symbols.size() == 1 || seen.results[1].source == Source::kMatcher);
    summary = summary_of(seen);
    clocks = static_cast<int>(seen.clocks);
  }

  Symbols symbols;
  std::vector<Level> levels;
  std::vector<std::string> summary;
  int clocks;
  bool serves;
};

template <class Top, class Choose>
void flip_bits(const std::string& config, Choose is_chosen) {
  constexpr int kMostLost = 64;         // presentations; the matcher's count of samples wraps within that
  Random random(1 + Catch::rngSeed());  // --rng-seed gives other symbols and clocks
  Settings settings;
  settings.confirm_reads = settings.confirm_addon_reads = 1;
  settings.confirm_margin = 0;
  std::vector<Presentation> presentations;
  std::set<std::string> shown;
  for (int draw = 0; presentations.size() < 7; ++draw) {
    REQUIRE(draw < 100);
    const Presentation drawn(config, settings, presentations.size(), random);
    if (!drawn.serves) continue;
    presentations.push_back(drawn);
    for (const Symbol& each : drawn.symbols) {
      shown.insert(each.gtin + each.addon);
      shown.insert(each.gtin);  // it is not wrong to lose an add-on
    }
  }

  FlippedCore<Top> core;
  Driver driver(core, settings, {kUsualScanPeriod, configuration(config).parameters.min_sample_clocks});
  std::size_t turn = 0;
  bool gave_wrong = false;
  bool was_stopped = false;
  const auto next_is_read = [&] {
    const Presentation& presentation = presentations[turn++ % presentations.size()];
    driver.seen = {};
    driver.feed(presentation.levels, ScanEnd::kPresentation);
    for (const Symbol& got : symbols_of(driver.seen.results)) gave_wrong |= shown.count(got.gtin + got.addon) == 0;
    was_stopped |= driver.seen.dropped(Drop::kResult) != 0;
    return summary_of(driver.seen) == presentation.summary;
  };

  int flips = 0;
  int harmful = 0;
  int stopped = 0;
  std::vector<std::string> wrong;
  int most_lost = 0;
  std::vector<std::string> fatal;
  for (const StateBit& bit : state_bits(*core.rtl.top().contextp(), random)) {
    if (!is_chosen(bit.name)) continue;
    core.bit = &bit;
    core.clocks_to_flip = random.integer(0, presentations[turn % presentations.size()].clocks - 1);
    gave_wrong = was_stopped = false;
    int lost = 0;
    do {
      lost += next_is_read() ? 0 : 1;
    } while (core.clocks_to_flip >= 0);
    // After any loss, every kind must be read in a row. So damage that lies hidden at first is found by a later flip.
    for (std::size_t good = 0; lost <= kMostLost && good < (lost > 0 ? presentations.size() : 1);) {
      good = next_is_read() ? good + 1 : 0;
      lost += good == 0 ? 1 : 0;
    }
    ++flips;
    harmful += lost > 0 ? 1 : 0;
    stopped += was_stopped ? 1 : 0;
    if (gave_wrong) wrong.push_back(bit.name);
    most_lost = std::max(most_lost, lost);
    if (lost <= kMostLost) continue;
    fatal.push_back(bit.name);
    driver.pins.reset = true;
    driver.idle(1);
    driver.pins.reset = false;
  }
  fmt::print(
      "{}: of {} flips, {} spoilt a presentation, {} had a result stopped, {} gave a number never shown, and the worst "
      "spoilt {}\n",
      config, flips, harmful, stopped, wrong.size(), most_lost);
  CHECK(harmful > 0);
  CHECK(wrong == std::vector<std::string>{});
  CHECK(fatal == std::vector<std::string>{});
}

TEST_CASE("The core recovers from a flipped bit in the registers that must agree with others") {
  flip_bits<Vopen_full>("full", [](const std::string& name) {
    const auto is_in_name = [&](const char* part) { return name.find(part) != std::string::npos; };
    const auto parts = {"address_q[1]", "page_q", "counts_q[1]", "head_q[1]",  "tail_q[3]",
                        "length_q[1]",  "busy_q", "state_q",     "played_q[9]"};
    return std::any_of(parts.begin(), parts.end(), is_in_name);
  });
}

TEST_CASE("No flipped bit in the voter of tiny or small gives a wrong number") {
  const auto is_in_voter = [](const std::string& name) { return name.find(".voter.") != std::string::npos; };
  flip_bits<Vopen_tiny>("tiny", is_in_voter);
  flip_bits<Vopen_small>("small", is_in_voter);
}

TEST_CASE("So does small from a flip of each bit", "[.faults]") {
  flip_bits<Vopen_small>("small", [](const std::string&) { return true; });
}
TEST_CASE("So does tiny from a flip of each bit", "[.faults]") {
  flip_bits<Vopen_tiny>("tiny", [](const std::string&) { return true; });
}
TEST_CASE("So does full from a flip of each bit", "[.faults]") {
  flip_bits<Vopen_full>("full", [](const std::string&) { return true; });
}

}  // namespace
}  // namespace eanupc
