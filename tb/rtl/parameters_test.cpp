#include "Vcustom.h"
#include "Vtrimmed.h"
#include "common/shell_quoting.h"
#include "regress/scenario.h"
#include "support/benches.h"
#include "support/catch.h"
#include "support/scans.h"
#include "support/shell.h"

namespace eanupc {
namespace {

template <class Top>
Observations run_in_lockstep(const Parameters& parameters) {
  EngineOf<Decoder, Lockstep<Top, DecoderPorts>> engine(Decoder(parameters), 1);
  Driver driver(engine, {});
  Random random(1);
  for (int presentation = 0; presentation < 300; ++presentation) {
    const Scenario scenario = make_scenario(parameters, random);
    driver.pins.settings = scenario.settings;
    driver.pins.result_ready = presentation % 10 < 5;
    for (const auto& scan : scenario.scans)
      driver.feed(scan, &scan == &scenario.scans.back() ? ScanEnd::kPresentation : ScanEnd::kScan);
  }
  return driver.seen;
}

TEST_CASE("The model matches a core with parameters of its own") {
  const Observations seen = run_in_lockstep<Vcustom>(kCustomCore);
  CHECK(seen.reads.size() > 400);
  CHECK(seen.dropped_count > 0);
}

TEST_CASE("The model matches the core as it is trimmed for the iCEBreaker") {
  CHECK(run_in_lockstep<Vtrimmed>(kTrimmedCore).reads.size() > 400);
}

TEST_CASE("A parameter out of range is refused by name in the RTL and in the model") {
  const auto [name, value, parameters] =
      GENERATE(table<std::string, int, Parameters>({{"SAMPLE_BITS", 13, {13, 14, true, 8, 16, false, false}},
                                                    {"WIDTH_BITS", 19, {12, 19, true, 8, 16, false, false}},
                                                    {"GRADING", 2, {1, 14, true, 8, 16, false, false}},
                                                    {"VOTE_SLOTS", 3, {12, 14, true, 3, 16, false, false}},
                                                    {"QUEUE_DEPTH", 12, {12, 14, true, 8, 12, false, false}},
                                                    {"JOINING", 2, {12, 14, false, 8, 16, true, false}},
                                                    {"MATCHING", 2, {12, 13, true, 8, 16, true, true}},
                                                    {"MIN_SAMPLE_CLOCKS", 0, {12, 14, true, 8, 16, true, true, 4}},
                                                    {"MINIMAL", 1, {12, 14, false, 1, 1, false, false, 4, true}}}));
  CHECK_THROWS_WITH(Decoder(parameters), has(name));
  const ShellResult lint = shell(
      fmt::format("cd {}/rtl && verilator --lint-only -Icommon -Isymbol --top-module eanupc_decoder -G{}={} *.v */*.v",
                  shell_quoted(EANUPC_SOURCE_DIR), name, value));
  CHECK(lint.status != 0);
  CHECK_THAT(lint.output, has("eanupc_" + name + "_must_be"));
}

}  // namespace
}  // namespace eanupc
