#include "eanupc/imager/locator.h"

#include <algorithm>

namespace eanupc::imager {
namespace {

constexpr int kClocksForStep = 5;
constexpr int kClocksToGiveUp = 3;

// The edge pipeline gives a UPC-E's position at its end guard. Its middle is 24 modules before that, near enough.
int middle_of(const Result& result) {
  const bool at_end_guard = result.type == SymbolType::kUpcE && result.source != Source::kMatcher;
  const int to_middle = at_end_guard ? result.module_size / 4 + result.module_size / 8 : 0;
  return result.position + (result.reverse ? to_middle : ~to_middle);
}

}  // namespace

void Locator::tick(const Result& result, bool ready, std::uint16_t played_scan) {
  if (result.valid && ready) {
    walk_ = {};
  } else if (walk_.place.valid) {
    walk_.clocks = std::max(walk_.clocks - 1, 0);
  } else if (result.valid) {
    const auto age = static_cast<std::uint16_t>(played_scan - result.scan);
    const bool known = !result.no_read && age < kKnownVisits * bands_ && log_[result.scan % log_.size()].plan.valid;
    walk_ = known ? walk_to(result) : Walk{{true}, kClocksToGiveUp};
  }
  out_ = walk_.clocks == 0 ? walk_.place : Place{};
}

// From the frame's corner, it steps sideways until it crosses the band, takes one step lengthwise, and so on until it
// has passed the position.
Locator::Walk Locator::walk_to(const Result& result) const {
  const LoggedScan& scan = log_[result.scan % log_.size()];
  const Plan& plan = scan.plan;
  const int bin = (scan.left_out + middle_of(result)) * (kOne / bins_);
  const int band = band_of(result.scan, bands_) * (kOne / bands_);
  const bool bands_run_down = plan.angle >= 32 && plan.angle < 96;

  int x = 0;
  int y = 0;
  int steps = 1;  // the first adds the origins
  const auto is_short = [&](const Axis& axis, int target) { return axis.at(x, y) <= target; };
  const auto step_towards = [&](const Axis& axis, int target, bool in_y) {
    const bool axis_falls = (in_y ? axis.step_y : axis.step_x) < 0;
    (in_y ? y : x) += is_short(axis, target) == axis_falls ? -1 : 1;
    ++steps;
  };
  const auto cross_band = [&] {
    const bool was_short = is_short(plan.band_axis, band);
    while (is_short(plan.band_axis, band) == was_short) step_towards(plan.band_axis, band, !bands_run_down);
  };

  cross_band();
  const bool was_short = is_short(plan.bin_axis, bin);
  while (is_short(plan.bin_axis, bin) == was_short) {
    step_towards(plan.bin_axis, bin, bands_run_down);
    cross_band();
  }

  // It can end a pixel or two outside the frame.
  const auto within_frame = [](int coordinate) {
    return static_cast<std::uint16_t>(std::max(coordinate, 0) % kMostFrameSide);
  };
  const auto angle = static_cast<std::uint8_t>(-plan.angle - (result.reverse ? 128 : 0));
  return {{true, true, within_frame(x), within_frame(y), angle}, steps * kClocksForStep};
}

}  // namespace eanupc::imager
