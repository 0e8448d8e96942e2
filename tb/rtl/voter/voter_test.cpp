#include <bitset>

#include "Vvoter.h"
#include "regress/scenario.h"
#include "support/benches.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

struct VoterStimulus {
  Marks marks;
  Read read;  // its fields hold after it has been valid, as the state machine's do
  bool result_ready = true;
  Settings settings;
  void apply(Voter& stage) const { stage.tick(marks, read, result_ready, settings); }

  // The model has no seal, as none of its bits can flip.
  [[nodiscard]] bool seal() const {
    const std::uint64_t sealed = read.gtin ^ read.addon ^ static_cast<unsigned>(read.type) ^ bit_of(read.addon_length);
    return std::bitset<64>(sealed).count() % 2 == 0;
  }
};

constexpr int kSealBit = 77;  // EANUPC_READ_SEAL

struct VoterPorts {
  using Model = Resettable<Voter, VoterStimulus>;
  static constexpr bool kAlways = true;

  template <class Top, class Visit>
  static void inputs(Top& top, const Model::Inputs& in, Visit visit) {
    EANUPC_PIN(rst_i, in.reset);
    EANUPC_SETTINGS_IN(in.settings)
    EANUPC_PIN(marks_i, in.marks.bits);
    EANUPC_PIN(digit_valid_i, false);
    EANUPC_PIN(digit_i, 0);
    EANUPC_RECORD_IN(EANUPC_READ_FIELDS, read, in.read)
    put_bits(top.read_i, kSealBit, 1, in.seal() ? 1 : 0);
    EANUPC_PIN(result_ready_i, in.result_ready);
  }
  template <class Top, class Visit>
  static void outputs(const Top& top, const Model::Outputs& out, Visit visit) {
    EANUPC_RECORD_OUT(EANUPC_RESULT_FIELDS, result, out.result)
    EANUPC_PIN(dropped_o, out.dropped);
  }
};

constexpr int kReadSpacing = 50;
constexpr int kReadHolds = 7;
constexpr const char* kCan = "54490109";

class VoterBench {
 public:
  void tick() {
    if (lockstep_.out().result.valid && pins.result_ready) results.push_back(lockstep_.out().result);
    lockstep_.tick(pins);
    drops |= lockstep_.out().dropped;
    pins.read.valid = false;
    pins.marks = {};
  }
  void wait(int clocks, Marks marks = {}) {
    while (clocks-- > 0) {
      pins.marks = marks;
      tick();
    }
  }
  void vote(const Read& read) {
    pins.read = read;
    wait(kReadSpacing);
  }
  void vote(const std::string& text, int times = 1, int margin = 15) {
    Read read = read_of(symbol(text));
    read.margin = margin;
    while (times-- > 0) vote(read);
  }
  void end_presentation() {
    wait(1, {Marks::kSample | Marks::kEndOfScan | Marks::kEndOfPresentation});
    wait(Voter::kSettlingClocks);
  }
  // What has come since the last call.
  std::string taken() {
    std::string text;
    for (const Result& result : std::exchange(results, {})) {
      const Symbol got = symbol_of(result);
      text += (text.empty() ? "" : " ") +
              (result.no_read ? "no-read" : got.gtin + (got.addon.empty() ? "" : '+' + got.addon));
    }
    return text;
  }

  VoterPorts::Model::Inputs pins;
  std::vector<Result> results;
  int drops = 0;

 private:
  Lockstep<Vvoter, VoterPorts> lockstep_{VoterPorts::Model(), 1};
};

std::string numbered(int number) { return symbol(std::to_string(1'000'000 + number)).gtin; }

TEST_CASE("A number is reported once in a presentation when enough reads agree") {
  VoterBench bench;
  const int needed = GENERATE(1, 2, 5, 15);
  bench.pins.settings.confirm_reads = needed;
  for (int presentation = 0; presentation < 2; ++presentation) {
    bench.vote(kCan, needed - 1);
    CHECK(bench.taken().empty());
    bench.vote(kCan);
    CHECK(bench.results.at(0).reads == needed);
    CHECK(bench.taken() == kCan);
    bench.vote(kCan, 300);
    bench.end_presentation();
    CHECK(bench.taken().empty());
  }
}

TEST_CASE("Votes do not carry over and a presentation with no result gives a no-read") {
  VoterBench bench;
  for (int presentation = 0; presentation < 2; ++presentation) {
    bench.vote(kCan, 2);
    bench.end_presentation();
    CHECK(bench.taken() == "no-read");
  }
}

