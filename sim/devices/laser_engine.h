#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "devices/timing.h"
#include "eanupc/signals.h"

namespace eanupc {

// A laser scan engine with a digitiser, and a spot of steady speed. The first three fields are as eanupc_laser's
// parameters. If start of scan toggles, the mirror oscillates and every other sweep goes back.
struct LaserEngine {
  struct Outputs {
    bool pattern;
    bool sos;
  };

  [[nodiscard]] Outputs at(Nanoseconds now) const {
    const auto sweeps = static_cast<std::uint64_t>(now / sweep_time);
    const double part = now / sweep_time - static_cast<double>(sweeps);
    const bool back = sos_toggles && sweeps % 2 == 1;
    const auto place = static_cast<std::size_t>(part * static_cast<double>(field.size()));
    const bool bar = place < field.size() && field[back ? field.size() - 1 - place : place] == 0;
    const bool active = sos_toggles ? !back : part < 0.01;
    return {bar == bar_level, active == sos_level};
  }

  bool bar_level = true;
  bool sos_toggles = true;
  bool sos_level = true;
  Nanoseconds sweep_time = 10 * kMillisecond;
  std::vector<Level> field;  // what a forward sweep crosses, with 0 for dark
};

}  // namespace eanupc
