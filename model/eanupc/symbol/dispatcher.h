#pragma once

#include <algorithm>
#include <optional>

#include "eanupc/symbol/finder.h"
#include "eanupc/symbol/history.h"

namespace eanupc {

// Makes a candidate of each main symbol, once every element of its add-on is in the history.
// A half waits for a quiet zone, so that it never takes the turn of a whole symbol.
class Dispatcher {
 public:
  struct Outputs {
    Job job;
    bool dropped = false;
  };

  // The marks and the character are one clock ahead of the finder's outputs.
  void tick(Marks marks, const Character& character, const Finder::Outputs& finder, const Settings& settings) {
    out_ = {};
    if (character_.valid) step(finder, settings);
    if (marks.sample() && samples_since_job_ < kSpacing) ++samples_since_job_;
    character_ = character;
  }
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  static constexpr int kSpacing = 52;
  // Elements after the gap.
  static constexpr int kGuardEnd = 3;
  static constexpr int kQuiet2 = 14;
  static constexpr int kBeyond2 = 15;
  static constexpr int kQuiet5 = 32;

  static std::uint8_t addons_within(int elements) {
    return (elements >= kQuiet2 ? bit_of(AddonLength::kTwo) : 0) |
           (elements >= kQuiet5 ? bit_of(AddonLength::kFive) : 0);
  }

  [[nodiscard]] bool wait_is_over() const {
    const bool character_ends = waited_ > 1 && waited_ % 6 == 1;
    return character_.last || waited_ == kQuiet5 || (character_ends && !character_.legal) ||
           (waited_ == kGuardEnd && !character_.cues.has(Cues::kGrowing)) || (waited_ == kBeyond2 && closed_);
  }

  void step(const Finder::Outputs& finder, const Settings& settings) {
    ++waited_;
    const bool holds_half = held_ && held_->half;
    if (finder.found || (finder.half && (!held_ || holds_half))) {
      out_.dropped = held_ && !(holds_half && finder.found);
      const auto anchor = static_cast<std::uint8_t>(address_ + (finder.cut_short ? 1 : 0));
      held_ = Job{{true, finder.layout, finder.reverse, 0, finder.half}, anchor, character_.bar != finder.cut_short};
      waited_ = 0;
      if (finder.half) {
        if (finder.closes || character_.last) launch(0, settings);
      } else if (finder.layout == SymbolType::kEan8 || settings.addons == 0 || (character_.last && !finder.reverse)) {
        launch(0, settings);
      } else if (finder.reverse) {
        launch(run_ + (finder.cut_short ? 1 : 0) - Layout(finder.layout).right_quiet_zone(), settings);
      }
    } else if (!held_) {
      waited_ = 0;
    } else if (holds_half) {
      if (finder.closes || character_.last || waited_ == kQuiet5) launch(0, settings);
    } else if (wait_is_over()) {
      launch(waited_, settings);
    }
    closed_ = character_.cues.has(Cues::kClosesTight);
    ++address_;
    run_ = character_.last ? 0 : std::min(run_ + 1, 255);
  }

  void launch(int elements_after_gap, const Settings& settings) {
    if (samples_since_job_ < kSpacing) {
      out_.dropped = true;
    } else {
      out_.job = held_.value();
      out_.job.addons = settings.addons & addons_within(elements_after_gap);
      out_.job.strict = settings.strict;
      out_.job.upce1 = settings.upce1 && !settings.strict;
      out_.job.beyond_addon = elements_after_gap >= kBeyond2;
      samples_since_job_ = 0;
    }
    held_.reset();
  }

  Character character_;
  std::uint8_t address_ = 0;
  int run_ = 0;  // elements of this run before this one
  std::optional<Job> held_;
  int waited_ = 0;
  bool closed_ = false;  // the element before this one may be a quiet zone
  int samples_since_job_ = kSpacing;
  Outputs out_;
};

}  // namespace eanupc
