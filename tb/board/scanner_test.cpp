#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "Vad7476a.h"
#include "Vpower_on.h"
#include "Vpulsed_laser.h"
#include "Vtcd1304.h"
#include "Vtoggling_laser.h"
#include "board/rig.h"
#include "program/program.h"
#include "support/catch.h"
#include "support/shell.h"

void eanupc_note_pll(int multiplier, int divisor) { eanupc::pll_ratio = static_cast<double>(multiplier) / divisor; }

namespace eanupc {
namespace {

// The CCD's driver and the ADC's reader with no core, which is much faster.
class CameraBench {
 public:
  explicit CameraBench(double clock_hz) : period_(kSecond / clock_hz) {
    driver_->rst_i = 1;
    for (int clocks = 0; clocks < 4; ++clocks) tick();
    CHECK(driver_->sh_o == 0);
    driver_->rst_i = 0;
  }

  // The samples up to the next end of scan.
  std::vector<Level> line() {
    std::vector<Level> samples;
    for (int clocks = 0; clocks < 1 << 20; ++clocks) {
      tick();
      const Nanoseconds now = period_ * static_cast<double>(++time_);
      reader_->sdata_i =
          static_cast<CData>(camera.step(now, now + period_, driver_->master_clock_o != 0, driver_->sh_o != 0,
                                         driver_->icg_o != 0, reader_->cs_n_o != 0, reader_->sclk_o != 0));
      if (driver_->sample_valid_o == 0) continue;
      samples.push_back(driver_->sample_o);
      if (driver_->end_of_scan_o != 0) break;
    }
    return samples;
  }

  Camera camera;

 private:
  void tick() {
    driver_->time_i = time_ % (1 << 20);
    reader_->phase_i = time_ % 128;
    driver_->code_valid_i = reader_->code_valid_o;
    driver_->code_i = reader_->code_o;
    run_clocks(*driver_);
    run_clocks(*reader_);
    driver_->code_i = reader_->code_o;
    driver_->eval();
  }