TEST_CASE("Two symbols in view are both reported and a stray read is not") {
  VoterBench bench;
  for (int scan = 0; scan < 3; ++scan) {
    bench.vote(kCan);
    bench.vote(numbered(scan));
    bench.vote(kBook);
  }
  bench.end_presentation();
  CHECK(bench.taken() == "54490109 9780201379624");
}

TEST_CASE("A doubtful add-on has no vote unless weighing is off") {
  VoterBench bench;
  const int reads = GENERATE(1, 20);
  bench.pins.settings.single_pass = reads == 1;
  bench.pins.settings.confirm_margin = GENERATE(0, 4);
  const std::string whole = std::string(kBook) + GENERATE("+12", "+51495");
  Read read = read_of(symbol(whole));
  read.margin = 15;
  read.addon_doubtful = true;
  for (int count = 0; count < reads; ++count) bench.vote(read);
  bench.end_presentation();
  CHECK(bench.taken() == (bench.pins.settings.confirm_margin == 0 ? whole : kBook));
}

TEST_CASE("A confirmed number waits for its add-on") {
  VoterBench bench;
  bench.pins.settings.addon_wait = 8;
  bench.vote(kBook, 5);
  CHECK(bench.taken().empty());
  std::string expected = kBook;
  SECTION("which needs its own agreeing reads") {
    bench.vote("9780201379624+51495", 3);
    expected += "+51495";
  }
  SECTION("for the set number of reads") { bench.vote(kBook, 4); }
  SECTION("and leaves without one whose reads disagree") {
    bench.vote("9780201379624+51495", 2);
    bench.vote("9780201379624+51");
    bench.end_presentation();
  }
  CHECK(bench.taken() == expected);
}

TEST_CASE("An add-on can be required or awaited for all numbers or by prefix") {
  const char* food = "4006381333931";
  const auto [mode, at_once, at_end] = GENERATE(table<int, std::string, std::string>({
      {0, "54490109", "9780201379624 4006381333931"},
      {AddonMode::kRequire, "54490109", ""},
      {AddonMode::kByPrefix, "4006381333931 54490109", "9780201379624"},
      {AddonMode::kRequire | AddonMode::kByPrefix, "4006381333931 54490109", ""},
  }));
  VoterBench bench;
  bench.pins.settings.addon_mode = mode;
  for (const char* text : {kBook, food, kCan}) bench.vote(text, 3);
  CHECK(bench.taken() == at_once);
  bench.end_presentation();
  CHECK(bench.taken() == at_end);
  bench.vote("9780201379624+51495", 3);
  CHECK(bench.taken() == "9780201379624+51495");
}

TEST_CASE("Each prefix is chosen by its own bit") {
  const auto [prefix, bit] = GENERATE(table<std::string, int>({{"978", 0},
                                                               {"979", 0},
                                                               {"977", 1},
                                                               {"378", 2},
                                                               {"379", 2},
                                                               {"414", 3},
                                                               {"419", 3},
                                                               {"434", 4},
                                                               {"439", 4},
                                                               {"491", 5}}));
  const bool chosen = GENERATE(false, true);
  VoterBench bench;
  bench.pins.settings.addon_mode = AddonMode::kRequire | AddonMode::kByPrefix;
  bench.pins.settings.addon_prefixes = chosen ? 1 << bit : 63 - (1 << bit);
  bench.pins.settings.single_pass = true;
  bench.vote(parse_symbol(prefix + "123456789", SymbolType::kEan13).gtin);
  bench.end_presentation();
  CHECK(bench.results.at(0).no_read == chosen);
}

TEST_CASE("An add-on has a redundancy of its own") {
  VoterBench bench;
  bench.pins.settings.confirm_addon_reads = 5;
  bench.vote("9780201379624+51495", 4);
  CHECK(bench.taken().empty());
  bench.vote("9780201379624+51495");
  CHECK(bench.taken() == "9780201379624+51495");
}

TEST_CASE("Reads that only just decode confirm nothing however often they agree") {
  VoterBench bench;
  const int security = GENERATE(0, 1, 2, 3);
  bench.pins.settings.security = security;
  bench.vote(kCan, 50, 2 * security);
  bench.vote(kCan, 1, 2 * security + 3);
  CHECK(bench.taken().empty());
  bench.vote(kCan, 1, 2 * security + 1);
  CHECK(bench.taken() == kCan);
}

