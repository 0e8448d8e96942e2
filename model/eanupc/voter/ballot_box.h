#pragma once

#include <array>
#include <bitset>

#include "eanupc/parameters.h"
#include "eanupc/voter/addon_votes.h"
#include "eanupc/voter/agenda.h"
#include "eanupc/voter/schedule.h"
#include "eanupc/voter/weigher.h"

namespace eanupc {

// Counts the reads of each number in a presentation, and reports each confirmed number once.
// It does one task at a time, and spends as many clocks in each state as the hardware does.
class BallotBox {
 public:
  struct Outputs {
    Result report;  // with its first word
    bool dropped_number = false;
  };

  explicit BallotBox(const Parameters& parameters)
      : slot_count_(parameters.vote_slots),
        addon_places_(parameters.minimal ? 1 : 2),
        grading_(parameters.grading),

        schedule_(VoterSchedule::of(parameters)),
        sparing_(parameters.minimal ? Sparing{2, 4, 2} : Sparing{1, 1, 0}) {}

  // `remembers` says that there is a same-symbol time.
  void tick(const Agenda& agenda, bool remembers, const Settings& settings);
  [[nodiscard]] bool is_idle() const { return state_ == State::kIdle; }
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  enum class State {
    kIdle,
    kSearch,
    kClaim,
    kEvict,
    kFetch,
    kCount,
    kStore,
    kDecide,
    kReport,
    kRelease,
    kFinish,
    kNoRead
  };

  // A read comes part-way through a quarter, so it takes five to be sure that four whole ones have passed.
  static constexpr int kQuartersToAbsence = 5;

  // The turns for which a slot is spared. The only slot of a MINIMAL core gets more, as every other read is its turn.
  struct Sparing {
    int after_first_read;
    int after_later_reads;
    int most_after_close;
  };

  struct Slot {
    bool used = false;
    int spared_for = 0;  // turns to be replaced
    bool held = false;   // to be reported when the presentation ends, or when it loses its slot
    bool reported = false;
    std::bitset<2> addons_shown;  // the place of the add-on to report, or once reported those that have been
    bool needs_more = false;      // it lacks a required add-on or margin, so a single pass will not do
    AddonVotes addons;
    int support = 0;   // the sum of its reads' votes
    int quarters = 0;  // of the same-symbol time, since it was read
    Result result;
  };

  void enter(State state, int clocks = 1);
  void start(const Agenda::Tasks& tasks, const Settings& settings);
  void claim();
  void count(Slot& slot, const Settings& settings);
  void judge(Slot& slot, const Settings& settings);
  void release(int index);
  void finish(bool remembers);
  void decide(Slot& slot);
  void report(const Slot& slot, std::bitset<2> addon);
  [[nodiscard]] bool owes_addon(const Slot& slot) const { return slot.reported && pair_ && !slot.addons_shown.all(); }
  [[nodiscard]] bool is_weighing(const Settings& settings) const { return grading_ && settings.confirm_margin != 0; }

  int slot_count_;
  int addon_places_;
  bool grading_;
  VoterSchedule schedule_;
  Sparing sparing_;
  std::array<Slot, 8> slots_;
  int oldest_ = 0;
  bool repeated_ = false;  // some number has been read twice
  bool answered_ = false;  // the presentation has had a result, or a number that is held back as a repeat

  State state_ = State::kIdle;
  int clocks_left_ = 1;  // in this state
  int slot_ = 0;
  Read read_;
  Weigher weigher_;
  bool due_ = false;
  bool pair_ = false;  // the number is confirmed, and has two add-ons
  Result next_report_;
  Outputs out_;
};

}  // namespace eanupc
