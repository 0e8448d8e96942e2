#include "eanupc/imager/search.h"

#include "eanupc/imager/survey.h"

namespace eanupc::imager {
namespace {

constexpr int kRatingClocks = 23;  // a probe of nine tiles, and CORDIC
constexpr int kFirstRating = Survey::kLatency + 1 + kRatingClocks;
constexpr int kBetweenSweeps = 5;
constexpr int kJudgingClocks = 2;  // that the planner adds to each of its sweeps
constexpr int kSineClocks = 4;     // for each axis

}  // namespace

void Search::start(const Tiling& tiling) {
  ratings_ = map_.ratings(tiling);
  found_ = finder_.find(ratings_, tiling).value_or(FoundRegion{});
  clock_ = 0;
  last_clock_ = kFirstRating + (tiling.count() - 1) * kRatingClocks + kBetweenSweeps;
  if (!found_.region.valid) return;

  const int sweep = tiling.count() + kBetweenSweeps;
  const BandPlanner::Work work = planner_.plan(found_);
  plan_ = work.plan;
  region_clock_ = last_clock_ + RegionFinder::kSweeps * sweep;
  last_clock_ = region_clock_ + 1 + 2 * kSineClocks + work.sweeps * (sweep + kJudgingClocks);
}

void Search::stop() {
  finder_ = {};
  planner_ = BandPlanner(parameters_);
  clock_ = last_clock_;
}

void Search::tick() {
  out_ = {};
  if (clock_ == last_clock_) return;
  ++clock_;

  const int rating = clock_ - kFirstRating;
  if (rating >= 0 && rating % kRatingClocks == 0 && rating / kRatingClocks < static_cast<int>(ratings_.size()))
    out_.rating = ratings_[rating / kRatingClocks];
  if (!found_.region.valid) {
    out_.no_region = clock_ == last_clock_;
  } else if (clock_ == region_clock_) {
    out_.region = found_.region;
  } else if (clock_ == last_clock_) {
    out_.plan = plan_;
  }
}

}  // namespace eanupc::imager
