// The forms that traces take. These are made from vectors, which icarus_test.cpp holds against the RTL.
#include <bitset>
#include <map>
#include <sstream>

#include "workbench.h"

namespace eanupc {
namespace {

constexpr std::uint64_t kUnknown = UINT64_MAX;

// A run of the core. As in vectors, each cycle has the inputs of an edge and the outputs that follow it.
struct Recording {
  struct Column {
    std::string name;
    int bits;
    bool is_input;
    std::vector<std::uint64_t> values;
  };
  std::vector<Column> columns;

  explicit Recording(const Workbench& bench, const std::string& options = "") {
    bench.make_vectors(options);
    std::istringstream words(bench.read("vectors.txt"));
    std::string word;
    while (words >> word && word != "cycles") {
      if (word != "input" && word != "output") continue;
      Column& column = columns.emplace_back(Column{"", 0, word == "input", {}});
      words >> column.name >> column.bits;
    }
    while (words >> word && word != "end") {
      for (Column& column : columns) {
        words >> word;
        column.values.push_back(word == "x" ? kUnknown : std::stoull(word, nullptr, 16));
      }
    }
  }

  [[nodiscard]] std::size_t cycles() const { return columns[0].values.size(); }

  Column& operator[](const std::string& name) {
    for (Column& column : columns) {
      if (column.name == name) return column;
    }
    throw std::out_of_range(name);
  }

  void keep(const std::vector<std::string>& names) {
    std::vector<Column> kept;
    kept.reserve(names.size());
    for (const std::string& name : names) kept.push_back((*this)[name]);
    columns = kept;
  }

