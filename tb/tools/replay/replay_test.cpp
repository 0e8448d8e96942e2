#include <algorithm>
#include <future>

#include "board/rig.h"
#include "capture/capture.h"
#include "pseudo_terminal.h"
#include "replay/protocol.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/shell.h"

namespace eanupc {
namespace {

Run run_on(const Words& arguments, const Scans& input, const DecoderFactory& factory = make_decoder) {
  return run(arguments, input.empty() ? "" : encode_capture(input, "input.pgm"), factory);
}

// Changes or loses one byte of a stream.
struct Fault {
  std::string apply(std::string bytes) {
    if (at >= passed && at < passed + bytes.size()) {
      const std::size_t place = at - passed;
      passed += bytes.size();
      return bytes.replace(place, 1, loses ? 0 : 1, static_cast<char>(bytes[place] ^ 1));
    }
    passed += bytes.size();
    return bytes;
  }

  std::size_t at = SIZE_MAX;
  bool loses = false;
  std::size_t passed = 0;
};

// A board on a pseudo-terminal. Its time stands still while it waits for the program, so load cannot time it out.
template <class Board>
struct Desk {
  Run replay(const Words& options, const Scans& input, const DecoderFactory& factory = make_decoder) {
    const Words arguments = Words{"replay", "-", "--port", terminal.path(), "--port-timeout", "600"} + options;
    auto program = std::async(std::launch::async, [&] { return run_on(arguments, input, factory); });
    try {
      while (program.wait_for(std::chrono::seconds(0)) != std::future_status::ready) serve(10);
      while (serve(0)) {
      }
    } catch (...) {
      terminal.unplug();
      throw;
    }
    return program.get();
  }

  // Passes some bytes to the board, and its answer back. Returns whether there were any.
  bool serve(int wait_milliseconds) {
    const std::string bytes = terminal.receive(wait_milliseconds);
    if (bytes.empty()) return false;
    rig.send(to_board.apply(bytes));
    // The status waits for the waveform matcher, which is silent while it works.
    constexpr int kMostWaits = 50;  // a damaged request has no answer
    for (int wait = 0; bytes.back() == kAskStatus && wait < kMostWaits && !has_sent_status(); ++wait)
      rig.run(100 * kMicrosecond);
    for (bool answering = true; answering;) {
      rig.run(2 * rig.kByteTime + 40 * kMicrosecond);
      answering = !rig.receiver.received.empty();
      answered += rig.receiver.received;
      terminal.send(from_board.apply(std::exchange(rig.receiver.received, {})));
    }
    return true;
  }

  [[nodiscard]] bool has_sent_status() const {
    const std::string& sent = rig.receiver.received;
    if (sent.size() < kRecordBytes) return false;
    const std::string last = sent.substr(sent.size() - kRecordBytes);
    return starts_record(last[0]) && parse_record(last).is_status;
  }

  Rig<Board> rig;
  PseudoTerminal terminal;
  Fault to_board;
  Fault from_board;
  std::string answered;  // all that the board has sent
};

Scans scans_at(double pitch, const Symbols& printed, int count, bool reverse = false) {
  ScanConditions conditions;
  conditions.pitch = pitch;
  conditions.reverse = reverse;
  Scans capture(count);
  for (int scan = 0; scan < count; ++scan) {
    capture[scan] = scan_of(printed, conditions, scan);
    capture[scan].resize(capture.front().size(), capture[scan].back());
  }
  return capture;
}

template <class Board>
void check_as_decode(Desk<Board>& desk, const std::string& config, const Words& options, const Scans& input,
                     const std::string& expected) {
  CAPTURE(options);
  const auto same_core = [&config](EngineKind kind, const Configuration& board, std::uint64_t seed) {
    const auto fields = [](const Parameters& p) {
      return std::tie(p.sample_bits, p.width_bits, p.grading, p.vote_slots, p.queue_depth, p.joining, p.matching);
    };
    if (fields(board.parameters) != fields(configuration(config).parameters))
      throw std::logic_error("eanupc_scanner's parameters are not those of " + config);
    return make_decoder(kind, board, seed);
  };
  const Run replayed = desk.replay(options, input, same_core);
  const Run decoded = run_on(Words{"decode", "-", "--config", config, "--sensor", "line"} + options, input);
  CHECK(replayed.err == decoded.err);
  CHECK(replayed.out == decoded.out);
  CHECK(replayed.status == decoded.status);
  CHECK_THAT(replayed.out + replayed.err, has(expected));
}

// A model with a change planted in its outputs.
class Planted final : public Engine<Decoder> {
 public:
  using Change = void (*)(Decoder::Outputs&);

