#pragma once

#include "eanupc/matcher/candidate_finder.h"
#include "eanupc/matcher/candidate_reader.h"
#include "eanupc/matcher/vote_player.h"

namespace eanupc {

// Goes through the edge pipeline's reads and the finder's candidates in the order of their samples, and makes one vote
// of each pass over a symbol. A candidate's partner is an edge read that comes between its end and its horizon.
class Arbiter {
 public:
  struct Parts {
    const Queue<StampedRead>& reads;
    const CandidateFinder& finder;
    const CandidateReader::Outputs& reader;
    Stamp samples;
  };
  // These act on the clock that gives them.
  struct Commands {
    CandidateFinder::Command finder = CandidateFinder::Command::kNone;
    bool pop_read = false;
    bool cancel = false;
  };
  struct Outputs {
    bool launches = false;
    bool votes = false;
    StampedRead vote;
    Stamp decided = 0;  // every vote before this sample has been given
    bool dropped_candidate = false;
    bool dropped_vote = false;
  };

  Commands tick(const Parts& parts);
  [[nodiscard]] const Outputs& out() const { return out_; }
  [[nodiscard]] bool is_idle() const { return state_ == State::kIdle; }

 private:
  enum class State { kIdle, kChoose, kWalk, kLaunch, kMatch, kMerge, kVote };

  void pick(const Parts& parts);
  Commands choose(const Parts& parts);
  void await_candidate(const Parts& parts);
  Commands launch(const Parts& parts);
  Commands await_match(const Parts& parts);
  Commands merge(const Parts& parts);
  Commands give_up(bool dropped);
  void vote();

  State state_ = State::kIdle;
  bool takes_read_ = false;
  bool partnered_ = false;
  Stamp earliest_vote_ = 0;
  Outputs out_;
};

}  // namespace eanupc
