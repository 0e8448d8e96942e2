#include <fmt/format.h>

#include "program/program.h"
#include "support/catch.h"
#include "support/scans.h"
#include "support/shell.h"
#include "waveform/converter.h"

namespace eanupc {
namespace {

TEST_CASE("Icarus reads symbols with no unknown output after one clock of reset") {
  const Configuration config = GENERATE(from_range(configurations()));
  const int bits = config.parameters.sample_bits;
  const ScratchFolder folder;
  const Scan scan = scan_of({symbol("54490109"), symbol("upce:123455+27"), symbol("9780201379624")});
  const std::string samples = folder.write("samples", fmt::format("{}\n", fmt::join(convert(scan, bits), "\n")));
  const ShellResult run = shell(fmt::format(
      "cd {0} && iverilog -g2005 -Irtl/common -Irtl/symbol -o {1} -s {2} -P{2}.CONFIG='\"{3}\"' -P{2}.SAMPLE_BITS={4} "
      "tb/rtl/{2}.v rtl/*.v rtl/*/*.v && vvp -n {1} +samples={5}",
      shell_quoted(EANUPC_SOURCE_DIR), shell_quoted(folder.path("bench")), "eanupc_four_state_tb", config.name, bits,
      shell_quoted(samples)));
  CHECK(run.status == 0);
  CHECK_THAT(run.output, has("0000054490109 00000\n0012345000058 27000\n9780201379624 00000\n") && !has("unknown"));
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
                        "iverilog -g2005 -f eanupc.f -s bench -o {1}.vvp {1} && vvp -n {1}.vvp",
                        shell_quoted(EANUPC_SOURCE_DIR), shell_quoted(bench)));
  CHECK(run.output == "9780201379624\n");
}

}  // namespace
}  // namespace eanupc