  Planted(const Parameters& parameters, Change change) : model_(parameters), change_(change) {}
  const Decoder::Outputs& tick(const Decoder::Inputs& in) override {
    model_.tick(in);
    out_ = model_.out();
    change_(out_);
    return out_;
  }

 private:
  Decoder model_;
  Change change_;
  Decoder::Outputs out_;
};

TEST_CASE("The replay's CRC has the catalogued check value") { CHECK(crc8("123456789") == 0xA1); }

TEST_CASE("The iCEBreaker replays at 115,200 baud") {
  Desk<Icebreaker> desk;
  const auto trimmed_core = [](EngineKind kind, const Configuration& board, std::uint64_t seed) {
    const Parameters& p = board.parameters;
    if (std::tie(p.sample_bits, p.width_bits, p.vote_slots, p.joining) != std::tuple(8, 13, 4, false))
      throw std::logic_error("the iCEBreaker's core is not as the manual says");
    return make_decoder(kind, board, seed);
  };
  const Run replayed = desk.replay({"--json"}, scans_at(2.5, {symbol("upce:123455")}, 1), trimmed_core);
  CHECK(replayed.status == kExitGood);
  CHECK_THAT(replayed.out, has("0012345000058"));
  // The first record is a status, laid out as in docs/formats.md. The program would not notice its reserved bits.
  CHECK(desk.answered.substr(0, 5) == std::string{'\xE1', '\x48', '\x63', '\x80', '\0'});
}

TEST_CASE("A replay on the Arty prints what decode does") {
  Desk<TriggeredArty> desk;
  const Scans two = scans_at(3, {symbol("9780201379624+51495"), symbol("54490109")}, 3, true);
  check_as_decode(desk, "full", {"--json"}, two, "]E3978020137962451495");
  check_as_decode(desk, "full", {"--security", "2"}, two, "nothing read");
  // Between them, sevens and eights set every bit of a digit.
  const Scans every_bit = scans_at(2.5, {symbol("7777777777772+77777"), symbol("8888888888888+88888")}, 3);
  check_as_decode(desk, "full", {}, every_bit, "]E3888888888888888888");
  const Scans one = scans_at(3, {symbol("54490109")}, 1);
  check_as_decode(desk, "full", {"--confirm", "1", "--confirm-margin", "31"}, one, "nothing read");
  ScanConditions blurred;
  blurred.pitch = 2;
  blurred.blur = 0.65;
  const Scans out_of_focus = scans_of(symbol("4006381333931"), blurred, 1);
  check_as_decode(desk, "full", {"--json"}, out_of_focus, R"("source":"matcher")");
  check_as_decode(desk, "full", {"--match-types", "upca"}, out_of_focus, "nothing read");

  Scans halves = scans_at(3, {symbol("4006381333931")}, 6);
  for (std::size_t scan = 0; scan < halves.size(); ++scan) {
    const auto third = static_cast<std::ptrdiff_t>(halves[scan].size() / 3);
    std::fill_n(scan < 3 ? halves[scan].begin() : halves[scan].end() - third, third, halves[scan].front());
  }
  check_as_decode(desk, "full", {"--json", "--join-halves", "--confirm", "1"}, halves, R"("source":"halves")");
}

TEST_CASE("Each setting reaches the board") {
  const auto [options, numbers, expected] = GENERATE(table<Words, Words, std::string>({
      {{"--types", "ean8,upca"}, {"upce:123455"}, "nothing read"},
      {{"--addon-lengths", "5"}, {"upce:123455+27"}, "]E00012345000058 "},
      {{"--inverse", "on"}, {"54490109"}, "nothing read"},
      {{"--strict", "--no-identifier", "--upca-12"}, {"036000291452"}, " 036000291452 "},
      {{"--upce1", "--upce-short"}, {"upce:1123455"}, "]E01123455"},
      {{"--reduced-quiet", "--ean8-padded", "--no-check-digit"}, {"54490109"}, "]E0000005449010 "},
      {{"--separate-addon", "--line-ending", "cr"}, {"upce:123455+27"}, "\\r ]E127\\r"},
      {{"--confirm", "2", "--confirm-addon", "4"}, {"upce:123455+27"}, "]E00012345000058 "},
      {{"--addon-mode", "require-by-prefix", "--addon-prefixes", "491"}, {"4912345678904", "9780201379624"}, "978"},
      {{"--addon-mode", "require"}, {"upce:123455"}, "nothing read"},
      {{"--confirm", "1", "--addon-wait", "1"}, {"upce:123455"}, "2 reads"},
      {{"--confirm", "1", "--timeout", "100"}, {"54490109"}, "1 read\n-: EAN-8"},
      {{"--confirm", "1", "--same-symbol", "256"}, {"54490109", "036000291452"}, "1 read\n-: EAN-8"},
  }));
  Symbols printed;
  for (const std::string& number : numbers) printed.push_back(symbol(number));
  Desk<LaserUlx3s> desk;
  check_as_decode(desk, "small", options, scans_at(4, printed, 3), expected);
}

TEST_CASE("A replay agrees on what a crowded core drops") {
  Desk<LaserUlx3s> desk;
  const Symbols crowd{symbol("54490109"), symbol("1111111"), symbol("2222222"),
                      symbol("3333333"),  symbol("4444444"), symbol("5555555")};
  check_as_decode(desk, "small", {"--confirm", "2"}, scans_at(4, crowd, 2), "it dropped");
}

TEST_CASE("A difference between board and model is named, with status 3") {
  const auto [change, expected] = GENERATE(table<Planted::Change, std::string>({
      {[](Decoder::Outputs& out) { out.result.gtin ^= 0x10; },
       R"(message is "]E454490109" on the board and "]E454490119")"},
      {[](Decoder::Outputs& out) { out.result.no_read = true; }, "no_read is 0"},
      {[](Decoder::Outputs& out) { out.result.type = SymbolType::kUpcA; }, "type is 2"},
      {[](Decoder::Outputs& out) { out.result.addon_length = AddonLength::kTwo; }, "addon_length is 0"},
      {[](Decoder::Outputs& out) { out.result.reverse = true; }, "reverse is 0"},
      {[](Decoder::Outputs& out) { out.result.scan = 256; }, "scan is 0 on the board and 256 in the model"},
      {[](Decoder::Outputs& out) { ++out.result.position; }, "position is"},
      {[](Decoder::Outputs& out) { ++out.result.module_size; }, "module_size is"},
      {[](Decoder::Outputs& out) { ++out.result.margin; }, "margin is"},
      {[](Decoder::Outputs& out) { out.result.source = Source::kHalves; }, "source is 0"},
      {[](Decoder::Outputs& out) { ++out.result.reads; }, "reads is 1"},
      {[](Decoder::Outputs& out) { out.result.valid = false; }, "the number of results is 1 on the board and 0"},
      {[](Decoder::Outputs& out) { ++out.dropped_count; }, "dropped_count is 0"},
  }));
  const auto planted = [change = change](EngineKind, const Configuration& board, std::uint64_t) {
    return std::make_unique<Planted>(board.parameters, change);
  };
  const Run result = Desk<LaserUlx3s>().replay({}, scans_at(4, {symbol("54490109")}, 1), planted);
  CHECK(result.status == 3);
  CHECK(result.out.empty());
  CHECK_THAT(result.err, has("the board differs from the model") && has(expected));
}

