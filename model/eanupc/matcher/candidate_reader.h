#pragma once

#include "eanupc/matcher/offset_search.h"

namespace eanupc {

// Reads one candidate. It orders the work of the resampler, the search and the judge.
class CandidateReader {
 public:
  struct Outputs {
    Read read;  // held from `trace.done` until the next job; it lacks its scan and position
    MatchTrace trace;
  };

  // Before the tick() of the clock on which a job comes.
  void start(const MatchJob& job, const SampleRing& ring, const Settings& settings);
  // `cancel` ends a job with no result.
  void tick(bool cancel);
  // Passes over up to `most` clocks of a job, but not its last. Returns their count.
  int skip(int most);
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  class Work;

  // What last worked is tried first.
  struct Habit {
    bool reverse = false;
    int blur = 1;
  };

  Habit habit_;
  Habit next_habit_;
  Schedule schedule_;
  bool running_ = false;
  int clock_ = 0;
  Outputs out_;
};

}  // namespace eanupc
