#include <algorithm>

#include "Vad7476a.h"
#include "Vfiltered_laser.h"
#include "Vinverted_tcd1304.h"
#include "Vpower_on.h"
#include "Vpulsed_laser.h"
#include "Vtcd1304.h"
#include "Vtoggling_laser.h"
#include "devices/laser_engine.h"
#include "harness/instance.h"
#include "support/camera.h"
#include "support/catch.h"

namespace eanupc {
namespace {

// The CCD's driver and the ADC's reader with no core, which is much faster.
template <class Driver = Vtcd1304>
class CameraBench {
 public:
  explicit CameraBench(double clock_hz) : period_(kSecond / clock_hz) {
    driver_->rst_i = 1;
    for (int clocks = 0; clocks < 4; ++clocks) tick();
    CHECK(!at_ccd(driver_->sh_o));
    driver_->rst_i = 0;
  }

  // The samples up to the next end of scan.
  std::vector<Level> line() {
    std::vector<Level> samples;
    for (int clocks = 0; clocks < 1 << 20; ++clocks) {
      tick();
      const Nanoseconds now = period_ * static_cast<double>(++time_);
      reader_->sdata_i =
          static_cast<CData>(camera.step(now, now + period_, at_ccd(driver_->master_clock_o), at_ccd(driver_->sh_o),
                                         at_ccd(driver_->icg_o), reader_->cs_n_o != 0, reader_->sclk_o != 0));
      if (driver_->sample_valid_o == 0) continue;
      samples.push_back(driver_->sample_o);
      if (driver_->end_of_scan_o != 0) break;
    }
    return samples;
  }

  Camera camera;

 private:
  static bool at_ccd(CData pin) { return (pin != 0) != std::is_same_v<Driver, Vinverted_tcd1304>; }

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

  std::shared_ptr<Driver> driver_ = in_random_state<Driver>(1);
  std::shared_ptr<Vad7476a> reader_ = in_random_state<Vad7476a>(2);
  Nanoseconds period_;
  std::uint64_t time_ = 0;
};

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

TEMPLATE_TEST_CASE("Every pixel of the CCD becomes one sample, at the slowest and the fastest clock", "", Vtcd1304,
                   Vinverted_tcd1304) {
  CameraBench<TestType> bench(GENERATE(25.6e6, 51.2e6));
  Random random(1);
  for (double& light : bench.camera.ccd.light) light = random.uniform(0, 1.5);
  bench.line();
  const std::vector<Level> samples = bench.line();
  REQUIRE(samples.size() == 3648);
  double worst = 0;
  for (std::size_t pixel = 0; pixel < samples.size(); ++pixel) {
    const double charge = std::min(1.0, bench.camera.ccd.light[pixel] * bench.camera.ccd.exposure() / kMillisecond);
    worst = std::max(worst, std::abs(4095 - (3.0 - 2.7 * charge) / 3.3 * 4096 - samples[pixel]));
  }
  CHECK(worst <= 0.51);
}

TEST_CASE("The exposure settles from dim and from bright, whatever the dark level and despite a glint") {
  // The data sheet's extremes, with the amplifier's offset trimmed to within 50 mV.
  const auto [saturation_time, dark_volts, trimmed_to, saturation_volts] =
      GENERATE(table<Nanoseconds, double, double, double>(
          {{30 * kMillisecond, 1.5, 1.55, 0.6}, {25 * kMicrosecond, 3.5, 3.45, 0.45}}));
  CameraBench bench(51.2e6);
  bench.camera.ccd.dark_volts = dark_volts;
  bench.camera.ccd.saturation_volts = saturation_volts;
  bench.camera.trimmed_to_volts = trimmed_to;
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

TEST_CASE("The laser's filter takes out pulses up to its length, and keeps the widths of the rest") {
  const auto instance = in_random_state<Vfiltered_laser>(1);
  Vfiltered_laser& top = *instance;
  std::string samples;
  for (const char level : std::string("......#..##.###.....####....#########...#####.....")) {
    top.pattern_i = level == '#' ? 1 : 0;
    for (int clock = 0; clock < 4; ++clock) {
      top.strobe_i = clock == 3 ? 1 : 0;
      run_clocks(top);
    }
    samples += top.sample_o != 0 ? '.' : '#';
  }
  CHECK(samples.substr(3) == "....................####....#################..");
}

}  // namespace
}  // namespace eanupc