  std::shared_ptr<Vtcd1304> driver_ = in_random_state<Vtcd1304>(1);
  std::shared_ptr<Vad7476a> reader_ = in_random_state<Vad7476a>(2);
  Nanoseconds period_;
  std::uint64_t time_ = 0;
};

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

TEST_CASE("A board runs from six clocks after its PLL locks, each time that it does") {
  const auto top = in_random_state<Vpower_on>(1);
  for (int lock = 0; lock < 2; ++lock) {
    top->locked_i = 0;
    run_clocks(*top, 8);
    top->locked_i = 1;
    for (int clocks = 0; clocks < 8; ++clocks) {
      CHECK((top->running_o != 0) == (clocks >= 6));  // two to synchronise, and four of reset
      run_clocks(*top);
    }
  }
}

TEST_CASE("Every pixel of the CCD becomes one sample, at the slowest and the fastest clock") {
  CameraBench bench(GENERATE(25.6e6, 51.2e6));
  Random random(1);
  for (double& light : bench.camera.ccd.light) light = random.uniform(0, 1.5);
  bench.line();
  const std::vector<Level> samples = bench.line();
  REQUIRE(samples.size() == 3648);
  double worst = 0;
  for (std::size_t pixel = 0; pixel < samples.size(); ++pixel) {
    const double charge = std::min(1.0, bench.camera.ccd.light[pixel] * bench.camera.ccd.exposure() / kMillisecond);
    worst = std::max(worst, std::abs(4095 - (3.0 - 2.4 * charge) / 3.3 * 4096 - samples[pixel]));
  }
  CHECK(worst <= 0.51);
}

TEST_CASE("The exposure settles from dim and from bright, whatever the dark level and despite a glint") {
  const auto [saturation_time, dark_volts] =
      GENERATE(table<Nanoseconds, double>({{30 * kMillisecond, 2.35}, {25 * kMicrosecond, 2.55}}));
  CameraBench bench(51.2e6);
  bench.camera.ccd.dark_volts = dark_volts;
  bench.camera.show({symbol("9780201379624")}, saturation_time);
  std::fill_n(bench.camera.ccd.light.begin() + 3000, 40, 1e6);
  const auto is_well_exposed = [&bench, time = saturation_time] {
    const double share = bench.camera.ccd.exposure() / time;
    return share > 0.25 && share < 0.9;
  };

  bench.line();
  bench.line();
  CHECK_FALSE(is_well_exposed());
  for (int line = 0; line < 10; ++line) bench.line();
  CHECK(is_well_exposed());
  const Nanoseconds settled = bench.camera.ccd.exposure();
  for (int line = 0; line < 3; ++line) {
    bench.line();
    CHECK(std::abs(bench.camera.ccd.exposure() - settled) < 1);
  }
}

TEST_CASE("The exposure stays in the CCD's range in the dark and in a glare") {
  const auto [light, pixel_times] = GENERATE(table<double, int>({{0, 4096}, {1e6, 4}}));
  CameraBench bench(51.2e6);
  bench.camera.ccd.light.assign(Tcd1304::kPixels, light);
  for (int line = 0; line < 14; ++line) bench.line();
  CHECK(std::abs(bench.camera.ccd.exposure() - 2500 * pixel_times) < 1);
}

TEST_CASE("The devices' models refuse bad timing") {
  CHECK_THROWS_WITH(CameraBench(12e6).line(), has("from ICG's fall to SH's rise is too long"));
  CHECK_THROWS_WITH(CameraBench(20e6).line(), has("master clock's period is too long"));
  CHECK_THROWS_WITH(CameraBench(70e6).line(), has("SH's pulse is too short"));
  CHECK_THROWS_WITH(CameraBench(100e6).line(), has("SCLK's period is too short"));
}

// A letter for each sample of sweeps 1 and 2: d or l for dark or light, a capital going back, and | after an end.
template <class Top>
std::string samples_from(LaserEngine engine) {
  engine.sweep_time = 400;
  engine.field = {1, 0, 1, 1, 1};
  const auto instance = in_random_state<Top>(1);
  Top& top = *instance;
  std::string samples;
  for (int now = 0; now < 1250; ++now) {
    top.pattern_i = engine.at(now).pattern;
    top.sos_i = engine.at(now).sos;
    top.strobe_i = now % 80 == 4;
    run_clocks(top);
    if (top.sample_valid_o == 0 || now < 450) continue;
    samples += (top.reverse_sweep_o != 0 ? "DL" : "dl")[top.sample_o];
    if (top.end_of_scan_o != 0) samples += '|';
  }
  return samples;
}

TEST_CASE("Laser engines of either polarity and either kind of start of scan are read") {
  CHECK(samples_from<Vtoggling_laser>({}) == "LLDLL|dllll|");
  LaserEngine pulsed;
  pulsed.bar_level = pulsed.sos_toggles = pulsed.sos_level = false;
  CHECK(samples_from<Vpulsed_laser>(pulsed) == "dllll|dllll|");
}

TEST_CASE("Each constraint file gives each port of its top a pin of its own") {
  const auto [board, file, port, pin] = GENERATE(table<std::string, std::string, std::string, std::string>({
      {"icebreaker", "pcf", R"(^set_io.* \([^ ]*\) [0-9]*$)", R"(^set_io.* \([0-9]*\)$)"},
      {"ulx3s", "lpf", R"re(^LOCATE COMP "\([^"]*\)".*)re", R"re(^LOCATE.* SITE "\(.*\)";)re"},
      {"ulx3s", "lpf", R"re(^IOBUF PORT "\([^"]*\)".*)re", R"re(^LOCATE.* SITE "\(.*\)";)re"},
      {"arty_a7", "xdc", R"(.*PACKAGE_PIN.*get_ports \(.*\)\]$)", R"(.*PACKAGE_PIN \([^ ]*\).*)"},
  }));
  const auto matches = [](const std::string& pattern, const std::string& path) {
    return words_from(fmt::format("sed -n {} {}", shell_quoted("s/" + pattern + "/\\1/p"), path));
  };
  const std::string constraints = fmt::format("constraints/{}.{}", board, file);
  const auto ports = matches(R"(^ *[a-z]*put  *wire \([a-z_0-9]*\).*)", "rtl/board/eanupc_" + board + ".v");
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
