#pragma once

#include <vector>

#include "eanupc/imager/band_planner.h"
#include "eanupc/imager/tile_map.h"

namespace eanupc::imager {

// Goes from the tiles of one frame to the plan of a visit. It works that out in one go, and then shows each outcome on
// the clock on which the hardware has it.
class Search {
 public:
  struct Outputs {
    Rating rating;
    Region region;
    bool no_region = false;
    Plan plan;
  };

  explicit Search(const ImagerParameters& parameters)
      : parameters_(parameters), map_(parameters.max_height), planner_(parameters) {}

  [[nodiscard]] TileMap& map() { return map_; }
  // On the clock on which the frame sequencer calls for it.
  void start(const Tiling& tiling);
  // It also forgets all visits.
  void stop();
  void tick();

  [[nodiscard]] const Outputs& out() const { return out_; }
  [[nodiscard]] const Outline& outline() const { return found_.outline; }

 private:
  ImagerParameters parameters_;
  TileMap map_;
  RegionFinder finder_;
  BandPlanner planner_;

  std::vector<Rating> ratings_;
  FoundRegion found_;
  Plan plan_;
  int clock_ = 0;  // since the start
  int region_clock_ = 0;
  int last_clock_ = 0;
  Outputs out_;
};

}  // namespace eanupc::imager
