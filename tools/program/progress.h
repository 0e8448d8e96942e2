#pragma once

#include <fmt/format.h>

#include <chrono>
#include <ostream>
#include <string_view>

#include "program/program.h"

namespace eanupc {

// A line on the terminal for work that takes a while. It is wiped when this goes out of scope.
class Progress {
 public:
  static constexpr std::chrono::milliseconds kInterval{300};

  explicit Progress(const Console& console, std::chrono::milliseconds silence = kInterval)
      : console_(console), due_(Clock::now() + silence) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { wipe(); }

  void show(std::string_view what, std::uint64_t done, std::uint64_t total) {
    if (!console_.err_is_terminal || total == 0 || Clock::now() < due_) return;
    console_.err << fmt::format("\r{}: {} %\x1B[K", what, 100 * done / total) << std::flush;
    due_ = Clock::now() + kInterval;
    shown_ = true;
  }

  void wipe() {
    if (shown_) console_.err << "\r\x1B[K" << std::flush;
    shown_ = false;
  }

 private:
  using Clock = std::chrono::steady_clock;

  const Console& console_;
  Clock::time_point due_;
  bool shown_ = false;
};

}  // namespace eanupc
