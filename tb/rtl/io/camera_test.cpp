// What sets up an OV7670 and takes its pixels, and the checks of the camera's model.
#include <algorithm>

#include "Vcamera_port.h"
#include "Vcamera_settings.h"
#include "Vov7670_setup.h"
#include "devices/ov7670.h"
#include "eanupc/field_lists.h"
#include "eanupc/video.h"
#include "harness/vector_bits.h"
#include "stimulus/random.h"
#include "support/bare_module.h"

namespace eanupc {
namespace {

// It is built for the slowest clock that a scanner may have, and `period` may belie that.
class SetupBench {
 public:
  static constexpr Nanoseconds kPeriod = kSecond / 25.6e6;

  explicit SetupBench(Nanoseconds period = kPeriod) : period_(period) { setup->frame_starts_i = 0; }

  template <class Condition>
  Nanoseconds time_until(Condition happened) {
    const Nanoseconds start = now_;
    for (; !happened() && now_ - start < kSecond; now_ += period_) {
      xclk_ = !xclk_;
      const bool line = setup->sio_d_low_o == 0 && !pins_.sio_d_low && !shorted;
      if (!shorted) pins_ = camera.step(now_, {xclk_, setup->reset_n_o != 0, setup->sio_c_o != 0, line});
      setup->sio_d_i = line ? 1 : 0;
      setup.tick();
    }
    return now_ - start;
  }

  BareModule<Vov7670_setup> setup;
  Ov7670 camera;
  bool shorted = false;  // SIO_D, to ground

 private:
  Nanoseconds period_;
  Nanoseconds now_ = 0;
  bool xclk_ = false;
  Ov7670::Outputs pins_;
};

TEST_CASE("An OV7670 is set up, and again half a second after its frames stop") {
  SetupBench bench;
  auto& setup = bench.setup;
  CHECK(bench.time_until([&] { return setup->running_o != 0; }) < 45 * kMillisecond);
  CHECK(bench.camera.is_set_up());
  CHECK(setup->missing_o == 0);

  CHECK(bench.time_until([&] { return setup->missing_o != 0; }) == Approx(500 * kMillisecond).epsilon(0.01));
  CHECK(bench.time_until([&] { return !bench.camera.is_set_up(); }) == Approx(100 * kMillisecond).epsilon(0.01));
  CHECK(bench.time_until([&] { return setup->running_o != 0; }) < 45 * kMillisecond);
  CHECK(bench.camera.is_set_up());
  CHECK(setup->missing_o == 1);
  setup->frame_starts_i = 1;
  setup.tick();
  CHECK(setup->missing_o == 0);
}

TEST_CASE("A data line that is stuck low is not taken for a camera") {
  SetupBench bench;
  bench.shorted = true;
  CHECK(bench.time_until([&] { return bench.setup->missing_o != 0; }) < 10 * kMillisecond);
}

TEST_CASE("The OV7670's model refuses a master that is too fast") {
  SetupBench bench(SetupBench::kPeriod / 4.2);
  CHECK_THROWS_WITH(bench.time_until([] { return false; }), has("SCCB: SIO_C's low time is too short"));
}

TEST_CASE("The OV7670's model sends nothing until it is set up, and must be left alone after a reset") {
  Ov7670 camera;
  for (int clock = 0; clock < 100'000; ++clock) {
    const Ov7670::Outputs pins = camera.step(20.0 * clock, {clock % 2 == 0, true, true, true});
    if (pins.pclk || pins.vsync || pins.href) FAIL("it sent a picture");
  }
  camera.step(3 * kMillisecond, {false, false, true, true});
  CHECK_THROWS_WITH(camera.step(3.5 * kMillisecond, {true, true, true, false}), has("the time after a reset"));
}

TEST_CASE("The camera scanner has the settings with which the program reads a video") {
  const auto scanner = in_random_state<Vcamera_settings>(1);
  scanner->eval();
  const Settings program = live_camera_settings();
#define EANUPC_CHECK_SETTING(name, member, lowest_bit, bits, ...) \
  CHECK(bits_of(scanner->settings_o, lowest_bit, bits) == static_cast<std::uint64_t>(program.member));
  EANUPC_SETTINGS_FIELDS(EANUPC_CHECK_SETTING, )
#undef EANUPC_CHECK_SETTING
}

struct PortPixel {
  int level;
  bool starts_frame;
  bool ends_line;

  bool operator==(const PortPixel& other) const {
    return level == other.level && starts_frame == other.starts_frame && ends_line == other.ends_line;
  }
};

TEST_CASE("Every pixel crosses from PCLK with its marks, at any phase and up to half of the clock") {
  const double pclk_period = GENERATE(2.0, 2.013, 2.7, 9.1);  // in clocks
  const auto port = in_random_state<Vcamera_port>(1);
  std::vector<PortPixel> sent;
  std::vector<PortPixel> taken;
  Random random(1);

  int next_clock = 0;
  double now = -0.3;
  const auto send = [&](bool vsync, bool href, int data) {
    for (now += pclk_period; next_clock < now; ++next_clock) {
      run_clocks(*port);
      if (port->pixel_valid_o != 0 && !sent.empty())
        taken.push_back({port->pixel_o, port->start_of_frame_o != 0, port->end_of_line_o != 0});
    }
    port->pclk_i = 0;
    port->vsync_i = vsync ? 1 : 0;
    port->href_i = href ? 1 : 0;
    port->data_i = data;
    port->eval();
    port->pclk_i = 1;
    port->eval();
  };

  constexpr int kWidth = 50;
  for (int line = 0; line < 9; ++line) {
    for (int blank = 0; blank < 7; ++blank) send(line % 3 == 0 && blank == 4, false, 0);
    for (int x = 0; x < kWidth; ++x) {
      sent.push_back({random.integer(0, 255), x == 0 && line % 3 == 0, x == kWidth - 1});
      send(false, true, sent.back().level);
      send(false, true, random.integer(0, 255));
    }
  }
  for (int blank = 0; blank < 8; ++blank) send(false, false, 0);
  CHECK((taken == sent));
}

}  // namespace
}  // namespace eanupc
