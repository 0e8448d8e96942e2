// What the benches of modules with a sample clock and a bus clock share.
#pragma once

#include <algorithm>
#include <cstdint>

#include "eanupc/signals.h"
#include "harness/instance.h"
#include "stimulus/random.h"

namespace eanupc {

struct Periods {
  int sample;
  int bus;
};

// Gives the rising edges of two clocks in their order. They may coincide.
class TwoClocks {
 public:
  struct Edges {
    bool sample;
    bool bus;
  };

  explicit TwoClocks(Periods periods) : periods_(periods), left_(periods) {}

  Edges next() {
    const int wait = std::min(left_.sample, left_.bus);
    const Edges edges{left_.sample == wait, left_.bus == wait};
    left_ = {edges.sample ? periods_.sample : left_.sample - wait, edges.bus ? periods_.bus : left_.bus - wait};
    return edges;
  }

 private:
  Periods periods_;
  Periods left_;
};

// Puts a sample of 12 bits on s_axis, with noise on every line that should be ignored.
template <class Top>
void offer(Top& top, const Sample& sample, Random& random) {
  const std::uint64_t noise = random.bits();
  top.s_axis_tvalid = sample.valid;
  top.s_axis_tdata = sample.valid ? sample.level | (noise & 0xF000) : noise & 0xFFFF;
  top.s_axis_tlast = sample.valid ? sample.end_of_scan : (noise >> 16 & 1) != 0;
  const int user = (sample.end_of_presentation ? 1 : 0) | (sample.reverse_sweep ? 2 : 0) | (sample.enable ? 0 : 4);
  top.s_axis_tuser = sample.valid ? user : noise >> 17 & 7;
}

}  // namespace eanupc
