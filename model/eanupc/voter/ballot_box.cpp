#include "eanupc/voter/ballot_box.h"

#include <algorithm>
#include <utility>

#include "eanupc/voter/addon_rule.h"

namespace eanupc {

void BallotBox::tick(const Agenda& agenda, bool remembers, const Settings& settings) {
  // A report leaves in the first clock of its state.
  if (out_.report.valid || next_report_.valid) out_.report = std::exchange(next_report_, {});
  out_.dropped_number = false;
  if (--clocks_left_ != 0) return;

  // This is the last clock of the state.
  switch (state_) {
    case State::kIdle:
      return start(agenda.next(), settings);
    case State::kSearch:
      return enter(State::kClaim);
    case State::kClaim:
      return claim();
    case State::kEvict:
      return enter(State::kFetch, schedule_.pass);
    case State::kFetch:
      return enter(State::kCount);
    case State::kCount:
      count(slots_[slot_], settings);
      return enter(State::kStore, schedule_.pass);
    case State::kStore:
      judge(slots_[slot_], settings);
      return enter(State::kDecide);
    case State::kDecide:
      return decide(slots_[slot_]);
    case State::kReport:
      return enter(owes_addon(slots_[slot_]) ? State::kDecide : State::kIdle);
    case State::kRelease:
      return slot_ + 1 < slot_count_ ? release(slot_ + 1) : enter(State::kFinish);
    case State::kFinish:
      return finish(remembers);
    case State::kNoRead:
      return enter(State::kIdle);
  }
}

void BallotBox::enter(State state, int clocks) {
  state_ = state;
  clocks_left_ = clocks;
}

void BallotBox::start(const Agenda::Tasks& tasks, const Settings& settings) {
  enter(State::kIdle);
  if (tasks.age) {
    for (Slot& slot : slots_) slot.quarters = std::min(slot.quarters + 1, kQuartersToAbsence);
  }
  if (tasks.count != nullptr) {
    read_ = *tasks.count;
    for (Slot& slot : slots_) {
      if (slot.reported && slot.quarters == kQuartersToAbsence) slot = {};
    }
    enter(schedule_.search != 0 ? State::kSearch : State::kClaim, std::max(schedule_.search, 1));
  }
  if (tasks.close) {
    const bool takes_single_reads = settings.single_pass && !repeated_;
    for (Slot& slot : slots_) {
      if (takes_single_reads && slot.used && !slot.reported && !slot.needs_more) slot.held = true;
    }
    release(0);
  }
}

void BallotBox::claim() {
  enter(State::kFetch, schedule_.pass);
  weigher_ = {};
  for (int index = 0; index < slot_count_; ++index) {
    if (slots_[index].used) weigher_.add(read_, index, slots_[index].result, slots_[index].support);
  }
  for (slot_ = 0; slot_ < slot_count_; ++slot_) {
    const Slot& slot = slots_[slot_];
    if (slot.used && slot.result.type == read_.type && slot.result.gtin == read_.gtin) {
      repeated_ = true;
      return;
    }
  }
  slot_ = oldest_;
  oldest_ = (oldest_ + 1) % slot_count_;
  Slot& evicted = slots_[slot_];
  if (evicted.spared_for > 0) {
    --evicted.spared_for;
    out_.dropped_number = true;
    return enter(State::kIdle);
  }
  if (evicted.held) {
    report(evicted, evicted.addons_shown);
    enter(State::kEvict, schedule_.report);
  }
  out_.dropped_number = evicted.used && !evicted.held && !evicted.reported;
  evicted = {};
}

void BallotBox::count(Slot& slot, const Settings& settings) {
  slot.addons.count(read_, !read_.addon_doubtful || !is_weighing(settings), addon_places_);
  Result& result = slot.result;
  if (!slot.used || read_.margin > result.margin) static_cast<Read&>(result) = read_;
  result.addon_doubtful = false;
  if (result.reads < 255) ++result.reads;
  slot.support = Weigher::with_vote(slot.support, read_, settings);
  slot.quarters = 0;
  slot.spared_for = slot.used ? sparing_.after_later_reads : sparing_.after_first_read;
  slot.used = true;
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
  pair_ = confirmed && slot.addons.has_pair(settings.confirm_addon_reads);
  answered_ = answered_ || slot.reported;  // a number that is held back as a repeat is no no-read
  if (slot.reported) return;
  const AddonRule addon_rule = AddonRule::of(read_, settings);
  const bool waits_for_addon = addon_rule.awaited && result.reads <= settings.addon_wait;
  const bool only_read = settings.single_pass && result.reads == 1;
  const int lead = slot.addons.lead();
  const bool addon_agreed = pair_ || (lead != 0 && (only_read || lead >= settings.confirm_addon_reads));
  slot.addons_shown = addon_agreed ? 1U << slot.addons.leader() : 0;
  const bool poor_read = (grading_ && slot.support == 0) || (high_security && !supported);
  slot.needs_more = (addon_rule.required && lead == 0) || poor_read;
  const bool complete = confirmed && (addon_agreed || !addon_rule.required);
  const bool has_five = addon_agreed && slot.addons[slot.addons.leader()].length == AddonLength::kFive;
  due_ = complete && (has_five || pair_ || !waits_for_addon);
  slot.reported = due_;
  slot.held = complete && !due_;
}

void BallotBox::decide(Slot& slot) {
  if (std::exchange(due_, false)) {
    report(slot, slot.addons_shown);
  } else if (owes_addon(slot)) {
    const int place = slot.addons_shown[0] ? 1 : 0;
    slot.addons_shown.set(place);
    report(slot, 1U << place);
  } else {
    return enter(State::kIdle);
  }
  enter(State::kReport, schedule_.report);
}

void BallotBox::release(int index) {
  slot_ = index;
  const Slot& slot = slots_[index];
  if (slot.held) report(slot, slot.addons_shown);
  enter(State::kRelease, slot.held ? schedule_.report : 1);
}

void BallotBox::finish(bool remembers) {
  for (Slot& slot : slots_) {
    slot.reported = slot.reported || slot.held;
    slot.held = false;
    slot.spared_for = std::min(slot.spared_for, sparing_.most_after_close);
    if (!slot.reported || !remembers) slot = {};
  }
  if (!remembers) oldest_ = 0;
  if (answered_) {
    enter(State::kIdle);
  } else {
    next_report_.valid = next_report_.no_read = true;
    enter(State::kNoRead, schedule_.report);
  }
  repeated_ = answered_ = false;
}

void BallotBox::report(const Slot& slot, std::bitset<2> addon) {
  const AddonVotes::Place shown = addon.none() ? AddonVotes::Place{} : slot.addons[addon[1] ? 1 : 0];
  next_report_ = slot.result;
  next_report_.addon_length = shown.length;
  next_report_.addon = shown.digits;
  answered_ = true;
}

}  // namespace eanupc
