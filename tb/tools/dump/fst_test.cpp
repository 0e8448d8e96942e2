// The FST reader is held against GTKWave's own tools: vcd2fst writes the files, or fst2vcd says what they hold.
#include <fmt/format.h>

#include <algorithm>
#include <random>
#include <sstream>

#include "common/file_error.h"
#include "common/shell_quoting.h"
#include "dump/fst_reader.h"
#include "dump/vcd_reader.h"
#include "support/catch.h"
#include "support/shell.h"

namespace eanupc {
namespace {

// Each signal with its width, and then a line for each time with the values that changed.
template <class DumpReader>
std::string contents_of(DumpReader& reader) {
  std::string text = fmt::format("unit {:g}\n", reader.timescale());
  std::vector<Logic> before;
  for (const DumpSignal& signal : reader.signals()) {
    text += fmt::format("{} {}\n", signal.path(), signal.real ? "real" : std::to_string(signal.bits));
    before.push_back({0, mask_of(signal.bits)});
  }
  while (reader.step()) {
    text += fmt::format("#{}", reader.time());
    for (std::size_t index = 0; index < before.size(); ++index) {
      const Logic value = reader.signals()[index].value(reader.values());
      if (value.ones != before[index].ones || value.unknown != before[index].unknown)
        text += fmt::format(" {}={:x}/{:x}", index, value.ones, value.unknown);
      before[index] = value;
    }
    text += '\n';
  }
  return text;
}

std::string contents_of_vcd(const std::string& vcd) {
  std::istringstream stream(vcd);
  VcdReader reader(stream);
  return contents_of(reader);
}

std::string contents_of_fst(const std::string& path) {
  REQUIRE(is_fst(path));
  FstReader reader(path);
  return contents_of(reader);
}

// Catch2 would take minutes to print texts as long as these.
void check_same(const std::string& text, const std::string& wanted) {
  const std::size_t same = std::mismatch(text.begin(), text.end(), wanted.begin(), wanted.end()).first - text.begin();
  INFO("after " << same << " characters");
  CHECK(text.substr(same, 80) == wanted.substr(same, 80));
}

// It has every state of a bit, widths on both sides of a byte and of 64, signals that are equal or never change, and
// a real. `repeating` comes round after 10 kB, which is beyond the reach of FastLZ's near repeats.
std::string varied_vcd(int times) {
  std::string vcd = R"($timescale 10ps $end
$scope module top $end
$var wire 1 c clock $end
$var wire 1 s states $end
$var wire 1 n never $end
$var real 64 r volts $end
$scope module core $end
$var wire 1 c clock $end
$var wire 1 t twin $end
$var wire 1 u triplet $end
$var wire 8 a byte [7:0] $end
$var wire 11 m mixed [12:2] $end
$var wire 70 w wide [69:0] $end
$var wire 32 p repeating [31:0] $end
$upscope $end
$upscope $end
$enddefinitions $end
)";
  std::mt19937 random(1);  // NOLINT(bugprone-random-generator-seed): each run must be the same
  const auto digits = [&](int count, std::string_view states) {
    std::string text;
    while (count-- > 0) text += states[random() % states.size()];
    return text;
  };
  for (int time = 0; time < times; ++time) {
    vcd += fmt::format("#{0}\n{1}c\n{1}t\n{1}u\n", 100 + std::uint64_t{7} * time * time, time % 2);
    vcd += fmt::format("b{:032b} p\n", static_cast<std::uint32_t>(time % 2000) * 2'654'435'761U);
    if (time % 3 == 0) vcd += fmt::format("{}s\nb{} a\n", digits(1, "01xzhuwl-"), digits(8, "01"));
    if (time % 5 == 0) vcd += fmt::format("b{} m\nr{}.5 r\n", digits(11, "000000111111xz"), time);
    if (time % 7 == 0) vcd += fmt::format("b{} w\n", digits(70, "01"));
  }
  return vcd;
}

class FstFolder : public ScratchFolder {
 public:
  // Returns what the command prints.
  [[nodiscard]] std::string output_of(const std::string& command) const {
    const ShellResult result = shell("cd " + shell_quoted(path("")) + " && " + command);
    INFO(command << '\n' << result.output);
    REQUIRE(result.status == 0);
    return result.output;
  }

  // Returns the bytes of the FST.
  [[nodiscard]] std::string converted(const std::string& vcd, const std::string& options) const {
    return output_of(fmt::format("vcd2fst {} {} made.fst >/dev/null && cat made.fst", options,
                                 shell_quoted(write("made.vcd", vcd))));
  }

