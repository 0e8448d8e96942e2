// The formats that are not tables, and what is chosen from any record.
#include <atomic>
#include <cmath>
#include <thread>

#include "common/shell_quoting.h"
#include "saving.h"
#include "support/shell.h"

namespace eanupc {
namespace {

std::string little_endian(std::size_t value, int bytes) {
  std::string text;
  for (; bytes-- > 0; value >>= 8) text += static_cast<char>(value);
  return text;
}

std::string wav(int channels, int bits, const std::string& data) {
  const int frame = channels * bits / 8;
  return "RIFF" + little_endian(36 + data.size(), 4) + "WAVEfmt " + little_endian(16, 4) + little_endian(1, 2) +
         little_endian(channels, 2) + little_endian(50'000, 4) + little_endian(50'000 * frame, 4) +
         little_endian(frame, 2) + little_endian(bits, 2) + "data" + little_endian(data.size(), 4) + data;
}

// As sigrok itself converts it.
std::string through_sigrok(const std::string& bytes, const std::string& input, const std::string& output) {
  const ScratchFolder folder;
  const ShellResult result =
      shell(fmt::format("sigrok-cli -I {} -i {} -O {} -o {}", input, shell_quoted(folder.write("in", bytes)), output,
                        shell_quoted(folder.path("out"))));
  INFO(result.output);
  REQUIRE(result.status == 0);
  return folder.read("out");
}

constexpr const char* kLogicInput = "binary:numchannels=8:samplerate=500000";

// A clock, a start-of-scan pulse, and on D5 the bars, high for dark.
std::string logic_bytes() {
  return rows(
      [](const Reading& r) { return little_endian(r.index / 4 % 2 | (r.index < 9 ? 2 : 0) | (1 - r.bit) << 5, 1); });
}

TEST_CASE("A VCD may lack its $enddefinitions, and give its times as Python prints them") {
  const std::string values = rows("#{i}.0\nb{c:b} !\n");
  expect_read("$var wire 12 ! adc $end\n$dumpvars\n$end\n" + values);
  expect_read("$var wire 12 ! adc $end\n" + values);
  CHECK_THAT(refusal("$var wire 1 ! adc $end\n#0\n1!\n#2.5\n0!\n"), has("not a whole number"));
}

TEST_CASE("What sigrok saves is read") {
  for (const char* output : {"srzip", "vcd", "csv"}) {
    const std::string said = expect_read(through_sigrok(logic_bytes(), kLogicInput, output));
    CHECK_THAT(said, has("high is dark") && has(" s apart"));
  }
  const std::string bytes = rows([](const Reading& r) { return little_endian(r.counts >> 4, 1); });
  const std::string analogue = through_sigrok(bytes, "raw_analog:format=U8:samplerate=500000", "srzip");
  expect_read(analogue);
  const ScratchFolder folder;
  CHECK(read_capture(folder.write("a.sr", analogue)).findings().time_step == 2e-6);
}

TEST_CASE("An archive that is damaged or past the limit is refused") {
  const std::string session = through_sigrok(logic_bytes(), kLogicInput, "srzip");
  CHECK_THAT(refusal(session.substr(0, session.size() - 30)), has("cut off"));
  CHECK_THAT(refusal(replaced(session, "metadata", "workbook")), has("not a sigrok session"));
  CHECK_THAT(refusal(replaced(session, "logic-1-1", "logic-1-2")), has("\"logic-1-1\" is missing"));

  // The directory gives each entry's unpacked size, 22 bytes before its name.
  const auto claiming = [](std::string archive, const std::string& name, std::size_t size) {
    return archive.replace(archive.rfind(name) - 22, 4, little_endian(size, 4));
  };
  const std::string huge = claiming(session, "logic-1-1", 0xF0000000);
  CHECK_THAT(refusal(huge), has("limit of 1000 million samples"));
  CHECK_THAT(refusal(claiming(huge, "version", 0xF0000000)), has("limit of 4 GiB"));
  CHECK_THAT(refusal(claiming(session, "logic-1-1", 10)), has("damaged"));
}

TEST_CASE("A simulator's VCD is read by its valid signal") {
  const std::string header =
      "$timescale 1ns $end $scope module tb $end $var wire 1 ! clk $end $var wire 12 # adc [11:0] $end\n"
      "$var wire 1 $ adc_valid $end $var integer 32 % n $end $upscope $end $enddefinitions $end\n#0 bx # x$\n";
  int time = 0;
  const std::string file = header + rows([&](const Reading& r) {
                             time += 20 + r.index % 7 * 10;
                             return fmt::format("#{} 1! b{:b} # 1$ b{:b} %\n#{} 0!\n#{} 1! b0 # 0$\n", time, r.counts,
                                                r.index, time + 5, time + 10);
                           });
  CHECK_THAT(expect_read(file), has("channel: \"tb.adc\"") && has("valid: \"tb.adc_valid\""));
  CHECK(capture_of(file).sample_count() == sweep().size());
  expect_read(file, {"--channel", "ADC"});
  CHECK_THAT(refusal(file + "#5\n"), has("goes back in time"));

  std::string many;
  for (int index = 0; index < 300; ++index) many += fmt::format("$var wire 1 s{0} s{0} $end\n", index);
  const std::string real = many + "$var real 64 ! out $end $enddefinitions $end\n" + rows("#{i} r{v} !\n");
  CHECK_THAT(refusal(real), has("301 signals") && has("--channel"));
  expect_read(real, {"--channel", "out"});
}

TEST_CASE("WAV is read") {
  const std::string mono = wav(1, 8, rows([](const Reading& r) { return little_endian(r.counts >> 4, 1); }));
  expect_read(mono);
  CHECK(capture_of(mono).findings().time_step == 2e-5);
  const auto frame = [](const Reading& r) { return little_endian(0, 3) + little_endian((2048 - r.counts) * 500, 3); };
  CHECK_THAT(expect_read(wav(2, 24, rows(frame))), has("channel: \"right\""));
  CHECK_THAT(refusal(mono.substr(0, 30)), has("is a WAV file that cannot be read"));

  // A sound card passes no DC.
  ScanConditions conditions;
  conditions.droop = 20;
  expect_read(wav(2, 24, rows(frame, scan_of({symbol(kNumber)}, conditions))));
}

TEST_CASE("Raw samples take an option") {
  const std::string format = GENERATE("u8", "s8", "u16le", "s16le", "u16be", "s16be");
  const std::string file = rows([&](const Reading& r) {
    const std::string word = little_endian(r.counts * 16 - (format[0] == 's' ? 0x8000 : 0), 2);
    return format.size() == 2 ? word.substr(1) : format[3] == 'b' ? std::string{word[1], word[0]} : word;
  });
  CHECK_THAT(expect_read(file, {"--raw", format}), has("high is light"));
  CHECK_THAT(refusal(file), has("--raw"));
  CHECK_THAT(refusal("abc", {"--raw", "u16le"}), has("odd number of bytes"));
}

TEST_CASE("The channel with the bars is found among others") {
  Random random(5);
  double drift = 0;
  const Scan scan = sweep(GENERATE(2.0, 6.0, 150.0));
  const std::string file = "t,trigger,noise,hum,video,square,ramp,idle\n" +
                           rows(
                               [&](const Reading& r) {
                                 drift = 0.7 * drift + 0.01 * random.normal();
                                 return fmt::format("{:g},{},{:.3f},{:.3f},{:.3f},{},{},{:.4f}\n", r.time,
                                                    r.index < 20 ? 5 : 0, random.normal(), 3 * std::sin(r.index / 3.0),
                                                    r.volts, r.index / 5 % 2 * 5, r.index % 16, drift);
                               },
                               scan);
  CHECK_THAT(expect_read(file), has("channel: \"video\""));
  CHECK(run({"decode", "--channel", "hum", "-"}, file).status == kExitNothingRead);
  CHECK_THAT(refusal(file, {"--channel", "CH9"}), has("no --channel \"CH9\"; it has \"trigger\", \"noise\""));
}

TEST_CASE("Two channels of bars are refused unless they show one signal") {
  const Scan other = sweep(6, 0.01, kOtherNumber);
  const std::string file = "A (V),B (V)\n" + rows([&](const Reading& r) {
                             return fmt::format("{},{}\n", r.counts, other.at(r.index) >> 4);
                           });
  CHECK_THAT(refusal(file), has("\"A (V)\", \"B (V)\"; choose with --channel"));
  expect_read(file, {"--channel", "a"});
  expect_read(file, {"--channel", "2"}, kOtherNumber);
  expect_read("sensor,digitiser\n" + rows("{v},{b}\n"));
  const std::string mixed =
      rows([&](const Reading& r) { return fmt::format("{},{}\n", r.volts, other.at(r.index) >> 5); });
  for (const char* heading : {"A (V),B (mV)\n", "A,B\n(V),(mV)\n"})
    CHECK_THAT(refusal(heading + mixed), has("choose with --channel"));
  expect_read("A (V),B (uV)\n" + mixed);
}

TEST_CASE("Strong noise that happens to look like bars is not chosen over clear bars") {
  Random random(GENERATE(range(0, 20)));
  double noise = 0;
  const std::string file = "open,video\n" + rows([&](const Reading& r) {
                             noise = 0.9 * noise + 2 * random.normal();
                             return fmt::format("{:.3f},{:.3f}\n", noise, r.volts);
                           });
  const Run result = run({"decode", "-"}, file);
  CHECK_THAT(result.out + result.err, has(kNumber) || has("choose with --channel"));
}

TEST_CASE("The polarity is found from the quiet zones") {
  const std::string inverted = rows("-{v}\n");
  CHECK_THAT(expect_read(rows("{v}\n")), has("high is light"));
  CHECK_THAT(expect_read(inverted), has("high is dark"));
  CHECK(run({"decode", "--polarity", "high-light", "-"}, inverted).status == kExitNothingRead);
  CHECK(run({"decode", "--polarity", "high-dark", "-"}, rows("{v}\n")).status == kExitNothingRead);
  expect_read(inverted, {"--inverse", "on"});

  ScanConditions cropped;
  cropped.quiet = 3;
  CHECK_THAT(expect_read(rows("-{v}\n", scan_of({symbol(kNumber)}, cropped))), has("both are tried"));
}

TEST_CASE("The scale is found whatever the unit and despite a spike") {
  expect_read(rows([](const Reading& r) { return fmt::format("{:.9f}\n", 12 + r.volts / 1000); }));
  expect_read(rows([](const Reading& r) { return fmt::format("{}\n", r.index == 5 ? 1e4 : r.volts); }));
  InputOptions options;
  options.range = {1, 4};
  CHECK(capture_of("0\n2\n5\n", options).scans() == Scans{{0, 0x5555, 0xFFFF}});
  CHECK(values_of("0\n2\n5\n", options) == std::vector<double>{0, 2, 5});
  CHECK_THAT(refusal("1\n", {"--range", "4:1"}), has("LOW must be below HIGH"));
  expect_read(rows("-{v}\n"), {"--range", "-2:0"});
}

TEST_CASE("A heavily oversampled record is reduced") {
  const double noise = GENERATE(0.0, 0.15);
  const std::string file = rows("{c}\n", sweep(700, noise));
  expect_read(file);
  const double pitch =
      700.0 * static_cast<double>(capture_of(file).sample_count()) / static_cast<double>(sweep(700).size());
  CHECK((pitch > 8 && pitch < 20));
  CHECK_THAT(expect_read(file, {"--average", "100"}), has("average: 100 samples to 1"));
  CHECK(run({"decode", "--average", "1", "-"}, file).status == kExitNothingRead);
  CHECK_THAT(expect_read(rows("{c}\n", sweep(20))), has("average: none"));
}

TEST_CASE("A series gives back what it was given when it has spilled to disk") {
  const auto value_at = [](std::size_t index) {
    const auto count = static_cast<double>(index);
    const std::array<double, 6> kinds{7,        std::fmod(count, 256), -std::fmod(count, 999), count / 2, count / 3,
                                      count / 7};
    return kinds.at(index / 10'000 % kinds.size());
  };
  constexpr std::size_t kCount = 3'000'000;
  Series series(std::make_shared<Spool>());
  for (std::size_t index = 0; index < kCount; ++index) series.push(value_at(index));
  std::size_t index = 0;
  std::size_t right = 0;
  series.each([&](double value) { right += value == value_at(index++) ? 1 : 0; });
  CHECK(right == kCount);
  std::vector<double> piece;
  series.read(2'990'001, 2'990'003, piece);
  CHECK(piece == std::vector<double>{value_at(2'990'001), value_at(2'990'002)});
}

TEST_CASE("A record of many passes is fed in pieces as one scan") {
  std::string file;
  const std::string pass = rows("{c}\n");
  for (int count = 0; count < 120; ++count) file += pass;
  const Run result = run({"decode", "--per-scan", "--config", GENERATE(from_range(config_names())), "-"}, file);
  CHECK(std::count(result.out.begin(), result.out.end(), '\n') == 120);
  CHECK_THAT(result.out, !has("scan 1"));
}

TEST_CASE("Files are decoded at the same time and printed in order") {
  const ScratchFolder folder;
  Words arguments{"decode", "--verbose", folder.write("slow", rows("{c}\n", sweep(900))), folder.path("missing")};
  for (int index = 0; index < 8; ++index)
    arguments.push_back(
        folder.write(std::to_string(index), rows("{c}\n", sweep(4, 0, index % 2 == 0 ? kNumber : kOtherNumber))));
  arguments.insert(arguments.end(), {"--jobs", "1"});
  const Run in_turn = run(arguments);
  arguments.back() = "4";

  std::atomic<int> elsewhere = 0;
  const auto make = [&, caller = std::this_thread::get_id()](EngineKind kind, const Configuration& config,
                                                             std::uint64_t seed) {
    elsewhere += std::this_thread::get_id() != caller ? 1 : 0;
    return make_decoder(kind, config, seed);
  };
  std::istringstream in;
  std::ostringstream out;
  std::ostringstream err;
  CHECK(run_program(arguments, {in, out, err, false, make}) == kExitBadInput);
  CHECK(elsewhere == 9);
  CHECK(out.str() == in_turn.out);
  CHECK(err.str() == in_turn.err);
}

}  // namespace
}  // namespace eanupc