  void keep_cycles(int first, int end) {
    for (Column& column : columns) column.values = {column.values.begin() + first, column.values.begin() + end};
  }
};

// The clock rises at 10, 20 and so on, and falls 5 later.
struct VcdStyle {
  int inputs_at = -5;  // from their edge
  int outputs_at = 0;
  bool in_bits = false;
  std::vector<std::string> scopes{"dut"};
};

std::string as_vcd(const Recording& run, const VcdStyle& style = {}) {
  std::string declarations = "$var wire 1 ! clk_i $end\n";
  std::map<std::size_t, std::string> changes{{0, "0!\n"}};
  for (const Recording::Column& column : run.columns) {
    const int bits = style.in_bits ? 1 : column.bits;
    for (int lowest = 0; lowest < column.bits; lowest += bits) {
      const std::string code = fmt::format("{}#{}", column.name, lowest);
      declarations += style.in_bits
                          ? fmt::format("$var wire 1 {} \\{}[{}] $end\n", code, column.name, lowest)
                          : fmt::format("$var wire {} {} {} [{}:0] $end\n", bits, code, column.name, bits - 1);
      for (std::size_t cycle = 0; cycle < run.cycles(); ++cycle) {
        const std::uint64_t value = column.values[cycle];
        if (cycle > 0 && value == column.values[cycle - 1]) continue;
        const std::string digits =
            value == kUnknown ? "z" : std::bitset<64>(value >> lowest).to_string().substr(64 - bits);
        changes[10 * (cycle + 1) + (column.is_input ? style.inputs_at : style.outputs_at)] +=
            fmt::format("b{} {}\n", digits, code);
      }
    }
  }
  for (std::size_t cycle = 1; cycle <= run.cycles(); ++cycle) {
    changes[10 * cycle] += "1!\n";
    changes[10 * cycle + 5] += "0!\n";
  }
  std::string text = "$timescale 1ns $end\n$scope module tb $end\n";
  for (const std::string& scope : style.scopes)
    text += fmt::format("$scope module {} $end\n{}$upscope $end\n", scope, declarations);
  text += "$upscope $end\n$enddefinitions $end\n";
  for (const auto& [time, lines] : changes) text += fmt::format("#{}\n{}", time, lines);
  return text;
}

std::string as_ila(const Recording& run, std::size_t window = SIZE_MAX) {
  std::string text = "Sample in Buffer,Sample in Window,TRIGGER";
  std::string radixes = "\nRadix - UNSIGNED,UNSIGNED,UNSIGNED";
  for (const Recording::Column& column : run.columns) {
    text += ",top/dut/" + column.name + (column.bits == 1 ? "" : fmt::format("[{}:0]", column.bits - 1));
    radixes += ",HEX";
  }
  text += radixes;
  for (std::size_t row = 0; row < run.cycles(); ++row) {
    text += fmt::format("\n{},{},0", row, row % window);
    for (const Recording::Column& column : run.columns)
      text += fmt::format(",{:x}", column.is_input ? column.values[row] : column.values[row == 0 ? 0 : row - 1]);
  }
  return text + '\n';
}

struct Comparing : Workbench {
  void compare(const std::string& trace, const std::string& options, int status, const std::string& text) const {
    expect(fmt::format("eanupc compare {} {}", shell_quoted(write("trace", trace)), options), status, text);
  }
};

constexpr const char* kWholeRun = "samples and 1 result";

TEST_CASE_METHOD(Comparing, "Compare names the first cycle that differs, and its earliest stage first") {
  Recording run(*this);
  compare(as_vcd(run), "", 0, fmt::format("match the model on {} cycles", run.cycles()));
  run["dropped_count_o"].values.back() = 1;
  compare(as_vcd(run), "", kExitMismatch, fmt::format("mismatch on cycle {} (", run.cycles() - 1));
  run["result_reads_o"].values[40] = 7;
  run["rejection_o"].values[40] = 2;
  compare(as_vcd(run), "", kExitMismatch,
          "mismatch on cycle 40 (the edge at 410 ns): rejection_o is 0x2 in the trace and 0x0 in the model\n"
          "  also: result_reads_o is 0x7");
  compare(as_ila(run), "", kExitMismatch, "mismatch on cycle 40 (seen in sample 41): rejection_o");
}

TEST_CASE_METHOD(Comparing, "With no configuration given, compare finds the one that the trace is of") {
  for (const Configuration& core : configurations()) {
    const std::string name(core.name);
    Recording run(*this, "--config " + name);
    compare(as_vcd(run), "", 0,
            fmt::format("core: {0}, in tb.dut\n  with no --config, each was tried; the trace matches: {0}\n", name));
    compare(as_ila(run), "", 0, "core: " + name);
    if (name == "standard") compare(as_vcd(run), "--config full", kExitMismatch, "core: full");
    run["dropped_count_o"].values.back() = 1;
    compare(as_vcd(run), "", kExitMismatch, "core: " + name + ", in tb.dut\n  no configuration matches");
  }
}

TEST_CASE_METHOD(Comparing, "Compare takes gate delays, vectors in bits, and inputs that change on the edge") {
  const Recording run(*this);
  compare(as_vcd(run, {-2, 7, true}), "", 0, kWholeRun);
  compare(as_vcd(run, {-10}), "", 0, kWholeRun);
  compare(as_vcd(run, {0}), "", kExitMismatch, "see --edge-inputs");
  compare(as_vcd(run, {0}), "--edge-inputs new", 0, kWholeRun);
}

TEST_CASE_METHOD(Comparing, "An unknown input is refused only where it counts") {
  Recording run(*this, "--idle 1");
  run["types_i"].values[0] = kUnknown;
  run["result_ready_i"].values[5] = kUnknown;
  compare(as_vcd(run), "", 0, kWholeRun);
  run["types_i"].values[9] = kUnknown;
  compare(as_vcd(run), "", kExitBadInput, "types_i is x or z on cycle 9 (the edge at 100 ns)");
  compare(as_vcd(run), "--tie types_i=15", 0, kWholeRun);
  run["sample_i"].values[3] = kUnknown;
  compare(as_vcd(run), "", kExitBadInput, "sample_i is x or z on cycle 3");
}

TEST_CASE_METHOD(Comparing, "Of several cores, one must be chosen") {
  const std::string trace = as_vcd(Recording(*this), {-5, 0, false, {"left", "right"}});
  compare(trace, "", kExitBadInput, "has 2 cores; choose with --scope: tb.left, tb.right");
  compare(trace, "--scope right", 0, "in tb.right");
  compare(trace, "--scope /tb/left", 0, "in tb.left");
  compare(trace, "--scope middle", kExitBadInput, "has no scope \"middle\"; there is a core in tb.left, tb.right");
}

TEST_CASE_METHOD(Comparing, "A trace of some ports under other names is compared on those, and says so") {
  Recording run(*this, "--confirm 2 --parameter SAMPLE_BITS=8");
  run.keep({"rst_i", "sample_valid_i", "sample_i", "end_of_scan_i", "end_of_presentation_i", "result_gtin_o",
            "result_reads_o"});
  for (std::uint64_t& value : run["rst_i"].values) value ^= 1;
  for (std::uint64_t& value : run["sample_i"].values) value = value << 3 | 5;
  for (std::uint64_t& value : run["result_gtin_o"].values) value &= 0xFFFF;
  run["result_gtin_o"].bits = 16;
  run["rst_i"].name = "aresetn";
  run["sample_i"].bits = 16;
  run["sample_i"].name = "probe0";
  run["result_reads_o"].name = "reads";
  const std::string trace = GENERATE(true, false) ? as_vcd(run) : as_ila(run);
  const std::string reset = "--parameter SAMPLE_BITS=8 --map 'rst_i=~aresetn' ";
  const std::string names = reset + "--map 'sample_i=probe0[10:3]' --map result_reads_o=reads ";

  compare(trace, names + "--tie confirm_reads_i=2", 0, "compared only: result_gtin_o (bits 0xffff), result_reads_o\n");
  compare(trace, names, kExitMismatch, "confirm_reads_i=3");
  compare(trace, "", kExitBadInput, "has no rst_i in ");
  compare(trace, reset, kExitBadInput, "give --map sample_i=SIGNAL");
  compare(trace, reset + "--map sample_i=probe0", kExitBadInput, "but sample_i has 8 in this core");
  compare(trace, reset + "--map 'sample_i=probe0[16:9]'", kExitBadInput, "has no bits");
  compare(trace, names + "--map rejection_o=absent", kExitBadInput, "has no signal \"absent\"");
  compare(trace, names + "--map absent_o=reads", kExitBadInput, "the core has no port absent_o");
  compare(trace, names + "--tie strict_i=2", kExitBadInput, "from 0 to 1");
}

TEST_CASE_METHOD(Comparing, "A trace is compared only from a reset") {
  Recording run(*this, "can.png");
  const int half = static_cast<int>(run.cycles() / 2);
  const std::string whole = as_vcd(run);
  std::string paused = whole;
  paused.replace(paused.find("#1000\n"), paused.find("#2000\n") - paused.find("#1000\n"), "#1000\n$dumpoff x! $end\n");
  compare(paused, "", 0, kWholeRun);
  compare(as_ila(run, 100), "", 0, "not compared: ");

  Recording late = run;
  late.keep_cycles(100, 2 * half);
  compare(as_vcd(late), "", 0, fmt::format("the first compared is {}\n", half - 100));
  late.keep_cycles(0, half - 100);
  compare(as_ila(late), "", kExitBadInput, "the state of the core is unknown");
  compare(as_ila(late), "--assume-reset", kExitMismatch, "mismatch on cycle");
  run.keep_cycles(1, half);
  compare(as_ila(run), "--assume-reset", 0, kWholeRun);
}

TEST_CASE_METHOD(Comparing, "A trace with nothing to compare is an error") {
  Recording run(*this);
  const std::string whole = as_vcd(run);
  compare("", "", kExitBadInput, "is empty");
  compare("1\n2\n", "", kExitBadInput, "is not a VCD");
  compare(read("can.png"), "", kExitBadInput, "is not text");
  compare(whole.substr(0, 300), "", kExitBadInput, "is cut off");
  compare(whole.substr(0, whole.find("#10\n")), "", kExitBadInput, "no rising edge");
  compare(whole.substr(0, whole.find("#20\n")), "", kExitBadInput, "takes no sample");
  compare("$var wire 1 ! other $end $enddefinitions $end #0 1!", "", kExitBadInput, "no signal has the name of a port");
  compare(whole, "--config small", kExitBadInput, "see --config");
  expect("eanupc compare absent.vcd", kExitBadInput, "absent.vcd: cannot be opened");

  run.keep({"rst_i", "sample_valid_i", "sample_i", "end_of_scan_i", "result_no_read_o"});
  compare(as_ila(run), "", 0, "every output compared stays at 0");
  run.columns.pop_back();
  compare(as_ila(run), "", kExitBadInput, "there is no output of the core");
}

TEST_CASE_METHOD(Comparing, "An ILA export is read as spreadsheets save it, and a fault is given its line") {
  compare(as_ila(Recording(*this)), "", 0, kWholeRun);
  const auto filtered = [&](const std::string& filter, const std::string& options, int status,
                            const std::string& text) {
    expect(filter + " <trace | eanupc compare - " + options, status, text);
  };
  filtered("iconv -t UTF-16", "", 0, kWholeRun);
  filtered(R"(sed -e 's/,/;/g; s/$/\r/; 9a ;;;' -e '1i Run 7')", "", 0, kWholeRun);
  filtered(R"(sed -E 's/(.*),(.*)/,\2,\1/')", "", 0, kWholeRun);
  filtered("sed 2d", "", kExitBadInput, "give --radix");
  filtered("sed 2d", "--radix hex", 0, kWholeRun);
  filtered("sed 2s/HEX/ASCII/", "", kExitBadInput, R"("top/dut/rst_i" has the radix "ascii")");
  filtered("sed 9d", "", kExitBadInput, "-:9: has sample 7 after sample 5");
  filtered("sed '9s/0$/1E+12/'", "", kExitBadInput, R"(-:9: column "top/dut/dropped_count_o[15:0]" holds "1E+12")");
  filtered("sed '9s/0$/10000/'", "", kExitBadInput, "not a number of 16 bits");
  filtered("head -c -9", "", kExitBadInput, " cells under ");
  filtered("head -n 2", "", kExitBadInput, "nothing to compare");
}

TEST_CASE_METHOD(Comparing, "A damaged FST is an error") {
  make_vectors("--config small");
  compile();
  must("vvp -n bench -fst +dump=run.fst");
  const std::string whole = read("run.fst");
  compare(whole, "--config small", 0, "match the model");
  compare(whole.substr(0, whole.size() / 2), "--config small", kExitBadInput, "is an FST that is damaged");
  compare(std::string(whole).replace(360, 200, 200, '\xFF'), "--config small", kExitBadInput,
          "is an FST that is damaged");
}

}  // namespace
}  // namespace eanupc
