#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "board/rig.h"
#include "common/shell_quoting.h"
#include "support/catch.h"
#include "support/shell.h"

namespace eanupc {
namespace {

ShellResult shell_in_project(const std::string& command) {
  return shell(fmt::format("cd {} && {}", shell_quoted(EANUPC_SOURCE_DIR), command));
}

std::multiset<std::string> words_from(const std::string& command) {
  std::istringstream output(shell_in_project(command).output);
  return {std::istream_iterator<std::string>(output), {}};
}

TEST_CASE("The iCEBreaker sends what its CCD sees as a line of text") {
  Rig<Icebreaker> rig;
  CHECK(std::abs(rig.clock_hz() - 40.5e6) < 1);
  rig.camera.show({symbol("9780201379624+51495")}, 0.5 * kMillisecond);
  rig.run(kMillisecond);
  CHECK_FALSE(rig.read_led());
  CHECK(rig.read_line(100 * kMillisecond) == "]E3978020137962451495\r\n");
  CHECK(rig.read_led());
  CHECK_FALSE(rig.replay_led());
}

TEST_CASE("A triggered Arty reads only while its button is held, and again at the next pull") {
  Rig<TriggeredArty> rig;
  rig.camera.show({symbol("54490109")}, 0.4 * kMillisecond);
  CHECK(rig.read_line(45 * kMillisecond).empty());
  for (int pull = 0; pull < 2; ++pull) {
    rig.press(true);
    CHECK(rig.read_line(45 * kMillisecond) == "]E454490109\r\n");
    rig.press(false);
    rig.run(2 * kMillisecond);
  }
  CHECK(rig.read_led());
}

TEST_CASE("The ULX3S sends what its laser sees once, and again after it has been away") {
  Rig<LaserUlx3s> rig;
  rig.aim_laser({symbol("036000291452")});
  CHECK(rig.read_line(12 * kMillisecond) == "]E00036000291452\r\n");
  CHECK(rig.read_line(12 * kMillisecond).empty());

  // Too few sweeps to rule out an add-on, so this waits for the timeout.
  rig.aim_laser({symbol("4006381333931")});
  rig.run(5 * kMillisecond);
  rig.laser.field.clear();
  CHECK(rig.read_line(95 * kMillisecond).empty());
  CHECK(rig.read_line(10 * kMillisecond) == "]E04006381333931\r\n");

  rig.aim_laser({symbol("4006381333931")});
  CHECK(rig.read_line(12 * kMillisecond).empty());
  rig.laser.field.clear();
  CHECK(rig.read_line(510 * kMillisecond).empty());
  CHECK_FALSE(rig.read_led());
  rig.aim_laser({symbol("036000291452")});
  CHECK(rig.read_line(12 * kMillisecond) == "]E00036000291452\r\n");
}

TEST_CASE("A laser scanner holds the CCD's clocks low, and its ADC deselected") {
  const auto top = in_random_state<Vulx3s>(1);
  top->eval();
  CHECK((top->ccd_master_clock_o | top->ccd_sh_o | top->ccd_icg_o) == 0);
  CHECK((top->adc_cs_n_o & top->adc_sclk_o) == 1);
}

TEST_CASE("Each constraint file gives each port of its top a pin of its own") {
  const auto [board, file, port, pin] = GENERATE(table<std::string, std::string, std::string, std::string>({
      {"icestick", "pcf", R"(^set_io.* \([^ ]*\) [0-9]*$)", R"(^set_io.* \([0-9]*\)$)"},
      {"icebreaker", "pcf", R"(^set_io.* \([^ ]*\) [0-9]*$)", R"(^set_io.* \([0-9]*\)$)"},
      {"ulx3s", "lpf", R"re(^LOCATE COMP "\([^"]*\)".*)re", R"re(^LOCATE.* SITE "\(.*\)";)re"},
      {"ulx3s", "lpf", R"re(^IOBUF PORT "\([^"]*\)".*)re", R"re(^LOCATE.* SITE "\(.*\)";)re"},
      {"arty_a7", "xdc", R"(.*PACKAGE_PIN.*get_ports {*\([^}]*\)}*\]$)", R"(.*PACKAGE_PIN \([^ ]*\).*)"},
  }));
  const std::string sensor = GENERATE("", "_camera");
  if (file == "pcf" && !sensor.empty()) return;  // an imager does not fit there
  const auto matches = [](const std::string& pattern, const std::string& path) {
    return words_from(fmt::format("sed -n {} {}", shell_quoted("s/" + pattern + "/\\1/p"), path));
  };
  const std::string constraints = fmt::format("constraints/{}{}.{}", board, sensor, file);
  const std::string top = fmt::format("rtl/board/eanupc_{}{}.v", board, sensor);
  auto ports = matches(R"(^ *[inoutp]*  *wire  *\([a-z_0-9]*_[io][io]*\),*$)", top);
  for (const std::string& bus : matches(R"(^ *input  *wire \[7:0\] \([a-z_]*\).*)", top)) {
    for (int bit = 0; bit < 8; ++bit) ports.insert(fmt::format("{}[{}]", bus, bit));
  }
  const auto pins = matches(pin, constraints);
  CHECK(ports.count("uart_tx_o") == 1);
  CHECK(matches(port, constraints) == ports);
  CHECK(std::set<std::string>(pins.begin(), pins.end()).size() == ports.size());
}

TEST_CASE("A scanner's parameter out of range is refused by name") {
  const auto [name, value] = GENERATE(table<std::string, std::string>({{"SENSOR", R"('"camera"')"},
                                                                       {"CLOCK_HZ", "12000000"},
                                                                       {"BAUD", "4000000"},
                                                                       {"TRIGGERED", "2"},
                                                                       {"SAMPLE_BITS", "1"},
                                                                       {"MIN_SAMPLE_CLOCKS", "129"},
                                                                       {"FILTER_SAMPLES", R"(256 -GSENSOR='"laser"')"},
                                                                       {"SOS_LEVEL", R"(2 -GSENSOR='"laser"')"}}));
  const ShellResult lint = shell_in_project(fmt::format(
      "verilator --lint-only -Irtl/common -Irtl/symbol --top-module eanupc_scanner -G{}={} rtl/*.v rtl/*/*.v", name,
      value));
  CHECK(lint.status != 0);
  CHECK_THAT(lint.output, has("eanupc_" + name + "_must_be"));
}

TEST_CASE("A bitstream that cannot be built says why, and leaves no stale one to flash") {
  const auto [environment, parameter, cause] = GENERATE(table<std::string, std::string, std::string>({
      {"PART=99f", "", "PART must be"},
      {"REVISION=new", "", "REVISION must be"},
      {"SEED=x", "", "SEED must be"},
      {"", "BOD=9600", "has no parameter BOD"},
      {"", "BAUD=1M", "BAUD must be a whole number"},
      {"", "laser", "is not PARAMETER=VALUE"},
  }));
  const ScratchFolder folder;
  REQUIRE(std::filesystem::exists(folder.write("eanupc.bit", "stale")));
  const std::string out = shell_quoted(folder.path(""));
  const ShellResult build =
      shell_in_project(fmt::format("{} scripts/bitstream.sh ulx3s {} {}", environment, out, parameter));
  CHECK(build.status != 0);
  CHECK_THAT(build.output, has(cause));
  // Were it there, the next step would try to reach a board.
  REQUIRE_FALSE(std::filesystem::exists(folder.path("eanupc.bit")));
  CHECK_THAT(shell_in_project("scripts/flash.sh ulx3s " + out).output, has("run make bitstream BOARD=ulx3s first"));
}

}  // namespace
}  // namespace eanupc
