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

struct Extent {
  int span;
  int middle;
};

struct Fit {
  Axis axis;
  int scale;  // the length of one pixel on the axis, or of what else it was started with
  int sweeps = 0;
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

// Shrinks an axis while too_large(span, scale), and then moves the region's middle to `target`.
template <class TooLarge>
Fit fitted(Fit fit, const Outline& outline, int target, TooLarge too_large) {
  for (;;) {
    const Extent extent = extent_of(outline, fit.axis);
    ++fit.sweeps;
    if (!too_large(extent.span, fit.scale)) {
      fit.axis.origin = target - 16 * extent.middle;
      return fit;
    }
    for (int* length : {&fit.axis.step_x, &fit.axis.step_y, &fit.scale}) *length -= *length >> 3;
  }
}

}  // namespace

BandPlanner::Work BandPlanner::plan(const FoundRegion& found) {
  const Region& region = found.region;
  const int first_scale = slot_ / 2;  // bands are at least two pixels apart
  const auto first_axis = [&](int angle) {
    return Axis{sine_of(angle + kQuarterTurn) * (first_scale / 256), sine_of(angle) * (first_scale / 256)};
  };

  const int frame_scale = kOne / (64 * found.outline.tiling.side());  // bands are 64 tiles long
  int finest = 2 * kOne / bins_;                                      // a pixel has at most two bins
  if (region.stretch == Stretch::kFrame) finest = std::min(finest, frame_scale);
  if (region.stretch == Stretch::kTwice) finest = std::min(finest, frame_scale / 2);
  const Fit bins = fitted({first_axis(region.angle), first_scale}, found.outline, kOne / 2, [&](int span, int scale) {
    return scale > finest || span > (scale > frame_scale ? kRoomySpan : kTightSpan);
  });

  // That is near sqrt(2) - 1 of a slot, so no two visits come out alike.
  shift_ = (shift_ + 53) % 128;
  const int middle_of_bands = kOne / 2 - slot_ + shift_ * (slot_ / 128);
  const int thickness = first_scale * (2 << region.thickness);
  const Fit bands = fitted({first_axis(region.angle + kQuarterTurn + region.tilt), thickness}, found.outline,
                           middle_of_bands, [](int span, int) { return span > kBandsSpan; });

  return {{true, bins.axis, bands.axis, bands.scale, region.angle}, bins.sweeps + bands.sweeps};
}

}  // namespace eanupc::imager
