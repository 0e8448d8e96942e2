// The RTL in a four-state simulator, against vectors and against compare.
#include <fmt/ranges.h>

#include <set>
#include <sstream>

#include "eanupc/ports.h"
#include "golden/parameter_names.h"
#include "stimulus/converter.h"
#include "support/scans.h"
#include "workbench.h"

namespace eanupc {
namespace {

TEST_CASE("The model has the ports, widths and parameters of the RTL") {
  Configuration core = GENERATE(from_range(configurations()));
  std::string overrides;
  if (GENERATE(false, true)) {
    core.parameters.sample_bits = 9;
    core.parameters.width_bits = 17;
    overrides = "-set SAMPLE_BITS 9 -set WIDTH_BITS 17";
  }
  const Workbench bench;
  bench.must(fmt::format(R"(yosys -q -p 'read_verilog -lib -defer -Irtl/common rtl/eanupc_decoder.v;
      chparam -set CONFIG "{}" {} $abstract\eanupc_decoder; hierarchy -top eanupc_decoder; write_rtlil top.il')",
                         core.name, overrides));
  std::istringstream lines(bench
                               .run(R"(sed -En 's/\\//; s/^  wire (input|output)/  wire width 1 \1/
      s/^  wire width ([0-9]+) (input|output) [0-9]+ (.*)/\2 \3 \1/p; /CONFIG/d; s/^  (parameter .*)/\1/p' top.il)")
                               .output);
  std::set<std::string> in_rtl;
  for (std::string line; std::getline(lines, line);) in_rtl.insert(line);

  std::set<std::string> in_model{"input clk_i 1"};
  for (const auto& port : input_ports(core.parameters))
    in_model.insert(fmt::format("input {} {}", port.name, port.bits));
  for (const auto& port : output_ports(core.parameters))
    in_model.insert(fmt::format("output {} {}", port.name, port.bits));
  for (const auto& each : kNamedParameters)
    in_model.insert(fmt::format("parameter {} {}", each.name, each.get(core.parameters)));
  CHECK(in_model == in_rtl);
}

TEST_CASE("Icarus reads symbols with no unknown output after one clock of reset") {
  const Configuration config = GENERATE(from_range(configurations()));
  const Workbench bench;
  Symbols printed{symbol("54490109"), symbol("upce:123455+27"), symbol("9780201379624")};
  // One slot gives way to the third read of another number.
  if (config.parameters.minimal)
    printed = {printed[0], printed[1], printed[1], printed[1], printed[2], printed[2], printed[2]};
  const Scan scan = scan_of(printed);
  const std::string samples = bench.write("samples.txt", fmt::format("{}\n", fmt::join(convert(scan, 12), "\n")));
  bench.must(fmt::format(
      "eanupc vectors {} -o . --config {} --idle 1 --same-symbol 2304 --confirm 1 {} {} {} >results",
      shell_quoted(samples), config.name, config.parameters.minimal ? "" : "--inverse both --reduced-quiet --upce1",
      config.parameters.grading ? "--confirm-margin 1" : "", config.parameters.joining ? "--join-halves" : ""));
  CHECK_THAT(bench.read("results"), has("]E454490109 ") && has("]E3001234500005827 ") && has("]E09780201379624 "));
  CHECK_THAT(bench.read("vectors.txt"), has("\n2 0 0 x x "));
  bench.compile();
  bench.expect("vvp -n bench +dump=run.vcd", 0, "PASS: ");
  bench.expect(fmt::format("eanupc compare run.vcd --config {}", config.name), 0, " and 3 results");
}

TEST_CASE("Icarus passes the vectors of eanupc_video with no unknown output, and fails them on a changed imager") {
  const Workbench bench;
  bench.must("eanupc generate 54490109 --size 144x48 --pitch 1.6 --roll 180 -o can.png");
  bench.expect(
      "eanupc vectors can.png -o . --sensor camera --config standard --frames 3 --idle 1 --confirm 2 "
      "--parameter BANDS=4 --parameter BINS=512",
      0, "]E454490109 ");
  bench.compile();
  bench.expect("vvp -n bench", 0, "PASS: ");
  bench.mutate("imager/eanupc_band_player.v", "s/DRAINED = 31/DRAINED = 32/");
  bench.compile();
  bench.expect("vvp -n bench", 3, "busy_o");
}

TEST_CASE("A change to one line of the RTL is caught by the vectors, and in each kind of trace") {
  const Workbench bench;
  bench.make_vectors();
  bench.compile_with_ila();
  bench.expect("vvp -n bench -fst +dump=run.fst", 0, "PASS: ");
  bench.expect("eanupc compare run.fst", 0, " and 1 result");
  bench.expect("eanupc compare ila.csv", 0, "5 outputs match the model");

  bench.mutate("classifier/eanupc_character_table.v", "s/4'd4 : 4'd1;/4'd5 : 4'd1;/");
  bench.compile_with_ila();
  const ShellResult run = bench.run("vvp -n bench +dump=run.vcd | grep '^cycle'");
  REQUIRE_THAT(run.output, has(": trace_character_digit_o is 'h5, and should be 'h4"));
  const std::string cycle = run.output.substr(0, run.output.find(':'));
  bench.expect("vvp -n bench -fst +dump=run.fst", kExitMismatch, "FAIL: the core differs from the vectors on " + cycle);
  // The bench stops at a mismatch, and an ILA needs another edge to see it.
  bench.must("sed -i 's/#(PERIOD . 4) check_outputs/#(PERIOD \\/ 4)/' eanupc_vectors_tb.v");
  bench.compile_with_ila();
  bench.must("vvp -n bench");
  for (const std::string trace : {"run.vcd", "run.fst", "ila.csv"}) {
    bench.expect("eanupc compare " + trace, kExitMismatch, "mismatch on " + cycle + " (");
    bench.expect("eanupc compare " + trace, kExitMismatch, "trace_character_digit_o is 0x5 in the trace and 0x4 in");
  }
}

TEST_CASE("A register that lacks its reset shows as unknown") {
  const Workbench bench;
  bench.make_vectors("--config small");
  bench.mutate("common/eanupc_event_counter.v", "s/count_o <= 0;//");
  bench.compile();
  bench.expect("vvp -n bench +dump=run.vcd", kExitMismatch, "cycle 0: dropped_count_o is unknown");
  bench.expect("eanupc compare run.vcd --config small", kExitMismatch, "dropped_count_o is 0bxxxxxxxxxxxxxxxx in");
}

TEST_CASE("The bench runs a netlist of a core with parameters of its own") {
  const Workbench bench;
  const std::string core = "--config small --parameter WIDTH_BITS=10 --parameter VOTE_SLOTS=2";
  bench.must("eanupc generate 54490109 --scans 1 --pitch 6 -o can.png && eanupc vectors can.png -o . " + core);
  bench.must(R"script(bash -c '. "$0/scripts/yosys_sources.sh" && yosys -q -p "
      $(yosys_elaborate eanupc_decoder CONFIG=small WIDTH_BITS=10 VOTE_SLOTS=2)
      synth -flatten -noalumacc -run coarse:fine; write_verilog -noattr netlist.v"' "$source")script");
  bench.must("iverilog -g2005 -DEANUPC_NETLIST -o bench eanupc_vectors_tb.v netlist.v");
  bench.expect("vvp -n bench +dump=run.vcd", 0, "PASS: ");
  bench.expect("eanupc compare run.vcd " + core, 0, " and 1 result");
}

TEST_CASE("The bench cannot pass on vectors that are missing, cut off or damaged") {
  const Workbench bench;
  bench.make_vectors("--config small");
  bench.compile();
  // Twenty cycles are enough.
  bench.must("sed '/^20 /,$d' vectors.txt >good && echo end 20 >>good");
  bench.expect("vvp -n bench +vectors=good", 0, "on 20 cycles");
  bench.expect("vvp -n bench +vectors=absent", kExitBadInput, "FAIL: absent: cannot be opened");
  const std::vector<std::pair<std::string, std::string>> faults{
      {"head -c 0", "is cut off"},
      {"head -n 20", "is cut off"},
      {"head -n -1", "is cut off"},
      {"head -c -8", "is cut off"},
      {"head -c -30", "is cut off"},
      {"head -c -2", "does not have the count"},
      {"sed '/^19 /d'", "does not have the count"},
      {"sed '/^7 /d'", "has a row missing"},
      {"sed '/^[0-9]/d; s/^end .*/end 0/'", "has no cycles"},
      {"sed '$a 20'", "goes on after"},
      {"sed '/^7 /s/$/ 0/'", "is cut off, or has a row of the wrong length"},
      {"sed '/^7 /s/0$/x/'", "has an output that is not a number"},
      {"sed 's/^7 0/7 2/'", "has a value that does not fit"},
      {"sed '/^output/d'", "has no outputs"},
      {"sed '1s/1/2/'", "is in another version"},
      {"sed 1d", "is not a file of vectors"},
      {"sed s/small/standard/", "is for another configuration"},
      {"sed 's/VOTE_SLOTS 4/VOTE_SLOTS 2/'", "is for other parameters"},
      {"sed 's/sample_i 1/sample_i 2/'", "has a column"},
      {"sed s/strict_i/later_i/", "has a column"},
  };
  for (const auto& [filter, cause] : faults)
    bench.expect(filter + " <good >bad; vvp -n bench +vectors=bad", kExitBadInput, "FAIL: bad: " + cause);
}

TEST_CASE("The bench takes vectors with fewer columns in another order, and lines of header that it does not know") {
  const Workbench bench;
  bench.make_vectors("--config small");
  bench.compile();
  const std::string vectors =
      "eanupc-vectors 1\r\nremark made for output x 1\r\noutput trace_element_marks_o 4\r\ninput rst_i 1\r\ncycles\r\n"
      "0 0 1\r\n1 {} 0\r\nend 2\r\n";
  const auto run = [&](int marks) {
    return "vvp -n bench +vectors=" + shell_quoted(bench.write("old", fmt::format(vectors, marks)));
  };
  bench.expect(run(0), 0, "no column for dropped_count_o\nPASS: 1 outputs");
  bench.expect(run(1), kExitMismatch, "cycle 1: trace_element_marks_o is 'h0, and should be 'h1");
}

TEST_CASE("Vectors are replaced only by whole ones") {
  const Workbench bench;
  bench.make_vectors();
  const std::string before = bench.read("vectors.txt");
  bench.expect("eanupc vectors can.png absent.png -o . --idle 1", kExitBadInput, "absent.png");
  bench.expect("eanupc vectors vectors.txt -o .", kExitBadInput, "would be replaced");
  bench.expect("eanupc vectors can.png -o can.png", kExitBadInput, "can.png: cannot be written");
  bench.expect("eanupc vectors can.png -o . --parameter VOTE_SLOTS=3", kExitBadInput, "must be 2, 4 or 8");
  bench.expect("eanupc vectors can.png -o . --parameter GRADING=2", kExitBadInput, "must be 0 or 1");
  bench.expect("eanupc vectors can.png -o . --parameter SLOTS=2", kExitBadInput, "is not one of SAMPLE_BITS, ");
  CHECK((bench.read("vectors.txt") == before));
  CHECK_THAT(bench.run("ls -A").output, !has(".part"));
}

TEST_CASE("Vectors are for any width of sample, for several files, and for scans that must not read") {
  const Workbench bench;
  bench.make_vectors();
  for (const std::string core : {"--parameter SAMPLE_BITS=8", "--config small --parameter SAMPLE_BITS=10"})
    bench.expect("eanupc vectors can.png -o . " + core, 0, "EAN-8 54490109");
  bench.expect("eanupc vectors can.png can.png -o . >out 2>&1 && grep -c '^[0-9]* 1 ' vectors.txt", 0, "2\n");
  bench.expect("eanupc vectors can.png -o none --types upce && test -s none/vectors.txt", 0, "nothing read");
}

TEST_CASE("The instantiation in the manual reads a symbol") {
  const ScratchFolder folder;
  const std::vector<Level> line = convert(scan_of({symbol("9780201379624")}), 12);
  const std::string pixels = folder.write("pixels", fmt::format("{:x}\n", fmt::join(line, "\n")));
  const std::string bench = folder.write("bench.v", fmt::format(R"(
    module bench;
      reg clk = 0;
      reg [11:0] line[0:{0} - 1];
      integer at = -1;
      my_scanner it (.clk(clk), .rst(at < 0), .pixel_valid(1'b1), .pixel(line[at % {0}]), .last_pixel(at % {0} == {0} - 1));
      initial $readmemh("{1}", line);
      always #1 clk = !clk;
      always @(posedge clk) begin
        at <= at + 1;
        if (it.number_valid) $display("%h", it.number);
        if (at == 6 * {0}) $finish;
      end
    endmodule
)",
                                                                line.size(), pixels));
  const ShellResult run =
      shell(fmt::format("cd {0}/rtl && sed -n '/^module my_scanner/,/^endmodule/p' ../docs/integration.md >>{1} && "
                        "iverilog -g2005 -DEANUPC_ASSERTIONS -f eanupc.f -s bench -o {1}.vvp {1} && vvp -n {1}.vvp",
                        shell_quoted(EANUPC_SOURCE_DIR), shell_quoted(bench)));
  CHECK(run.output == "9780201379624\n");
}

}  // namespace
}  // namespace eanupc
