#pragma once

#include <array>
#include <optional>

#include "eanupc/parameters.h"
#include "eanupc/voter/absence_timer.h"
#include "eanupc/voter/addon_rule.h"
#include "eanupc/voter/weigher.h"

namespace eanupc {

// Counts the reads of each number in a presentation, and reports each confirmed number once.
// It does one thing at a time, on the hardware's schedule: count a read, or close the presentation.
class BallotBox {
 public:
  struct Outputs {
    Result report;
    std::uint8_t dropped = 0;
  };

  explicit BallotBox(const Parameters& parameters) : slot_count_(parameters.vote_slots), grading_(parameters.grading) {}

  // A close comes after a read in the same clock. Samples are a clock ahead of both.
  void tick(bool sample, const Read& read, bool close, const Settings& settings);
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  // Clocks after the search, which takes one for each slot.
  static constexpr int kEvictAt = 3;
  static constexpr int kCountAt = 6;
  static constexpr int kReportAt = 7;
  static constexpr int kDoneAt = 8;

  enum class Task { kNone, kCount, kClose };

  struct Slot {
    bool used = false;
    bool recent = false;  // read since its last turn to be replaced
    bool held = false;    // confirmed, and waiting for an add-on
    bool reported = false;
    bool addon_confirmed = false;
    bool needs_more = false;  // it lacks a required add-on or margin, so a single pass will not do
    int addon_votes = 0;
    int support = 0;  // the sum of its reads' votes
    Result result;
  };

  void start_count();
  void continue_count(const Settings& settings);
  void continue_close();
  void choose_slot(const Settings& settings);
  [[nodiscard]] bool is_weighing(const Settings& settings) const { return grading_ && settings.confirm_margin != 0; }
  void count(Slot& slot);
  void judge(Slot& slot, const Settings& settings);
  void report(const Slot& slot);

  int slot_count_;
  bool grading_;
  std::array<Slot, 8> slots_;
  int oldest_ = 0;
  bool repeated_ = false;  // some number has been read twice
  bool any_reported_ = false;

  std::optional<Read> waiting_read_;
  bool waiting_close_ = false;
  Task task_ = Task::kNone;
  int clock_ = 0;
  Read read_;
  Weigher weigher_;
  AbsenceTimer absence_;
  AddonRule addon_rule_{};
  bool addon_trusted_ = false;
  int chosen_ = 0;
  bool spared_ = false;  // the chosen slot keeps its number, and the read is dropped
  bool due_ = false;
  bool takes_single_reads_ = false;  // numbers read once are to be released
  Outputs out_;
};

}  // namespace eanupc
