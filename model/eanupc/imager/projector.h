#pragma once

#include "eanupc/imager/band_store.h"

namespace eanupc::imager {

// Finds the band and the bin of each pixel.
class Projector {
 public:
  static constexpr int kLatency = 3;

  explicit Projector(const ImagerParameters& parameters) : bands_(parameters.bands), bins_(parameters.bins) {}

  // Adds each hit to that page of the store, and returns that of the last pixel.
  Hit project(const PixelRun& run, const Plan& plan, bool page, BandStore& store) const {
    const int slot = kOne / bands_;
    const int thickness = plan.thickness;
    const Axis bin_axis = plan.bin_axis;
    const Axis band_axis = plan.band_axis;
    const auto is_within = [](int place) { return place >= 0 && place < kOne; };

    Hit hit;
    for (int x = run.x; x < run.x + run.count; ++x) {
      hit.valid = false;
      const int across = band_axis.at(x, run.y);
      const int along = bin_axis.at(x, run.y);
      if (!is_within(across) || (across & (slot - 1)) >= thickness || !is_within(along)) continue;
      const auto quarter = static_cast<int>(std::int64_t{along} * bins_ * 4 / kOne);
      if (quarter / 4 == bins_ - 1) continue;  // the last has no next
      hit = {true,
             run.levels[x - run.x],
             static_cast<std::uint8_t>(quarter % 4),
             static_cast<std::uint16_t>(quarter / 4),
             static_cast<std::uint8_t>(across * bands_ / kOne),
             page};
      store.add(hit);
    }
    return hit.valid ? hit : Hit{};
  }

 private:
  int bands_;
  int bins_;
};

}  // namespace eanupc::imager
