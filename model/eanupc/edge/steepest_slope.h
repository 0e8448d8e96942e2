#pragma once

namespace eanupc {

struct Edge {
  int lead = 0;  // from the edge to the end of its steepest block, in eighths of a sample
  int age = 0;   // samples since that end
};

// Remembers the steepest slope of a transition. Slopes are positive in its direction.
class SteepestSlope {
 public:
  explicit SteepestSlope(int oldest) : oldest_(oldest) {}

  void count_sample() {
    if (edge_.age < oldest_) ++edge_.age;
  }

  // `earlier_lead` is for the point before. A restart leaves the edge as it is, since it comes with the
  // turn that reads it. With `supersedes`, the point wins however steep the earlier ones were.
  void add_point(int slope, int scale, int earlier_lead, bool eligible, bool restart, bool supersedes = false) {
    if (just_taken_) edge_.lead = earlier_lead;
    // A step down to the next finer scale wins outright: a steeper edge has selected it.
    const bool next_finer = scale + 1 == scale_ && scale < latest_scale_;
    latest_scale_ = scale;
    just_taken_ = eligible && !restart && (empty_ || supersedes || next_finer || slope > steepest_);
    if (just_taken_) {
      edge_ = {kUnrefinedLead, 0};
      steepest_ = slope;
      scale_ = scale;
    }
    empty_ = restart || (empty_ && !eligible);
  }

  [[nodiscard]] const Edge& edge() const { return edge_; }

 private:
  static constexpr int kUnrefinedLead = 8;

  int oldest_;
  Edge edge_;
  int steepest_ = 0;
  int scale_ = 0;  // of the steepest
  int latest_scale_ = 0;
  bool empty_ = true;
  bool just_taken_ = false;
};

}  // namespace eanupc
