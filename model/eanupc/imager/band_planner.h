#pragma once

#include "eanupc/imager/region_finder.h"

namespace eanupc::imager {

// Lays bands over a region. Each axis starts at the finest scale, and loses an eighth while the region is too large.
class BandPlanner {
 public:
  struct Work {
    Plan plan;
    int sweeps;  // over the region's outline, one for each scale that was tried
  };

  explicit BandPlanner(const ImagerParameters& parameters) : bins_(parameters.bins), slot_(kOne / parameters.bands) {}

  Work plan(const FoundRegion& found);

 private:
  int bins_;
  int slot_;       // from one band to the next
  int shift_ = 0;  // of the latest visit's bands, in 128ths of a slot
};

}  // namespace eanupc::imager
