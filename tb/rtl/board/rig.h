// A Verilated board, with models of the devices on its pins.
#pragma once

#include <memory>
#include <string>
#include <type_traits>
#include <utility>

#include "Varty_a7.h"
#include "Vicebreaker.h"
#include "Vicestick.h"
#include "Vulx3s.h"
#include "devices/laser_engine.h"
#include "devices/uart.h"
#include "harness/instance.h"
#include "stimulus/converter.h"
#include "support/camera.h"
#include "support/scans.h"

namespace eanupc {

// The ratio of the latest PLL to be elaborated, which its stand-in gives.
extern double pll_ratio;

// The boards, as CMakeLists.txt builds them.
struct Icebreaker {
  using Top = Vicebreaker;
  static constexpr double kOscillatorHz = 12e6;
  static constexpr int kBaud = 115'200;
  static auto& clock(Top& top) { return top.clk_12mhz_i; }
  static void press(Top& top, bool pressed) { top.trigger_n_i = pressed ? 0 : 1; }
  static bool read_led(const Top& top) { return top.read_led_n_o == 0; }
  static bool replay_led(const Top& top) { return top.replay_led_n_o == 0; }
};

// It has a laser, and no PLL and no receiver.
struct Icestick {
  using Top = Vicestick;
  static constexpr double kOscillatorHz = 12e6;
  static constexpr int kBaud = 115'200;
  static auto& clock(Top& top) { return top.clk_12mhz_i; }
  static void press(Top& top, bool pressed) { top.trigger_n_i = pressed ? 0 : 1; }
  static bool read_led(const Top& top) { return top.read_led_o != 0; }
};

template <class Verilated>
struct ActiveHighBoard {
  using Top = Verilated;
  static void press(Top& top, bool pressed) { top.trigger_i = pressed ? 1 : 0; }
  static bool read_led(const Top& top) { return top.read_led_o != 0; }
  static bool replay_led(const Top& top) { return top.replay_led_o != 0; }
};

struct LaserUlx3s : ActiveHighBoard<Vulx3s> {
  static constexpr double kOscillatorHz = 25e6;
  static constexpr int kBaud = 2'500'000;
  static auto& clock(Top& top) { return top.clk_25mhz_i; }
};

// Its clock makes this rate 2 % slow, which is the most that is allowed.
struct TriggeredArty : ActiveHighBoard<Varty_a7> {
  static constexpr double kOscillatorHz = 100e6;
  static constexpr int kBaud = 3'000'000;
  static auto& clock(Top& top) { return top.clk_100mhz_i; }
};

// The board starts from a random state, and is powered up.
template <class Board>
class Rig {
 public:
  static constexpr Nanoseconds kByteTime = 10 * kSecond / Board::kBaud;

  Rig() {
    if constexpr (!kIsIcestick) top_->uart_rx_i = 1;
    press(false);
    for (int clocks = 0; clocks < kClocksInReset; ++clocks) clock();
    period_ = kSecond / (Board::kOscillatorHz * (kIsIcestick ? 1 : pll_ratio));
    laser.sweep_time = kMillisecond;
  }

  void run(Nanoseconds time) {
    for (const Nanoseconds end = now_ + time; now_ < end; now_ += period_) {
      clock();
      auto& top = *top_;
      if constexpr (kIsIcestick || std::is_same_v<Board, LaserUlx3s>) {
        const LaserEngine::Outputs pins = laser.at(now_);
        top.laser_pattern_i = pins.pattern;
        top.laser_sos_i = pins.sos;
      } else {
        top.adc_sdata_i = camera.step(now_, now_ + period_, top.ccd_master_clock_o, top.ccd_sh_o, top.ccd_icg_o,
                                      top.adc_cs_n_o, top.adc_sclk_o);
      }
      if constexpr (!kIsIcestick) top.uart_rx_i = sender.step(now_);
      receiver.step(now_, top.uart_tx_o);
    }
  }

  // Returns how long it took, or kForever if it has not happened within `limit`.
  template <class Condition>
  Nanoseconds run_until(Condition happened, Nanoseconds limit) {
    const Nanoseconds start = now_;
    while (!happened()) {
      if (now_ - start > limit) return kForever;
      run(kByteTime);
    }
    return now_ - start;
  }

  // What has come by the end of a line, or by `limit`.
  std::string read_line(Nanoseconds limit) {
    run_until([this] { return receiver.received.find('\n') != std::string::npos; }, limit);
    return std::exchange(receiver.received, {});
  }

  void send(std::string_view bytes) {
    sender.send(bytes);
    while (!sender.idle()) run(kByteTime);
  }

  void aim_laser(const Symbols& printed) { laser.field = convert(scan_of(printed), 1); }
  void press(bool pressed) { Board::press(*top_, pressed); }
  [[nodiscard]] bool read_led() const { return Board::read_led(*top_); }
  [[nodiscard]] bool replay_led() const { return Board::replay_led(*top_); }
  [[nodiscard]] double clock_hz() const { return kSecond / period_; }

  Camera camera;
  LaserEngine laser;
  UartSender sender{Board::kBaud};
  UartReceiver receiver{Board::kBaud};

 private:
  static constexpr bool kIsIcestick = std::is_same_v<Board, Icestick>;
  static constexpr int kClocksInReset = 8;

  void clock() {
    Board::clock(*top_) = 0;
    top_->eval();
    Board::clock(*top_) = 1;
    top_->eval();
  }

  std::shared_ptr<typename Board::Top> top_ = in_random_state<typename Board::Top>(0);
  Nanoseconds period_ = 0;
  Nanoseconds now_ = 0;
};

}  // namespace eanupc