TEST_CASE("Many poor reads of a short symbol never add up to a result") {
  VoterBench bench;
  for (const char* number : {kCan, kBook}) {
    for (int round = 0; round < 20; ++round) {
      bench.vote(number, 1, 3);
      bench.vote(number, 1, 0);
    }
  }
  bench.end_presentation();
  CHECK(bench.taken() == kBook);
}

TEST_CASE("A single pass is released only if its vote is positive") {
  VoterBench bench;
  bench.pins.settings.single_pass = true;
  bench.pins.settings.confirm_margin = GENERATE(0, 4);
  const auto [security, margin, expected] = GENERATE(table<int, int, std::string>(
      {{0, 0, "no-read"}, {0, 1, kBook}, {1, 1, "no-read"}, {1, 2, "no-read"}, {1, 3, kBook}}));
  bench.pins.settings.security = security;
  bench.vote(kBook, 1, margin);
  bench.end_presentation();
  CHECK(bench.taken() == expected);
}

TEST_CASE("Of two add-ons under one number, a misread is put down and a second issue is reported") {
  const auto [first, second] = GENERATE(table<std::string, std::string>(
      {{"9774618046286+21", "9774618046286+22"}, {"9774618046286+51495", "9774618046286+51499"}}));
  VoterBench bench;
  std::string expected = first;
  SECTION("a misread in one scan of four, through a long look") {
    for (int round = 0; round < 100; ++round) {
      bench.vote(first, 3);
      bench.vote(second);
    }
  }
  SECTION("a run of nine misreads") {
    bench.vote(first, 30);
    bench.vote(second, 9);
    bench.vote(first, 30);
  }
  SECTION("a misread that comes first") {
    bench.vote(second, 2);
    bench.vote(first, 5);
  }
  SECTION("two that are even, but too few") {
    for (int round = 0; round < 9; ++round) {
      bench.vote(first);
      bench.vote(second);
    }
    expected = "9774618046286";
  }
  SECTION("two issues under an oscillating mirror, each once") {
    for (int round = 0; round < 40; ++round) {
      bench.vote(round % 2 == 0 ? first : second);
      bench.vote(round % 2 == 0 ? second : first);
    }
    expected += " " + second;
  }
  SECTION("two issues, after the wait for an add-on has run out") {
    bench.pins.settings.addon_wait = 8;
    for (int round = 0; round < 20; ++round) {
      bench.vote(first);
      bench.vote(second);
    }
    expected = "9774618046286 " + first + " " + second;
  }
  bench.end_presentation();
  CHECK(bench.taken() == expected);
}

TEST_CASE("A result with any one bit of its type, number or add-on flipped is stopped and counted") {
  // The model has no seal, so the RTL runs alone. A flip of bit -1 is none.
  const auto instance = in_random_state<Vvoter>(1);
  Vvoter& top = *instance;
  VoterPorts::Model::Inputs in;
  in.settings.confirm_reads = in.settings.confirm_addon_reads = 1;
  in.settings.confirm_margin = 0;
  in.read = read_of(symbol("9780201379624+51495"));
  for (int flipped = -1; flipped < kSealBit - 1; ++flipped) {
    int results = 0;
    int drops = 0;
    for (int clock = 0; clock < 120; ++clock) {
      in.reset = clock == 0;
      in.read.valid = clock == 1;
      in.marks.bits = clock == 50 ? Marks::kSample | Marks::kEndOfScan | Marks::kEndOfPresentation : 0;
      VoterPorts::inputs(top, in, [](const char*, auto& pin, auto value) {
        pin = static_cast<std::remove_reference_t<decltype(pin)>>(value);
      });
      if (flipped >= 0) put_bits(top.read_i, flipped, 1, bits_of(top.read_i, flipped, 1) ^ 1);
      run_clocks(top);
      results += top.result_valid_o;
      drops += top.dropped_o == Drop::kResult ? 1 : 0;
    }
    CAPTURE(flipped);
    CHECK(results == (flipped < 0 ? 1 : 0));
    CHECK(drops == (flipped < 0 ? 0 : 1));
  }
}

TEST_CASE("An add-on of five replaces one of two however often that was read") {
  // Scans that leave a tilted symbol through the top of its add-on see the first two digits, and then paper.
  VoterBench bench;
  const int whole_reads = GENERATE(0, 1, 3);
  bench.vote("9780201379624+86", 10);
  bench.vote("9780201379624+86104", whole_reads);
  bench.vote("9780201379624+86", 10);
  bench.end_presentation();
  CHECK(bench.taken() == std::string(kBook) + (whole_reads == 0 ? "+86" : whole_reads == 1 ? "" : "+86104"));
}

