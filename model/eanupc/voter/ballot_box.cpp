#include "eanupc/voter/ballot_box.h"

#include <algorithm>

namespace eanupc {

void BallotBox::tick(bool sample, const Read& read, bool close, const Settings& settings) {
  out_ = {};
  const bool counting = waiting_read_ || task_ == Task::kCount;
  if (task_ == Task::kCount) {
    continue_count(settings);
    ++clock_;
  } else if (task_ == Task::kClose) {
    continue_close();
    ++clock_;
  } else if (waiting_read_) {
    start_count();
  } else if (waiting_close_) {
    task_ = Task::kClose;
    clock_ = 0;
    takes_single_reads_ = settings.single_pass && !repeated_;
    waiting_close_ = false;
  }

  absence_.tick(sample, counting, settings.same_symbol_time);
  if (read.valid) waiting_read_ = read;
  if (close && waiting_close_) out_.dropped |= Drop::kPresentation;
  waiting_close_ = waiting_close_ || close;
}

void BallotBox::start_count() {
  task_ = Task::kCount;
  clock_ = 0;
  read_ = waiting_read_.value();
  waiting_read_.reset();
  for (int index = 0; index < slot_count_; ++index) {
    if (slots_[index].reported && absence_.is_absent(index)) slots_[index] = {};
  }
}

void BallotBox::continue_count(const Settings& settings) {
  const int step = clock_ - slot_count_;
  if (step == kEvictAt) choose_slot(settings);
  if (step == kEvictAt + 1) addon_trusted_ = !read_.addon_doubtful || !is_weighing(settings);
  if (step == kCountAt - 1) addon_rule_ = AddonRule::of(read_, settings);
  if (step == kCountAt) {
    count(slots_[chosen_]);
    judge(slots_[chosen_], settings);
  }
  if (step == kReportAt && due_) report(slots_[chosen_]);
  if (step == kDoneAt || (step == kEvictAt + 1 && spared_)) task_ = Task::kNone;
}

void BallotBox::choose_slot(const Settings& settings) {
  spared_ = false;
  weigher_ = {read_, settings};
  for (int index = 0; index < slot_count_; ++index) {
    if (slots_[index].used) weigher_.add(read_, index, slots_[index].result, slots_[index].support);
  }
  for (chosen_ = 0; chosen_ < slot_count_; ++chosen_) {
    const Slot& slot = slots_[chosen_];
    if (slot.used && slot.result.type == read_.type && slot.result.gtin == read_.gtin) {
      repeated_ = true;
      return;
    }
  }
  chosen_ = oldest_;
  oldest_ = (oldest_ + 1) % slot_count_;
  Slot& evicted = slots_[chosen_];
  if (evicted.recent) {
    evicted.recent = false;
    spared_ = true;
    out_.dropped |= Drop::kNumber;
    return;
  }
  if (evicted.held) {
    report(evicted);
  } else if (evicted.used && !evicted.reported) {
    out_.dropped |= Drop::kNumber;
  }
  evicted = {};
}

void BallotBox::count(Slot& slot) {
  // Add-ons are put to a majority vote: one that differs takes a vote away, or replaces one with none.
  // A scan that leaves an add-on of five early can read one of two, so five always replaces two.
  const bool had_five = slot.addon_votes != 0 && slot.result.addon_length == AddonLength::kFive;
  if (read_.addon_length == AddonLength::kFive && !had_five) slot.addon_votes = 0;
  const Read addon = slot.addon_votes == 0 ? read_ : static_cast<const Read&>(slot.result);
  if (addon_trusted_ &&
      (read_.addon_length == AddonLength::kFive || (read_.addon_length == AddonLength::kTwo && !had_five))) {
    const bool same = read_.addon_length == addon.addon_length && read_.addon == addon.addon;
    slot.addon_votes = std::min(slot.addon_votes + (same ? 1 : -1), 15);
  }
  Result& result = slot.result;
  if (!slot.used || read_.margin > result.margin) static_cast<Read&>(result) = read_;
  result.addon_length = addon.addon_length;
  result.addon = addon.addon;
  result.addon_doubtful = false;
  if (result.reads < 255) ++result.reads;
  slot.support = weigher_.with_vote(slot.support);
  absence_.restart(chosen_);
  slot.used = slot.recent = true;
}

void BallotBox::judge(Slot& slot, const Settings& settings) {
  const Result& result = slot.result;
  const bool weighing = is_weighing(settings);
  const bool supported = !weighing || weigher_.is_enough(slot.support, settings);
  const bool high_security = settings.security >= 2;
  const bool confirmed = result.reads / (high_security ? 2 : 1) >= settings.confirm_reads && supported;
  for (int index = 0; index < slot_count_; ++index) {
    if (weighing && confirmed && weigher_.is_weak(index)) slots_[index].held = false;
  }

  due_ = false;
  any_reported_ = any_reported_ || slot.reported;  // a number that is held back as a repeat is no no-read
  if (slot.reported) return;
  const bool waits_for_addon = addon_rule_.awaited && result.reads <= settings.addon_wait;
  const bool only_read = settings.single_pass && result.reads == 1;
  slot.addon_confirmed = slot.addon_votes != 0 && (only_read || slot.addon_votes >= settings.confirm_addon_reads);
  const bool poor_read = high_security ? !supported : grading_ && settings.security == 1 && read_.margin == 0;
  slot.needs_more = (addon_rule_.required && slot.addon_votes == 0) || poor_read;
  const bool complete = confirmed && (slot.addon_confirmed || !addon_rule_.required);
  due_ = complete && ((slot.addon_confirmed && result.addon_length == AddonLength::kFive) || !waits_for_addon);
  slot.reported = due_;
  slot.held = complete && !due_;
}

void BallotBox::continue_close() {
  if (clock_ < slot_count_) {
    Slot& slot = slots_[clock_];
    if (slot.held || (takes_single_reads_ && slot.used && !slot.reported && !slot.needs_more)) {
      report(slot);
      slot.reported = true;
    }
    return;
  }
  out_.report.valid = out_.report.no_read = !any_reported_;
  for (Slot& slot : slots_) {
    if (!slot.reported || !absence_.is_on()) slot = {};
    slot.held = slot.recent = false;
  }
  if (!absence_.is_on()) oldest_ = 0;
  repeated_ = any_reported_ = false;
  task_ = Task::kNone;
}

void BallotBox::report(const Slot& slot) {
  out_.report = slot.result;
  if (!slot.addon_confirmed) {
    out_.report.addon_length = AddonLength::kNone;
    out_.report.addon = 0;
  }
  any_reported_ = true;
}

}  // namespace eanupc
