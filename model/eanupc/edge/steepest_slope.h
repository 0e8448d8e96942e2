#pragma once

namespace eanupc {

// Slopes are positive in the direction of the transition.
struct Edge {
  int steepest = 0;
  int before = 0;
  int after = 0;
  int scale = 0;
  int age = 0;  // samples since the steepest point
};

// Remembers the steepest slope of a transition.
class SteepestSlope {
 public:
  explicit SteepestSlope(int oldest) : oldest_(oldest) {}

  void count_sample() {
    if (edge_.age < oldest_) ++edge_.age;
  }

  // A restart leaves the edge as it is, since it comes with the turn that reads it.
  void add_point(int slope, int scale, bool eligible, bool restart) {
    if (just_taken_) edge_.after = slope;
    just_taken_ = eligible && !restart && (empty_ || scale + 1 == edge_.scale || slope > edge_.steepest);
    if (just_taken_) edge_ = {slope, previous_, 0, scale, 0};
    empty_ = restart || (empty_ && !eligible);
    previous_ = slope;
  }

  [[nodiscard]] const Edge& edge() const { return edge_; }

 private:
  int oldest_;
  Edge edge_;
  int previous_ = 0;
  bool empty_ = true;
  bool just_taken_ = false;
};

}  // namespace eanupc
