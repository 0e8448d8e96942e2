// A scratch folder in which to work as a user would, with the program on the path and a copy of the RTL.
#pragma once

#include <fmt/format.h>

#include "common/shell_quoting.h"
#include "program/program.h"
#include "support/catch.h"
#include "support/shell.h"

namespace eanupc {

class Workbench : public ScratchFolder {
 public:
  static constexpr const char* kRtl = "-Irtl/common -Irtl/symbol rtl/*.v rtl/*/*.v";

  Workbench() { must("cp -R \"$source/rtl\" ."); }

  [[nodiscard]] ShellResult run(const std::string& command) const {
    return shell(fmt::format("cd {} && source={} && PATH=$(dirname {}):$PATH && {}", shell_quoted(path("")),
                             shell_quoted(EANUPC_SOURCE_DIR), shell_quoted(EANUPC_PROGRAM), command));
  }

  // The command must end with this status, and print this.
  void expect(const std::string& command, int status, const std::string& text) const {
    const ShellResult result = run(command);
    INFO(command << '\n' << result.output);
    CHECK(result.status == status);
    CHECK_THAT(result.output, has(text));
  }

  void must(const std::string& command) const {
    const ShellResult result = run(command);
    INFO(command << '\n' << result.output);
    REQUIRE(result.status == 0);
  }

  // Three short scans of an EAN-8, as vectors.txt and its bench.
  void make_vectors(const std::string& options = "") const {
    must("eanupc generate 54490109 --scans 3 --pitch 2.5 -o can.png && eanupc vectors can.png -o . " + options);
  }

  // Compiles the bench and the RTL into `bench`.
  void compile(const std::string& more = "") const {
    must(fmt::format("iverilog -g2005 -DEANUPC_ASSERTIONS -o bench -s eanupc_vectors_tb eanupc_vectors_tb.v {} {}",
                     kRtl, more));
  }

  void compile_with_ila() const { compile("-s eanupc_ila_stand_in \"$source/tb/tools/golden/eanupc_ila_stand_in.v\""); }

  // Changes one line of the copy of the RTL.
  void mutate(const std::string& file, const std::string& sed_script) const {
    must(fmt::format("sed -i {1} rtl/{0} && test $(diff \"$source/rtl/{0}\" rtl/{0} | grep -c '^>') = 1", file,
                     shell_quoted(sed_script)));
  }
};

}  // namespace eanupc
