// The camera boards, from the OV7670's pins to the serial line.
#include "Varty_a7_camera.h"
#include "Vulx3s_camera.h"
#include "board/rig.h"
#include "devices/ov7670.h"
#include "support/catch.h"
#include "support/scenes.h"

namespace eanupc {
namespace {

constexpr Nanoseconds kFrameTime = 32 * kMillisecond;
constexpr Nanoseconds kSetUpTime = 45 * kMillisecond;

// The board starts from a random state, with nothing plugged in.
template <class Top>
class CameraRig {
 public:
  explicit CameraRig(double oscillator_hz) {
    constexpr int kClocksInReset = 8;
    drive({});
    top->trigger_i = 0;
    run_clocks(*top, kClocksInReset);
    period_ = kSecond / (oscillator_hz * pll_ratio);
  }

  void plug_in(const Scene& scene) {
    camera.emplace().level_at = [frame = frame_of(scene)](int x, int y) { return frame.row(y)[x]; };
  }

  template <class Condition>
  bool run_until(Condition happened, Nanoseconds limit) {
    for (const Nanoseconds end = now_ + limit; now_ < end && !happened(); now_ += period_) {
      run_clocks(*top);
      if (camera)
        drive(camera->step(now_, {top->xclk_o != 0, top->reset_n_o != 0, top->sio_c_o != 0, top->sio_d_o != 0}));
      receiver_.step(now_, top->uart_tx_o);
    }
    return happened();
  }

  // What has come by the end of a line, or by `limit`.
  std::string read_line(Nanoseconds limit) {
    run_until([this] { return !receiver_.received.empty() && receiver_.received.back() == '\n'; }, limit);
    return std::exchange(receiver_.received, {});
  }

  std::shared_ptr<Top> top = in_random_state<Top>(0);
  std::optional<Ov7670> camera;
  bool href_is_loose = false;

 private:
  void drive(const Ov7670::Outputs& pins) {
    top->pclk_i = pins.pclk;
    top->vsync_i = pins.vsync;
    top->href_i = pins.href && !href_is_loose;
    top->data_i = pins.data;
    top->sio_d_low_i = pins.sio_d_low;
  }

  UartReceiver receiver_{115'200};
  Nanoseconds period_ = 0;
  Nanoseconds now_ = 0;
};

TEST_CASE("The ULX3S shows that its camera is missing, tries again, and reads in the fourth frame") {
  CameraRig<Vulx3s_camera> rig(25e6);
  CHECK(rig.top->no_camera_led_o == 0);
  CHECK(rig.run_until([&] { return rig.top->no_camera_led_o != 0; }, 10 * kMillisecond));

  rig.plug_in(scene_of(symbol("9780201379624+51495"), {-20, 10, 2.5, 125}));
  REQUIRE(rig.run_until([&] { return rig.camera->is_set_up(); }, 100 * kMillisecond + kSetUpTime));
  CHECK(rig.top->pwdn_o == 0);
  CHECK(rig.top->read_led_o == 0);
  CHECK(rig.read_line(5 * kFrameTime) == "]E3978020137962451495\r\n");
  CHECK(rig.camera->frames() == 4);
  CHECK(rig.top->no_camera_led_o == 0);
  CHECK(rig.top->read_led_o == 1);
}

TEST_CASE("A triggered Arty reads its camera's frames only from when its button is pressed") {
  CameraRig<Varty_a7_camera> rig(100e6);
  rig.plug_in(scene_of(symbol("036000291452"), {0, 0, 3, 250}));
  CHECK(rig.read_line(kSetUpTime + kFrameTime / 2).empty());
  REQUIRE(rig.camera->frames() == 1);
  rig.top->trigger_i = 1;
  CHECK(rig.read_line(5 * kFrameTime) == "]E00036000291452\r\n");
  CHECK(rig.camera->frames() == 5);
}

TEST_CASE("A frame that a loose wire spoils lights the camera's LED") {
  CameraRig<Vulx3s_camera> rig(25e6);
  const auto is_lit = [&] { return rig.top->no_camera_led_o != 0; };
  rig.plug_in({});
  CHECK_FALSE(rig.run_until(is_lit, kSetUpTime));
  REQUIRE(rig.run_until([&] { return rig.top->href_i == 0; }, kMillisecond));
  REQUIRE(rig.run_until([&] { return rig.top->href_i != 0; }, kMillisecond));

  constexpr Nanoseconds kPartOfLine = 10'000;
  CHECK_FALSE(rig.run_until(is_lit, kPartOfLine));
  rig.href_is_loose = true;
  CHECK(rig.run_until(is_lit, kPartOfLine));
}

}  // namespace
}  // namespace eanupc
