#pragma once

#include <tuple>
#include <utility>
#include <vector>

#include "eanupc/matcher/records.h"

namespace eanupc {

// The model works a candidate out in one go. This keeps the time that the hardware would take, and what it would
// show on the way, to be played back clock by clock.
class Schedule {
 public:
  void clear() {
    std::apply([](auto&... tracks) { (tracks.clear(), ...); }, tracks_);
    length_ = 0;
  }

  void spend(int clocks) { length_ += clocks; }
  [[nodiscard]] int length() const { return length_; }

  // Records of one kind must be added in the order of their clocks.
  template <class Record>
  void show(int clocks_from_now, const Record& record) {
    std::get<Track<Record>>(tracks_).records.emplace_back(length_ + clocks_from_now, record);
  }

  // The clocks must rise from one call to the next.
  void play(int clock, MatchTrace& trace) {
    play(clock, trace.point);
    play(clock, trace.fit);
    play(clock, trace.pass);
    play(clock, trace.choice);
    play(clock, trace.verdict);
  }

 private:
  template <class Record>
  struct Track {
    void clear() {
      records.clear();
      next = 0;
    }

    std::vector<std::pair<int, Record>> records;
    std::size_t next = 0;
  };

  template <class Record>
  void play(int clock, Record& port) {
    auto& [records, next] = std::get<Track<Record>>(tracks_);
    while (next < records.size() && records[next].first < clock) ++next;
    port = next < records.size() && records[next].first == clock ? records[next++].second : Record{};
  }

  std::tuple<Track<GridPoint>, Track<Fit>, Track<MatchPass>, Track<MatchChoice>, Track<MatchVerdict>> tracks_;
  int length_ = 0;
};

}  // namespace eanupc
