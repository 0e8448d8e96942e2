// What the models of devices share. Each is shown its input pins by step(), at times that never go back.
#pragma once

#include <limits>
#include <stdexcept>
#include <string>

namespace eanupc {

using Nanoseconds = double;

inline constexpr Nanoseconds kMicrosecond = 1e3;
inline constexpr Nanoseconds kMillisecond = 1e6;
inline constexpr Nanoseconds kSecond = 1e9;
inline constexpr Nanoseconds kForever = std::numeric_limits<Nanoseconds>::infinity();

// A device was driven outside its limits.
class TimingError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline void require_that(bool holds, const char* rule) {
  if (!holds) throw TimingError(rule);
}

inline void require_time(const char* what, Nanoseconds time, Nanoseconds least, Nanoseconds most = kForever) {
  if (time < least) throw TimingError(what + (" is too short: " + std::to_string(time)) + " ns");
  if (time > most) throw TimingError(what + (" is too long: " + std::to_string(time)) + " ns");
}

// An input, and when it last changed.
struct WatchedPin {
  enum Edge { kNone, kRise, kFall };

  // Call note() once the edge has been judged against the earlier ones.
  [[nodiscard]] Edge edge_to(bool next) const { return next == level ? kNone : next ? kRise : kFall; }
  void note(Nanoseconds now, bool next) {
    if (next != level) (next ? rose : fell) = now;
    level = next;
  }

  bool level;
  Nanoseconds rose = -kForever;
  Nanoseconds fell = -kForever;
};

}  // namespace eanupc
