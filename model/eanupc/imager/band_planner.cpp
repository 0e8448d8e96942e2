#include "eanupc/imager/band_planner.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace eanupc::imager {
namespace {

constexpr int kQuarterTurn = 64;

// Regions are measured in steps of 16 pixels, so these are sixteenths of a length on the axis.
constexpr int kRoomySpan = kOne / 16 * 4 / 10;  // it leaves room for quiet zones, and an add-on on either side
constexpr int kTightSpan = kOne / 16 * 8 / 10;  // enough for bands that cross most of the frame anyway
constexpr int kBandsSpan = kOne / 16 * 9 / 10;

// A symbol with very wide bars falls apart into regions that are as high as it is, but narrow. So bands are made
// (8/7)^8 = 2.9 times as long as all of them together are high, and then reach across it from any of its parts.
constexpr int kShrinksForHeight = 8;

// Bands cross the frame once its width and height together are at most 9/8 of their length.
constexpr int kGirthOfBands = 72;  // in 64ths

struct Extent {
  int span;
  int middle;
};

struct Fit {
  Axis axis;
  int scale;      // the length of one pixel on the axis, or of what else it was started with
  int girth = 0;  // the frame's width and height together, on the axis
  int shrinks = 0;
};

int sine_of(int angle) { return static_cast<int>(std::lround(255 * std::sin(angle * std::acos(0.0) / kQuarterTurn))); }

// Between the centres of the region's tiles.
Extent extent_of(const Outline& outline, const Axis& axis) {
  const Tiling& tiling = outline.tiling;
  Axis tiles{axis.step_x * (1 << tiling.size), axis.step_y * (1 << tiling.size)};
  tiles.origin = (tiles.step_x + tiles.step_y) >> 1;
  int lowest = std::numeric_limits<int>::max();
  int highest = std::numeric_limits<int>::min();
  for (int tile = 0; tile < tiling.count(); ++tile) {
    if (!outline.members[tile]) continue;
    const int place = tiles.at(tile % tiling.columns, tile / tiling.columns);
    lowest = std::min(lowest, place);
    highest = std::max(highest, place);
  }
  return {highest - lowest, (lowest + highest) >> 1};
}

// Shrinks an axis while too_large(span, fit), and then moves the region's middle to `target`.
template <class TooLarge>
Fit fitted(Fit fit, const Outline& outline, int target, TooLarge too_large) {
  for (;; ++fit.shrinks) {
    const Extent extent = extent_of(outline, fit.axis);
    if (!too_large(extent.span, fit)) {
      fit.axis.origin = target - 16 * extent.middle;
      return fit;
    }
    for (int* length : {&fit.axis.step_x, &fit.axis.step_y, &fit.scale, &fit.girth}) *length -= *length >> 3;
  }
}

}  // namespace

BandPlanner::Work BandPlanner::plan(const FoundRegion& found) {
  const Region& region = found.region;
  const int first_scale = slot_ / 2;  // bands are at least two pixels apart
  const auto first_axis = [&](int angle) {
    return Axis{sine_of(angle + kQuarterTurn) * (first_scale / 256), sine_of(angle) * (first_scale / 256)};
  };

  // That is near sqrt(2) - 1 of a slot, so no two visits come out alike.
  shift_ = (shift_ + 53) % 128;
  const int middle_of_bands = kOne / 2 - slot_ + shift_ * (slot_ / 128);
  const int thickness = first_scale * (2 << region.thickness);
  const Fit bands = fitted({first_axis(region.angle + kQuarterTurn + region.tilt), thickness}, found.outline,
                           middle_of_bands, [](int span, const Fit&) { return span > kBandsSpan; });

  const Tiling& tiling = found.outline.tiling;
  const int girth = (tiling.columns + tiling.rows) * tiling.side() / 16 * (16 * first_scale / (kOne / 64));
  const int finest = 2 * kOne / bins_;  // a pixel has at most two bins
  const Fit bins =
      fitted({first_axis(region.angle), first_scale, girth}, found.outline, kOne / 2, [&](int span, const Fit& fit) {
        const bool wants_length =
            span > kRoomySpan || fit.shrinks < bands.shrinks + kShrinksForHeight || region.whole_frame;
        return fit.scale > finest || span > kTightSpan || (wants_length && fit.girth > kGirthOfBands);
      });

  return {{true, bins.axis, bands.axis, bands.scale, region.angle}, bands.shrinks + 1 + bins.shrinks + 1};
}

}  // namespace eanupc::imager