TEST_CASE("A changed or lost byte is blamed on the line, and the next replay works") {
  const auto [direction, at] =
      GENERATE(table<std::string, std::size_t>({{"to", 50}, {"to", 250}, {"from", 40}, {"from", 53}}));
  const bool loses = GENERATE(false, true);
  const Scans capture = scans_at(4, {symbol("54490109")}, 1);
  Desk<LaserUlx3s> desk;
  Fault& fault = direction == "to" ? desk.to_board : desk.from_board;
  fault = {at, loses};
  const Run result = desk.replay({}, capture);
  CHECK(result.status == 2);
  CHECK_THAT(result.err, has("lost or changed on their way " + direction + " the board"));
  CHECK(desk.replay({}, capture).status == 0);
}

TEST_CASE("The sensor is ignored during a replay, and is read with the defaults after it") {
  Desk<LaserUlx3s> desk;
  desk.rig.aim_laser({symbol("upce:123455+27")});
  desk.rig.run_until([&desk] { return desk.rig.receiver.received.size() == 5; }, 12 * kMillisecond);
  REQUIRE(desk.rig.receiver.received == "]E300");
  check_as_decode(desk, "small", {"--types", "ean8", "--no-identifier"}, scans_at(4, {symbol("54490109")}, 4),
                  "54490109");
  CHECK(desk.rig.read_line(12 * kMillisecond) == "]E3001234500005827\r\n");
  CHECK_FALSE(desk.rig.replay_led());
}

