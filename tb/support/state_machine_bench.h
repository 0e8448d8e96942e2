// The state machine in lockstep, behind the model of the classifier.
#pragma once

#include <algorithm>

#include "Vstate_machine.h"
#include "support/benches.h"
#include "support/scans.h"

namespace eanupc {

struct StateMachineStimulus {
  Classifier::Outputs classified;
  Settings settings;
  void apply(StateMachine& stage) const { stage.tick(classified, settings); }
};

struct StateMachinePorts {
  using Model = Resettable<StateMachine, StateMachineStimulus>;
  static constexpr bool kAlways = false;

  template <class Top, class Visit>
  static void inputs(Top& top, const Model::Inputs& in, Visit visit) {
    EANUPC_PIN(rst_i, in.reset);
    EANUPC_SETTINGS_IN(in.settings)
    EANUPC_PIN(marks_i, in.classified.marks.bits);
    EANUPC_PIN(early_marks_i, in.classified.marks.bits);
    EANUPC_WIDTH_PORTS(, i, in.classified)
    EANUPC_RECORD_IN(EANUPC_CHARACTER_FIELDS, character, in.classified.character)
    EANUPC_RECORD_IN(EANUPC_GRADE_FIELDS, grade, in.classified.grade)
  }
  template <class Top, class Visit>
  static void outputs(const Top& top, const Model::Outputs& out, Visit visit) {
    EANUPC_RECORD_OUT(EANUPC_CANDIDATE_FIELDS, candidate, out.candidate)
    EANUPC_PIN(marks_o, out.marks.bits);
    EANUPC_PIN(rejection_o, out.rejection);
    EANUPC_RECORD_OUT(EANUPC_READ_FIELDS, read, out.read)
    EANUPC_PIN(dropped_o, out.dropped);
  }
};

// Feeds exact widths, one element on every clock: faster than any signal can.
class StateMachineBench {
 public:
  explicit StateMachineBench(const Settings& settings = {}) : settings_(settings) {}

  static std::vector<std::int64_t> in_units(const Widths& widths) {
    std::vector<std::int64_t> units;
    for (const double width : widths) units.push_back(std::max(std::lround(kModule * width), 1L));
    return units;
  }

  Symbols read(const Widths& widths, int clocks_an_element = 1) {
    reads.clear();
    rejection = Rejection::kNone;
    drops = 0;
    const std::vector<std::int64_t> units = in_units(widths);
    for (std::size_t at = 0; at < units.size(); ++at) {
      tick({true, at % 2 == 1, at + 1 == units.size(), static_cast<Width>(units[at])});
      for (int clock = 1; clock < clocks_an_element; ++clock) tick({});
    }
    for (int clock = 0; clock < 60; ++clock) tick({});
    return symbols_of(reads);
  }

  std::vector<Read> reads;
  Rejection rejection = Rejection::kNone;
  int drops = 0;

 private:
  static constexpr double kModule = 40;

  void tick(const Element& element) {
    lockstep_.tick({{classifier_.out(), settings_}});
    classifier_.tick({{Marks::kSample}, element});
    const StateMachine::Outputs& out = lockstep_.out();
    if (out.read.valid) reads.push_back(out.read);
    if (out.rejection != Rejection::kNone) rejection = out.rejection;
    drops += out.dropped != 0 ? 1 : 0;
  }

  Settings settings_;
  Classifier classifier_{kAnalogStages};
  Lockstep<Vstate_machine, StateMachinePorts> lockstep_{StateMachinePorts::Model(), 1};
};

inline Widths reversed(Widths widths) {
  std::reverse(widths.begin(), widths.end());
  return widths;
}

inline Widths with_character(Widths widths, int first, int digit, char set) {
  const CharacterWidths character = character_widths(digit, set);
  std::copy(character.begin(), character.end(), widths.begin() + first);
  return widths;
}

}  // namespace eanupc