  // Returns the cause for which the reader refuses these bytes, if it does.
  [[nodiscard]] std::optional<std::string> refusal_of(const std::string& bytes) const try {
    std::filesystem::remove(path("damaged.fst"));  // some file systems wait for the disk when a file is overwritten
    FstReader reader(write("damaged.fst", bytes));
    contents_of(reader);
    return std::nullopt;
  } catch (const FileError& error) {
    return error.what();
  }
};

TEST_CASE_METHOD(FstFolder, "An FST reads as the VCD that it was made from, however it is packed") {
  const std::string packing = GENERATE("--fourpack", "--fastpack", "--zlibpack", "--compress");
  const int times = GENERATE(3, 1000, 20'000);  // too few to pack, and enough for each level of FastLZ
  CAPTURE(packing, times);
  const std::string vcd = varied_vcd(times);
  check_same(contents_of_fst(write("run.fst", converted(vcd, packing))), contents_of_vcd(vcd));
}

TEST_CASE_METHOD(FstFolder, "An FST reads whose hierarchy is so large that it is packed twice") {
  std::string vcd = "$timescale 1ns $end\n";
  for (int signal = 0; signal < 5000; ++signal)
    vcd += fmt::format("$var wire 1 ! {}{} $end\n", std::string(900, 'n'), signal);
  vcd += "$enddefinitions $end\n#0\n0!\n#5\n1!\n";
  const std::string file = write("run.fst", converted(vcd, "--fourpack"));

  std::optional<fst::BlockType> last;
  fst::BlockFile blocks(file);
  while (const std::optional<fst::BlockType> type = blocks.next()) last = type;
  REQUIRE(last == fst::BlockType::kTwiceLz4Hierarchy);
  check_same(contents_of_fst(file), contents_of_vcd(vcd));
}

// Each is named after the tool that wrote it. The last two have the indexes of early versions of GTKWave's library.
TEST_CASE_METHOD(FstFolder, "The FSTs of Verilator, Icarus and GHDL read as GTKWave reads them") {
  const std::string writer = GENERATE("verilator-5.006", "verilator-5.052", "icarus-11", "icarus-11-space",
                                      "icarus-11-speed", "ghdl-2.0", "unsigned-index", "unshared-index");
  CAPTURE(writer);
  const std::string file = EANUPC_SOURCE_DIR "/tb/fuzz/seeds/fst/" + writer + ".fst";
  check_same(contents_of_fst(file), contents_of_vcd(output_of("cp " + shell_quoted(file) + " . && fst2vcd *.fst")));
}

TEST_CASE_METHOD(FstFolder, "The FST of a simulator that was killed reads as far as its last whole block") {
  const std::string bench = write("bench.v", R"(
    module bench;
      reg [7:0] count = 0;
      initial begin
        $dumpfile("run.fst");
        $dumpvars;
        repeat (3) begin
          repeat (10) #1 count = count + 1;
          $dumpflush;
        end
        forever #0;
      end
    endmodule)");
  // The limit of processor time kills it in its endless loop.
  const std::string vcd = output_of(fmt::format(
      "iverilog {} && {{ (ulimit -t 1 && vvp a.out -fst; true) >log 2>&1; fst2vcd run.fst; }}", shell_quoted(bench)));
  const std::string contents = contents_of_fst(path("run.fst"));
  CHECK_THAT(contents, has("#19 0=13/0\n"));
  check_same(contents, contents_of_vcd(vcd));
  CHECK_THAT(refusal_of(read("run.fst")).value_or(""),
             has("that its simulator never closed: it ends before its hierarchy"));
}

TEST_CASE_METHOD(FstFolder, "An FST that is cut off anywhere is refused, and no changed byte upsets the reader") {
  const std::string packing = GENERATE("--fourpack", "--fastpack", "--zlibpack", "--compress");
  const std::string whole = converted(varied_vcd(60), packing);
  std::size_t refused = 0;
  for (std::size_t place = 0; place < whole.size(); ++place) {
    CAPTURE(packing, place);
    REQUIRE_THAT(refusal_of(whole.substr(0, place)).value_or(""), has("is an FST that is damaged"));
    std::string changed = whole;
    changed[place] = static_cast<char>(~changed[place]);
    if (refusal_of(changed)) ++refused;
  }
  // Only zlib's data has a check sum, so a change to a value or a name may pass.
  CHECK(refused > whole.size() / 5);
}

}  // namespace
}  // namespace eanupc
