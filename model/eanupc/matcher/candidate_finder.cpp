#include "eanupc/matcher/candidate_finder.h"

#include <algorithm>

namespace eanupc {
namespace {

constexpr int kStepClocks = 4;

// In spaces.
constexpr int kMostBack = 33;
constexpr int kMostAhead = 20;       // an add-on has 16, and a candidate can close a little early
constexpr int kNearAhead = 16;       // a UPC-E has 17
constexpr int kReachAfterFence = 4;  // a read comes a few elements after its symbol, when the next may have begun

constexpr std::uint32_t kLongScan = 1 << 16;  // eighths of a sample

// A backlog.
constexpr Stamp kLateSamples = 4096;
constexpr Stamp kLostSamples = 6144;
constexpr std::uint64_t kLateSpaces = 640;
constexpr std::uint64_t kLostSpaces = 672;

}  // namespace

void CandidateFinder::tick(Command command, Stamp samples, std::uint8_t layouts) {
  const bool late = late_;
  dropped_ = command == Command::kWalk && lost_;
  late_ = samples - closing_.stamp >= kLateSamples || written_ - head_ >= kLateSpaces;
  lost_ = samples - closing_.stamp >= kLostSamples || written_ - head_ >= kLostSpaces;
  switch (state_) {
    case State::kEmpty:
      if (head_ != written_) state_ = State::kLoading;
      break;
    case State::kLoading:
      closing_ = entries_[head_ % kLength];
      state_ = State::kReady;
      break;
    case State::kReady:
      if (command == Command::kWalk) start_walk();
      break;
    case State::kWalking:
      phase_ = (phase_ + 1) % kStepClocks;
      if (phase_ == 0) look_back(layouts);
      break;
    case State::kSeeking:
      look_ahead(late);
      break;
    case State::kOffering:
      offered_ = true;
      if (command != Command::kNone)
        state_ = command == Command::kResume && !exhausted_ ? State::kWalking : State::kClosing;
      if (command == Command::kClaim) reach_ = 0;
      break;
    case State::kClosing:
      ++head_;
      reach_ = std::min(reach_ + 1, kMostBack);
      repeated_ = closing_.space.unfinished && offered_;
      state_ = State::kEmpty;
      break;
  }
  if (command == Command::kFence) reach_ = std::min(reach_, kReachAfterFence);
}

void CandidateFinder::start_walk() {
  if (closing_.space.opens_scan || restart_) {
    reach_ = 0;
    scan_start_ = closing_.space.start();
    long_scan_ = false;
  }
  restart_ = dropped_;
  long_scan_ = long_scan_ || wrapped_time(closing_.space.end - scan_start_) >= kLongScan;
  spaces_back_ = spaces_ahead_ = 0;
  widest_ = {};
  offered_ = false;
  has_horizon_ = closing_.space.ends_run;
  horizon_ = near_horizon_ = closing_.stamp;
  state_ = reach_ < kFewestSpaces || repeated_ ? State::kClosing : State::kWalking;
  if (!dropped_) return;
  head_ = written_;
  state_ = State::kEmpty;
}

void CandidateFinder::look_back(std::uint8_t layouts) {
  const Space& closing = closing_.space;
  const std::uint32_t later_start = spaces_back_ == 0 ? closing.start() : opening_.start();
  opening_ = entries_[(head_ - ++spaces_back_) % kLength].space;
  // A quiet zone that was counted across faint edges overlaps the spaces before it.
  const std::uint32_t to_later = wrapped_time(later_start - opening_.end);
  const Width bar = to_later < kLongScan ? to_later : 0;
  widest_.bar = std::max(widest_.bar, bar);

  const std::uint32_t span = wrapped_time(closing.start() - opening_.end);
  const Width quiet = std::min(opening_.width, closing.width);
  const bool too_far = span >= kLongestSpan || span > 24 * closing.width;
  const bool possible = !too_far && !opening_.unfinished && is_plausible(widest_, span, quiet);
  candidate_ = {true, opening_.end, span,
                static_cast<std::uint8_t>(possible ? layouts & layouts_of(spaces_back_, span, quiet) : 0)};
  widest_.space = std::max(widest_.space, opening_.width);
  exhausted_ = too_far || spaces_back_ == reach_ || std::max(opening_.width, bar) > 2 * closing.width;
  if (candidate_.layouts != 0) {
    state_ = has_horizon_ ? State::kOffering : State::kSeeking;
  } else if (exhausted_) {
    state_ = State::kClosing;
  }
}

void CandidateFinder::look_ahead(bool late) {
  if (phase_ == 0 && late) state_ = State::kOffering;
  if (phase_ == 0 && (late || needs_samples())) return;
  phase_ = (phase_ + 1) % kStepClocks;
  if (phase_ != 0) return;
  const Entry& entry = entries_[(head_ + ++spaces_ahead_) % kLength];
  horizon_ = entry.stamp;
  if (spaces_ahead_ <= kNearAhead) near_horizon_ = entry.stamp;
  has_horizon_ = entry.space.ends_run || spaces_ahead_ == kMostAhead;
  if (has_horizon_) state_ = State::kOffering;
}

MatchJob CandidateFinder::job() const {
  const Space& closing = closing_.space;
  const std::uint32_t before = wrapped_time(opening_.start() - scan_start_);
  return {candidate_,
          {opening_.width, long_scan_            ? kLongScan - 1
                           : before >= kLongScan ? 0
                                                 : before},
          {closing.width, closing.unfinished ? 0 : wrapped_time(8 * (horizon_ + 1) - closing.end) % kLongScan}};
}

}  // namespace eanupc