TEST_CASE("The higher levels of security take twice the reads and no marginal single pass") {
  VoterBench bench;
  bench.pins.settings.security = GENERATE(2, 3);
  bench.vote(kCan, 5);
  CHECK(bench.taken().empty());
  bench.vote(kCan);
  bench.end_presentation();
  CHECK(bench.taken() == kCan);

  bench.pins.settings.single_pass = true;
  bench.vote(kCan, 1, 7);
  bench.vote(kBook, 1, 10);
  bench.end_presentation();
  CHECK(bench.taken() == kBook);
}

TEST_CASE("A number is reported again only after it has been absent for the same-symbol time") {
  VoterBench bench;
  bench.pins.settings.same_symbol_time = 4;
  const char* number = GENERATE(kCan, kBook);  // one is reported at once, and one at the end
  const bool presentations = number == kBook || GENERATE(false, true);
  const auto show = [&](const char* text) {
    bench.vote(text, 3);
    if (presentations) bench.end_presentation();
    return bench.taken();
  };
  CHECK(show(number) == number);
  for (int repeat = 0; repeat < 7; ++repeat) {
    bench.wait(1020, {Marks::kSample});
    bench.wait(3000);
    CHECK(show(number).empty());
  }
  // Another symbol in view does not keep it waiting.
  for (int repeat = 0; repeat < 4; ++repeat) {
    bench.wait(320, {Marks::kSample});
    CHECK(show("96385074") == (repeat == 0 ? "96385074" : ""));
  }
  CHECK(show(number) == number);
}

TEST_CASE("Rival numbers cancel") {
  const char* misread = "9720801379624";
  VoterBench bench;
  std::string expected = kBook;
  SECTION("a weak one that comes after") {
    bench.vote(kBook, 3);
    bench.vote(misread, 9, 5);
  }
  SECTION("a weak one that was confirmed first") {
    bench.vote(misread, 3, 5);
    bench.vote(kBook, 3);
  }
  SECTION("both when they are even") {
    for (int scan = 0; scan < 6; ++scan) {
      bench.vote(kBook, 1, 5);
      bench.vote(misread, 1, 5);
    }
    expected = "no-read";
  }
  SECTION("neither when both are strong") {
    bench.vote(kBook, 3);
    bench.vote(misread, 3);
    expected += std::string(" ") + misread;
  }
  SECTION("neither when the numbers are unlike") {
    bench.vote(kBook, 3, 4);
    bench.vote("4006381333931", 3, 4);
    expected += " 4006381333931";
  }
  bench.end_presentation();
  CHECK(bench.taken() == expected);
}

TEST_CASE("The count of reads saturates") {
  VoterBench bench;
  bench.vote(kBook, 300);
  bench.end_presentation();
  CHECK(bench.results.at(0).reads == 255);
}

TEST_CASE("A result has the details of its best read") {
  VoterBench bench;
  Read read = read_of(symbol(kCan));
  for (const int margin : {3, 9, 5}) {
    read.margin = margin;
    read.position = 100 * margin;
    bench.vote(read);
  }
  CHECK(bench.results.at(0).margin == 9);
  CHECK(bench.results.at(0).position == 900);
}

TEST_CASE("A single pass is reported on its one read and many passes are voted on") {
  VoterBench bench;
  bench.pins.settings.single_pass = true;
  bench.vote("9780201379624+51495");
  bench.vote(kCan);
  bench.end_presentation();
  CHECK(bench.results.at(0).reads == 1);
  CHECK(bench.taken() == "9780201379624+51495 54490109");

  bench.vote(kBook, 3);
  bench.vote(kCan);
  bench.end_presentation();
  CHECK(bench.taken() == kBook);
}

TEST_CASE("The timeout counts samples and not clocks") {
  VoterBench bench;
  bench.pins.settings.timeout_samples = 500;
  bench.vote(kBook, 3);
  bench.wait(499, {Marks::kSample});
  bench.wait(2000);
  CHECK(bench.taken().empty());
  bench.wait(1, {Marks::kSample});
  bench.wait(30);
  CHECK(bench.taken() == kBook);
  bench.wait(2000, {Marks::kSample});
  CHECK(bench.taken().empty());
}

