#pragma once

#include <algorithm>
#include <utility>

#include "eanupc/edge/envelope.h"

namespace eanupc {

enum class Heading { kUnknown, kRising, kFalling };

// What one point did.
struct Movement {
  bool new_peak;
  bool new_valley;
  bool turned;
  int offset;  // of the level from the middle of the envelope
};

// Finds the peaks and valleys of the signal, with no fixed threshold.
class TurnFinder {
 public:
  explicit TurnFinder(int bits) : least_turn_(4 << (bits - 8)) {}

  // With `forgets`, the envelope starts again from this level.
  Movement step(bool first, bool forgets, int level, int scale) {
    points_ = first ? 0 : (points_ + 1) % 8;
    envelope_.step(first || forgets, level, points_ % (1 << scale) == 0);
    if (first) {
      heading_ = Heading::kUnknown;
      peak_ = valley_ = level;
      is_full_ = false;
      return {true, true, false, 0};
    }
    const int swing = envelope_.swing();
    const int hysteresis = swing < 6 * least_turn_ ? least_turn_ : swing / 8 + swing / 32;
    const int band = swing / 4 + swing / 32;
    const int below_high = std::max(envelope_.high() - level, 0);
    const int above_low = std::max(level - envelope_.low(), 0);
    const bool rising = heading_ == Heading::kRising;
    const bool falling = heading_ == Heading::kFalling;
    const bool falls = !falling && level + hysteresis < peak_ && below_high >= band;
    const bool rises = !rising && !falls && level - hysteresis > valley_ && above_low >= band;
    const Movement movement{rises || (!falling && level >= peak_), falls || (!rising && level <= valley_),
                            (rising && falls) || (falling && rises), (above_low - below_high) >> 1};

    peak_ = falling ? level : std::max(peak_, level);
    valley_ = rising ? level : std::min(valley_, level);
    if (falls) heading_ = Heading::kFalling;
    if (rises) heading_ = Heading::kRising;
    if (falls || rises) was_faint_ = !std::exchange(is_full_, false);
    if (heading_ == Heading::kRising && below_high < band / 2) is_full_ = true;
    if (heading_ == Heading::kFalling && above_low < band / 2) is_full_ = true;
    return movement;
  }

  [[nodiscard]] Heading heading() const { return heading_; }
  // The peak or valley of the latest turn fell short of the envelope.
  [[nodiscard]] bool was_faint() const { return was_faint_; }
  [[nodiscard]] int earlier_swing() const { return envelope_.earlier_swing(); }

 private:
  int least_turn_;
  Envelope<6> envelope_;  // it decays more slowly at coarse scales, where elements are long
  int points_ = 0;
  Heading heading_ = Heading::kUnknown;
  int peak_ = 0;
  int valley_ = 0;
  bool is_full_ = false;  // this rise or fall has come near the envelope
  bool was_faint_ = false;
};

}  // namespace eanupc
