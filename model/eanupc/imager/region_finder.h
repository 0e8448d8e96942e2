#pragma once

#include <optional>
#include <vector>

#include "eanupc/imager/visit_style.h"

namespace eanupc::imager {

// Which tiles are in a region, row by row.
struct Outline {
  Tiling tiling;
  std::vector<bool> members;
};

struct FoundRegion {
  Region region;
  Outline outline;
};

// Finds the region of a frame that is to be visited next.
class RegionFinder {
 public:
  // Over the map, after the one that rates it: four grow the region, and four find its angle.
  static constexpr int kSweeps = 8;

  // With no region left, all have had their turns, and the visits are forgotten.
  std::optional<FoundRegion> find(const std::vector<Rating>& ratings, const Tiling& tiling);

 private:
  // The first tile with the best score, which is its strength less a penalty for each visit that it has had.
  std::optional<int> pick_seed(const std::vector<Rating>& ratings);

  Tiling tiling_;
  std::vector<int> visits_;  // of each tile
  VisitStyles styles_;
};

}  // namespace eanupc::imager
