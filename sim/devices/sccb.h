#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "devices/timing.h"

namespace eanupc {

// A camera's end of OmniVision's two-wire SCCB, with the OV7670's times. It throws TimingError if the master breaks
// one, or makes a transfer that the bus does not have. It never acknowledges, as a camera need not.
class SccbTarget {
 public:
  using Registers = std::array<std::uint8_t, 256>;
  struct Write {
    std::uint8_t address;
    std::uint8_t value;
  };

  explicit SccbTarget(std::uint8_t write_id) : write_id_(write_id) {}

  // Takes the levels of the two lines. Returns a write at its stop.
  std::optional<Write> step(Nanoseconds now, bool clock, bool data, const Registers& registers) {
    std::optional<Write> write;
    if (clock_.edge_to(clock) == WatchedPin::kRise) take_bit(now, data);
    if (clock_.edge_to(clock) == WatchedPin::kFall) give_bit(now, registers);
    if (clock && clock_.level && data_.edge_to(data) == WatchedPin::kFall) start(now);
    if (clock && clock_.level && data_.edge_to(data) == WatchedPin::kRise) write = stop(now);
    clock_.note(now, clock);
    data_.note(now, data);
    return write;
  }

  // A bit comes as late as it may.
  [[nodiscard]] bool pulls_low(Nanoseconds now) const { return now - clock_.fell < kAccess ? pulled_low_ : pulls_low_; }
  [[nodiscard]] bool in_transfer() const { return in_transfer_; }

 private:
  static constexpr int kPhaseBits = 9;
  static constexpr Nanoseconds kAccess = 900;

  void start(Nanoseconds now) {
    require_that(!in_transfer_, "SCCB: a start came before the stop");
    require_time("SCCB: the free time before a start", now - stopped_, 1300);
    require_time("SCCB: a start's set-up time", now - clock_.rose, 600);
    in_transfer_ = true;
    bits_ = 0;
    phases_ = {};
  }

  void take_bit(Nanoseconds now, bool data) {
    require_that(in_transfer_, "SCCB: a clock came with no start");
    require_time("SCCB: SIO_C's period", now - clock_.rose, 2500);
    require_time("SCCB: SIO_C's low time", now - clock_.fell, 1300);
    const Nanoseconds changed = data == data_.level ? std::max(data_.rose, data_.fell) : now;
    require_time("SCCB: the data's set-up time", now - changed, 100);
    require_that(bits_ <= 3 * kPhaseBits, "SCCB: a transfer has more than three phases");
    const int phase = bits_ / kPhaseBits;
    const bool ninth = bits_ % kPhaseBits == kPhaseBits - 1;
    require_that(!(is_read() && phase == 1 && ninth) || data, "SCCB: the ninth bit of a read must be high");
    if (!ninth && phase < 3) phases_.at(phase) = static_cast<std::uint8_t>(phases_.at(phase) << 1 | (data ? 1 : 0));
    ++bits_;
  }

  void give_bit(Nanoseconds now, const Registers& registers) {
    require_time("SCCB: SIO_C's high time", now - clock_.rose, 600);
    if (bits_ == 0) require_time("SCCB: a start's hold time", now - data_.fell, 600);
    const int place = bits_ - kPhaseBits;
    pulled_low_ = pulls_low_;
    pulls_low_ = is_read() && place < 8 && (registers.at(address_) << place & 0x80) == 0;
  }

  // The stop's own clock has been counted as a bit.
  std::optional<Write> stop(Nanoseconds now) {
    require_time("SCCB: a stop's set-up time", now - clock_.rose, 600);
    const bool three_phases = bits_ == 3 * kPhaseBits + 1;
    require_that(bits_ == 2 * kPhaseBits + 1 || (three_phases && !is_read()), "SCCB: a transfer has a wrong length");
    in_transfer_ = false;
    stopped_ = now;
    if (phases_[0] != write_id_) return {};
    address_ = phases_[1];
    return three_phases ? std::optional(Write{address_, phases_[2]}) : std::nullopt;
  }

  [[nodiscard]] bool is_read() const { return bits_ >= kPhaseBits && phases_[0] == write_id_ + 1; }

  std::uint8_t write_id_;
  WatchedPin clock_{true};
  WatchedPin data_{true};
  Nanoseconds stopped_ = -kForever;
  bool in_transfer_ = false;
  int bits_ = 0;
  std::array<std::uint8_t, 3> phases_{};
  std::uint8_t address_ = 0;
  bool pulls_low_ = false;
  bool pulled_low_ = false;  // for the bit before
};

}  // namespace eanupc
