#pragma once

#include <bitset>
#include <functional>

#include "devices/sccb.h"

namespace eanupc {

// OmniVision's OV7670, in its mode of 640 x 480 YUV. It throws TimingError if it is driven wrongly, or is set to a
// mode that is not modelled. It is stricter than the part: after a reset it sends nothing until its clock, format,
// order of bytes and range of levels have been written. It has no exposure control and no power-down.
class Ov7670 {
 public:
  struct Inputs {
    bool xclk;
    bool reset_n;
    bool sio_c;
    bool sio_d;  // the line's level
  };
  struct Outputs {
    bool pclk = false;
    bool vsync = false;
    bool href = false;
    std::uint8_t data = 0;
    bool sio_d_low = false;
  };

  static constexpr int kWidth = 640;
  static constexpr int kHeight = 480;

  Ov7670() { reset(-kForever); }

  Outputs step(Nanoseconds now, const Inputs& in) {
    if (!in.reset_n) {
      reset(now);
      sccb_ = SccbTarget(kWriteId);
    } else {
      if (const auto written = sccb_.step(now, in.sio_c, in.sio_d, registers_)) write(now, *written);
      if (sccb_.in_transfer()) check_awake(now);
    }
    if (is_set_up() && xclk_.edge_to(in.xclk) == WatchedPin::kFall) send_byte(now);
    xclk_.note(now, in.xclk);
    out_.pclk = is_set_up() && in.xclk;
    out_.sio_d_low = sccb_.pulls_low(now);
    return out_;
  }

  [[nodiscard]] bool is_set_up() const { return set_up_; }
  // That it has begun.
  [[nodiscard]] int frames() const { return frames_; }

  std::function<std::uint8_t(int x, int y)> level_at = [](int, int) { return 128; };

 private:
  static constexpr std::uint8_t kWriteId = 0x42;
  // The data sheet's names.
  enum Register : std::uint8_t {
    kVref = 0x03,
    kPid = 0x0A,
    kVer = 0x0B,
    kCom3 = 0x0C,
    kClkrc = 0x11,
    kCom7 = 0x12,
    kCom10 = 0x15,
    kHstart = 0x17,
    kHstop = 0x18,
    kVstrt = 0x19,
    kVstop = 0x1A,
    kHref = 0x32,
    kTslb = 0x3A,
    kCom15 = 0x40,
    kDblv = 0x6B,
  };
  static constexpr int kLinePixels = 784;
  static constexpr int kFrameLines = 510;
  static constexpr int kSyncLines = 3;
  static constexpr int kFirstLine = kSyncLines + 17;
  static constexpr std::uint8_t kNoColour = 0x80;

  void reset(Nanoseconds now) {
    registers_ = {};
    registers_[kPid] = 0x76;
    registers_[kVer] = 0x73;
    written_.reset();
    set_up_ = false;
    reset_at_ = now;
    bytes_ = 0;
    out_ = {};
  }

  void check_awake(Nanoseconds now) const {
    require_time("OV7670: the time after a reset", now - reset_at_, kMillisecond);
    require_time("OV7670: the time since XCLK rose", now - xclk_.rose, 0, 100);
  }

  void write(Nanoseconds now, SccbTarget::Write written) {
    if (written.address == kCom7 && (written.value & 0x80) != 0) return reset(now);
    registers_.at(written.address) = written.value;
    written_.set(written.address);
    set_up_ = written_[kClkrc] && written_[kCom7] && written_[kTslb] && written_[kCom15];
    if (set_up_) check_mode();
  }

  void check_mode() const {
    const auto& set = registers_;
    const int multiplier = std::array{1, 4, 6, 8}.at(set[kDblv] >> 6);
    const int left = set[kHstart] << 3 | (set[kHref] & 7);
    const int right = set[kHstop] << 3 | (set[kHref] >> 3 & 7);
    const int top = set[kVstrt] << 2 | (set[kVref] & 3);
    const int bottom = set[kVstop] << 2 | (set[kVref] >> 2 & 3);
    require_that(set[kCom7] == 0 && set[kCom3] == 0 && set[kCom10] == 0, "OV7670: only plain VGA in YUV is modelled");
    require_that(multiplier == 2 * ((set[kClkrc] & 0x3F) + 1), "OV7670: only a PCLK that equals XCLK is modelled");
    require_that((right + kLinePixels - left) % kLinePixels == kWidth && bottom - top == kHeight,
                 "OV7670: the window is not 640 by 480");
  }

  void send_byte(Nanoseconds now) {
    const Nanoseconds period = now - xclk_.fell;
    require_time("OV7670: XCLK's period", period, kSecond / 48e6, kSecond / 10e6);
    require_time("OV7670: XCLK's high time", now - xclk_.rose, 0.45 * period, 0.55 * period);

    const int line = bytes_ / (2 * kLinePixels);
    const int x = bytes_ / 2 % kLinePixels;
    const int y = line - kFirstLine;
    const bool luminance = bytes_ % 2 == (registers_[kTslb] >> 3 & 1);
    if (bytes_ == 0) ++frames_;
    out_.vsync = line < kSyncLines;
    out_.href = x < kWidth && y >= 0 && y < kHeight;
    out_.data = out_.href && luminance ? level_at(x, y) : kNoColour;
    bytes_ = (bytes_ + 1) % (2 * kLinePixels * kFrameLines);
  }

  SccbTarget sccb_{kWriteId};
  SccbTarget::Registers registers_{};
  std::bitset<256> written_;
  bool set_up_ = false;
  Nanoseconds reset_at_ = -kForever;
  WatchedPin xclk_{false};
  int bytes_ = 0;  // since the frame began, with its blanking
  int frames_ = 0;
  Outputs out_;
};

}  // namespace eanupc
