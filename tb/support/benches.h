// Gives each stage's model the inputs of its RTL module, so that it can run in lockstep alone.
#pragma once

#include "harness/lockstep.h"
#include "harness/ports.h"
#include "support/records.h"

namespace eanupc {

// What the CMakeLists.txt under tb/rtl give the Verilated modules.
inline constexpr Parameters kAnalogStages{12, 14, true, 8, 16, true, false};
inline constexpr Parameters kBinaryStages{1, 14, false, 8, 16, false, false};
inline constexpr Parameters kCustomCore{8, 11, false, 2, 2, false, false};
inline constexpr Parameters kTrimmedCore{8, 13, true, 4, 16, false, false};
inline constexpr Parameters kQueuedCore{1, 11, false, 8, 16, false, false, 5};
inline constexpr Parameters kUnhurriedCore{12, 17, true, 8, 16, true, false, 64};

// Adds a reset. `Stimulus` holds the other inputs, and has apply(stage).
template <class Stage, class Stimulus>
class Resettable {
 public:
  struct Inputs : Stimulus {
    bool reset = false;
  };
  using Outputs = typename Stage::Outputs;

  explicit Resettable(const Parameters& parameters = kAnalogStages) : fresh_(parameters), stage_(parameters) {}

  void tick(const Inputs& in) {
    if (in.reset) {
      stage_ = fresh_;
    } else {
      in.apply(stage_);
    }
  }
  [[nodiscard]] const Outputs& out() const { return stage_.out(); }

 private:
  Stage fresh_;
  Stage stage_;
};

}  // namespace eanupc
