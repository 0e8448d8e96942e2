#pragma once

#include <algorithm>
#include <optional>

namespace eanupc {

// Tells when the swing is more than three times what it was at the edge before the pending one.
// Noise makes faint edges in a quiet zone, before the hysteresis has seen the symbol. The jump marks their end.
class JumpDetector {
 public:
  void start_scan() { *this = {}; }

  bool step(bool settled, int swing) {
    const bool jumped = settled_ && swing > 3 * *settled_;
    pending_ = std::max(pending_, swing);
    if (settled) {
      settled_ = pending_;
      pending_ = swing;
    }
    return jumped;
  }

 private:
  // The greatest swing while each of those edges was pending.
  int pending_ = 0;
  std::optional<int> settled_;
};

}  // namespace eanupc