TEST_CASE("The slowest read is in the queue within the time that the core has to settle") {
  // It comes just after a timeout that releases every slot, is itself reported at once, and ends its presentation.
  VoterBench bench;
  bench.pins.settings.confirm_reads = 1;
  bench.pins.settings.confirm_margin = 0;
  bench.pins.settings.timeout_samples = 1;
  for (int number = 0; number < kAnalogStages.vote_slots; ++number)
    bench.vote("036000291" + std::to_string(10 + number));
  bench.wait(GENERATE(1, 2, 3), {Marks::kSample});
  bench.pins.read = read_of(symbol(kCan));
  bench.wait(1, {Marks::kSample | Marks::kEndOfScan | Marks::kEndOfPresentation});
  constexpr int kSlowestStateMachine = 64;
  bench.wait(Decoder::kSettlingClocks - kSlowestStateMachine);
  CHECK(bench.results.size() == 9);
  CHECK(bench.drops == 0);
}

TEST_CASE("With more symbols in view than slots those that have a slot are reported once") {
  VoterBench bench;
  for (int scan = 0; scan < 30; ++scan) {
    for (int number = 0; number < 11; ++number) bench.vote(numbered(number));
  }
  CHECK(bench.results.size() == 8);
  CHECK(bench.drops == Drop::kNumber);
}

TEST_CASE("Numbers that have left the view give up their slots and a held one leaves early") {
  VoterBench bench;
  bench.vote(kBook, 3);
  for (int number = 0; number < 40; ++number) bench.vote(numbered(number), 12);
  CHECK(bench.results.size() == 41);
  CHECK_THAT(bench.taken(), has(kBook));
}

TEST_CASE("Results wait in order under back-pressure and the overflow is counted") {
  VoterBench bench;
  bench.pins.settings.confirm_reads = 1;
  bench.pins.settings.confirm_margin = 0;
  bench.pins.result_ready = false;
  std::string expected;
  for (int number = 0; number < kAnalogStages.queue_depth; ++number) {
    bench.vote(numbered(number));
    bench.end_presentation();
    expected += (number == 0 ? "" : " ") + numbered(number);
  }
  CHECK(bench.drops == 0);
  bench.vote(kCan);
  CHECK(bench.drops == Drop::kResult);
  bench.pins.result_ready = true;
  bench.wait(100);
  CHECK(bench.taken() == expected);
}

Read random_read(Random& random, int numbers) {
  Random of_number(random.integer(1, numbers));
  Symbol printed = random_symbol(kSymbolTypes.at(of_number.integer(0, 3)), 0, of_number);
  if (printed.type != SymbolType::kEan8)
    printed.addon = std::array{"", "12", "13", "12000", "12001", "12001", "12000", "12002"}.at(
        random.integer(0, numbers == 2 ? 2 : 7));
  Read read = read_of(printed);
  if (random.chance(0.2)) read.gtin ^= std::uint64_t{0x1111111} >> 4 * random.integer(0, 4);  // a rival, or nearly
  read.addon_doubtful = !printed.addon.empty() && random.chance(0.2);
  read.reverse = random.chance(0.5);
  for (std::uint16_t* field : {&read.scan, &read.position, &read.module_size}) *field = random.integer(0, 0xFFFF);
  read.margin = random.integer(0, 15) >> numbers % 3;
  return read;
}

TEST_CASE("The voter keeps in lockstep on random reads and ends and stalls and resets") {
  VoterBench bench;
  Random random(1);
  int numbers = 1;
  double ready = 1;
  int since_read = 0;
  int since_end = 0;
  for (int clock = 0; clock < 1'500'000; ++clock, ++since_read, ++since_end) {
    if (random.chance(0.0005)) {
      bench.pins.settings = random_settings(random);
      if (random.chance(0.2)) bench.pins.settings.timeout_samples = random.integer(1, 55);
      numbers = random.integer(1, 12);
      ready = random.chance(0.3) ? 0 : random.uniform();
    }
    // The stages before the voter allow no read this soon after another, or after the end of a scan.
    if (since_read >= kReadSpacing && since_end >= 34 && random.chance(0.4)) {
      bench.pins.read = random_read(random, numbers);
      since_read = 0;
    } else if (since_read == kReadHolds + 1) {
      bench.pins.read.gtin = bench.pins.read.addon = 0;
    }
    bench.pins.marks.bits = random.chance(0.9) ? Marks::kSample : 0;
    if (random.chance(since_end < 12 ? 0.1 : 0.001)) {
      bench.pins.marks.bits = Marks::kSample | Marks::kEndOfScan | Marks::kEndOfPresentation;
      since_end = 0;
    }
    bench.pins.result_ready = random.chance(ready);
    bench.pins.reset = random.chance(0.00005);
    bench.tick();
  }
  CHECK(bench.drops == (Drop::kNumber | Drop::kPresentation | Drop::kResult));
}

}  // namespace
}  // namespace eanupc
