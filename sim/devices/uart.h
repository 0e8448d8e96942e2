// The far end of a serial line, with 8 data bits, no parity and one stop bit.
#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "devices/timing.h"

namespace eanupc {

// It leaves no gap between bytes.
class UartSender {
 public:
  explicit UartSender(double baud) : bit_time_(kSecond / baud) {}

  void send(std::string_view bytes) {
    for (const char byte : bytes) {
      const int frame = (0x100 | (byte & 0xFF)) << 1;
      for (int bit = 0; bit < 10; ++bit) levels_.push_back((frame >> bit & 1) != 0);
    }
  }

  // Returns the line's level.
  bool step(Nanoseconds now) {
    if (now < bit_ends_) return level_;
    const Nanoseconds start = busy_ ? bit_ends_ : now;
    busy_ = !levels_.empty();
    if (busy_) {
      level_ = levels_.front();
      levels_.pop_front();
      bit_ends_ = start + bit_time_;
    }
    return level_;
  }

  [[nodiscard]] bool idle() const { return !busy_ && levels_.empty(); }

 private:
  Nanoseconds bit_time_;
  Nanoseconds bit_ends_ = 0;
  std::deque<bool> levels_;
  bool level_ = true;
  bool busy_ = false;
};

// It throws TimingError at a bad start or stop bit.
class UartReceiver {
 public:
  explicit UartReceiver(double baud) : bit_time_(kSecond / baud) {}

  void step(Nanoseconds now, bool line) {
    if (bits_ == kFrameBits) {
      if (line) return;
      bits_ = frame_ = 0;
      next_ = now + bit_time_ / 2;
    }
    if (now < next_) return;
    next_ += bit_time_;
    frame_ |= (line ? 1 : 0) << bits_++;
    if (bits_ == kFrameBits) {
      require_that((frame_ & 1) == 0 && line, "UART: a byte has a bad start or stop bit");
      received += static_cast<char>(frame_ >> 1);
    }
  }

  std::string received;

 private:
  static constexpr int kFrameBits = 10;

  Nanoseconds bit_time_;
  Nanoseconds next_ = 0;
  int bits_ = kFrameBits;
  int frame_ = 0;
};

}  // namespace eanupc
