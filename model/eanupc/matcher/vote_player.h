#pragma once

#include <vector>

#include "eanupc/common/delay.h"
#include "eanupc/common/queue.h"
#include "eanupc/matcher/records.h"
#include "eanupc/symbol/position.h"

namespace eanupc {

// A read, and the sample that it is voted with. The position of the matcher's own is its distance back from there.
struct StampedRead {
  Read read;
  Stamp stamp = 0;
};

// Plays the marks to the voter, as far as the samples have been decided, and each vote with its sample.
// So the voter sees the same, however long the matcher takes.
class VotePlayer {
 public:
  struct Outputs {
    Marks marks;
    Read vote;
  };

  void tick(Marks marks, const StampedRead* vote, Stamp decided) {
    const bool plays = played_ != decided_.out();
    const bool due = plays && votes_.has_head() && votes_.head().stamp == played_;
    Outputs& out = pipeline_.tick();
    if (plays) {
      out.marks = marks_[played_++ % kLength];
      const std::uint16_t position = position_.step(out.marks);
      if (due) out.vote = placed(votes_.head().read, position, out.marks.reverse_sweep());
      if (out.marks.end_of_scan()) scan_ = out.marks.end_of_presentation() ? 0 : scan_ + 1;
    }
    votes_.tick(due);
    if (vote != nullptr) votes_.push(*vote);
    decided_.tick(decided);
    if (marks.sample()) marks_[written_++ % kLength] = marks;
  }

  [[nodiscard]] const Outputs& out() const { return pipeline_.out(); }
  [[nodiscard]] bool is_busy(Stamp decided) const { return played_ != decided; }

 private:
  static constexpr Stamp kLength = 8192;

  [[nodiscard]] Read placed(Read read, std::uint16_t position, bool reverse_sweep) const {
    read.scan = scan_;
    if (read.source != Source::kMatcher) return read;
    read.position = position == 0xFFFF ? position : reverse_sweep ? position + read.position : position - read.position;
    read.reverse = read.reverse != reverse_sweep;
    return read;
  }

  std::vector<Marks> marks_ = std::vector<Marks>(kLength);
  Stamp written_ = 0;
  Stamp played_ = 0;
  Delay<Stamp, 3> decided_;  // by then a vote has reached the head of its queue
  Queue<StampedRead> votes_;
  Position position_;
  std::uint16_t scan_ = 0;
  Delay<Outputs, 4> pipeline_;
};

}  // namespace eanupc
