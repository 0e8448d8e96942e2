#pragma once

#include <vector>

#include "eanupc/matcher/candidate_rule.h"

namespace eanupc {

// Takes each space in turn as the quiet zone that closes a symbol, and walks back for those that could open it.
// Before it offers a candidate it walks on to the horizon: the last sample on which the edge pipeline, which waits
// for an add-on, can still read that symbol.
class CandidateFinder {
 public:
  enum class State { kEmpty, kLoading, kReady, kWalking, kSeeking, kOffering, kClosing };
  enum class Command {
    kNone,
    kFence,   // an edge read has been sent, so no candidate may hold its symbol
    kWalk,    // when ready
    kResume,  // when offering, as are the next two
    kSkip,    // to the next space
    kClaim,   // the same, and no later candidate may overlap this one
  };
  struct Entry {
    Space space;
    Stamp stamp = 0;
  };

  void tick(Command command, Stamp samples, std::uint8_t layouts);
  // After tick(), for what comes on the same clock.
  void add(const Entry& entry) { entries_[written_++ % kLength] = entry; }

  [[nodiscard]] State state() const { return state_; }
  [[nodiscard]] bool is_empty() const { return state_ == State::kEmpty && head_ == written_; }
  [[nodiscard]] bool needs_samples() const {
    return state_ == State::kSeeking && head_ + spaces_ahead_ + 1 == written_;
  }
  // The ring or a queue will soon lose what the closing space needs. The horizon may then be short.
  [[nodiscard]] bool is_late() const { return late_; }
  // Even walking was too slow, and all the spaces in hand were dropped.
  [[nodiscard]] bool dropped() const { return dropped_; }
  [[nodiscard]] Stamp stamp() const { return closing_.stamp; }
  [[nodiscard]] Stamp horizon() const { return horizon_; }
  // No other symbol can have been read by then.
  [[nodiscard]] Stamp near_horizon() const { return near_horizon_; }
  [[nodiscard]] MatchJob job() const;

 private:
  static constexpr std::uint64_t kLength = 1024;

  void start_walk();
  void look_back(std::uint8_t layouts);
  void look_ahead(bool late);

  std::vector<Entry> entries_ = std::vector<Entry>(kLength);
  std::uint64_t written_ = 0;
  std::uint64_t head_ = 0;
  State state_ = State::kEmpty;
  int phase_ = 0;
  bool late_ = false;
  bool lost_ = false;
  bool dropped_ = false;

  Entry closing_;
  bool restart_ = true;  // the spaces before the next are unknown
  std::uint32_t scan_start_ = 0;
  bool long_scan_ = false;
  int reach_ = 0;  // spaces before the closing one that may open a candidate
  bool offered_ = false;
  bool repeated_ = false;  // the closing space has had its candidates, when it was unfinished

  int spaces_back_ = 0;
  Space opening_;
  Widest widest_;
  bool exhausted_ = false;
  MatchCandidate candidate_;

  int spaces_ahead_ = 0;
  bool has_horizon_ = false;
  Stamp horizon_ = 0;
  Stamp near_horizon_ = 0;
};

}  // namespace eanupc