TEST_CASE("After a broken-off replay the board scans again, or takes another at once") {
  Desk<LaserUlx3s> desk;
  const Scans capture = scans_at(4, {symbol("54490109")}, 1);
  const std::string broken_off = std::string(kReplayKey) + encode({{}, {}, {convert(capture[0], 1)}}).substr(0, 40);
  desk.rig.send(broken_off);
  CHECK(desk.replay({}, capture).status == 0);

  desk.rig.send(broken_off);
  desk.rig.aim_laser({symbol("54490109")});
  CHECK(desk.rig.read_line(320 * kMillisecond).empty());
  CHECK(desk.rig.replay_led());
  CHECK(desk.rig.read_line(25 * kMillisecond) == "]E454490109\r\n");
  CHECK_FALSE(desk.rig.replay_led());
}

TEST_CASE("Stray bytes do not upset a scanner") {
  Rig<LaserUlx3s> rig;
  std::string stray = "AT\r\n\x1B[A\xF8\xF9\xFB.\xFA\xF9\xFB\xFA\xE2\xE4";
  for (int byte = 0; byte < 256; ++byte) stray += static_cast<char>(byte);
  rig.aim_laser({symbol("54490109")});
  for (int times = 0; times < 6; ++times) rig.send(stray);
  CHECK(rig.receiver.received == "]E454490109\r\n");
  CHECK_FALSE(rig.replay_led());
}

TEST_CASE("A board that cannot join halves says so") {
  const Run result = Desk<LaserUlx3s>().replay({"--join-halves"}, {});
  CHECK(result.status == 2);
  CHECK_THAT(result.err, has("cannot join halves"));
}

TEST_CASE("A port that is missing, not serial or silent gives a clear error") {
  const ScratchFolder folder;
  const PseudoTerminal silent;
  const auto check = [](const std::string& port, const Words& options, const std::string& cause) {
    const Run result = run(Words{"replay", "-", "--port", port} + options);
    CHECK(result.status == 2);
    CHECK_THAT(result.err, has("eanupc: " + port + ": " + cause));
  };
  check(folder.path("missing"), {}, "there is no such port");
  check(folder.write("plain", "kept"), {}, "this is not a serial port");
  CHECK(folder.read("plain") == "kept");
  check(silent.path(), {"--port-timeout", "0.05"}, "nothing answers at 115200 baud");
  check(silent.path(), {"--baud", "12345"}, "12345 baud is not one of");
}

TEST_CASE("A board of another version, or with an unknown core, is refused") {
  const auto [start, cause] = GENERATE(table<std::string, std::string>(
      {{"\xE2\x4C\xF4\x80", "speaks version 2"}, {"\xE1\x4D\xF4\x80", "cannot model: SAMPLE_BITS"}}));
  std::string status = start + std::string(10, '\0') + static_cast<char>(crc8("\xE4"));
  status += static_cast<char>(crc8(status));
  const PseudoTerminal terminal;
  const Words arguments{"replay", "-", "--port", terminal.path(), "--port-timeout", "600"};
  auto program = std::async(std::launch::async, [&] { return run(arguments); });
  CHECK_FALSE(terminal.receive(600'000).empty());
  terminal.send(status);
  const Run result = program.get();
  CHECK(result.status == 2);
  CHECK_THAT(result.err, has(cause));
}

TEST_CASE("A board that is unplugged gives a clear error") {
  PseudoTerminal terminal;
  const Words arguments{"replay", "-", "--port", terminal.path(), "--port-timeout", "600"};
  auto program = std::async(std::launch::async, [&] { return run(arguments); });
  CHECK_FALSE(terminal.receive(600'000).empty());
  CHECK_THAT(run(arguments).err, has("another program is using the port"));
  terminal.unplug();
  const Run result = program.get();
  CHECK(result.status == 2);
  CHECK_THAT(result.err, has("the port has gone"));
}

}  // namespace
}  // namespace eanupc
