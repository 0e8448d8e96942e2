#include <fmt/format.h>

#include "program/commands.h"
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

}  // namespace
}  // namespace eanupc
