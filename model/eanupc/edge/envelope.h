#pragma once

namespace eanupc {

// Follows the lightest and darkest recent levels, which decay towards each other.
template <int DecayShift>
class Envelope {
 public:
  void step(bool first, int level, bool decays = true) {
    const int decay = decays ? earlier_swing_ : 0;
    earlier_swing_ = first ? 0 : swing();
    high_ = first || level >= high() ? ((level + 1) << DecayShift) - 1 : high_ - decay;
    low_ = first || level <= low() ? level << DecayShift : low_ + decay;
  }

  [[nodiscard]] int high() const { return high_ >> DecayShift; }
  [[nodiscard]] int low() const { return low_ >> DecayShift; }
  [[nodiscard]] int swing() const { return high() - low(); }
  // Before the latest level.
  [[nodiscard]] int earlier_swing() const { return earlier_swing_; }

 private:
  int high_ = 0;
  int low_ = 0;
  int earlier_swing_ = 0;
};

}  // namespace eanupc
