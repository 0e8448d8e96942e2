#pragma once

#include <algorithm>

#include "eanupc/edge/envelope.h"

namespace eanupc {

enum class Heading { kUnknown, kRising, kFalling };

// What one point did.
struct Movement {
  bool new_peak;
  bool new_valley;
  bool turned;
};

// Finds the peaks and valleys of the signal, with no fixed threshold.
class TurnFinder {
 public:
  explicit TurnFinder(int bits) : least_turn_(4 << (bits - 8)) {}

  Movement step(bool first, int level) {
    envelope_.step(first, level);
    if (first) {
      heading_ = Heading::kUnknown;
      peak_ = valley_ = level;
      return {true, true, false};
    }
    const int swing = envelope_.swing();
    const int hysteresis = swing < 6 * least_turn_ ? least_turn_ : swing / 8 + swing / 32;
    const int band = swing / 4 + swing / 32;
    const bool rising = heading_ == Heading::kRising;
    const bool falling = heading_ == Heading::kFalling;
    const bool falls = !falling && level + hysteresis < peak_ && std::max(envelope_.high() - level, 0) >= band;
    const bool rises =
        !rising && !falls && level - hysteresis > valley_ && std::max(level - envelope_.low(), 0) >= band;
    const Movement movement{rises || (!falling && level >= peak_), falls || (!rising && level <= valley_),
                            (rising && falls) || (falling && rises)};

    peak_ = falling ? level : std::max(peak_, level);
    valley_ = rising ? level : std::min(valley_, level);
    if (falls) heading_ = Heading::kFalling;
    if (rises) heading_ = Heading::kRising;
    return movement;
  }

  [[nodiscard]] Heading heading() const { return heading_; }
  [[nodiscard]] int earlier_swing() const { return envelope_.earlier_swing(); }

 private:
  int least_turn_;
  Envelope<7> envelope_;
  Heading heading_ = Heading::kUnknown;
  int peak_ = 0;
  int valley_ = 0;
};

}  // namespace eanupc
