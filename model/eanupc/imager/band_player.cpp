#include "eanupc/imager/band_player.h"

#include <algorithm>

namespace eanupc::imager {
namespace {

constexpr int kAnnounceClocks = 8;
constexpr int kDrainClocks = 32;
constexpr int kSettleClocks = 256;

}  // namespace

void BandPlayer::tick(const Inputs& in, BandStore& store, Locator& locator) {
  samples_.tick(next_sample(in.page));
  if (state_ == State::kSettle && (in.decoder_busy || in.result_waits)) {
    enter(State::kSettle, kSettleClocks);
  } else if (clocks_left_ > 0) {
    --clocks_left_;
  } else {
    move_on(in, store, locator);
  }
}

void BandPlayer::enter(State state, int clocks) {
  state_ = state;
  clocks_left_ = clocks - 1;
}

void BandPlayer::move_on(const Inputs& in, BandStore& store, Locator& locator) {
  const int bins = parameters_.bins;
  switch (state_) {
    case State::kWipe:
    case State::kSettle:
      scan_ = 0;
      return enter(State::kIdle, 1);
    case State::kIdle:
      if (in.play) enter(State::kAnnounce, kAnnounceClocks);
      return;
    case State::kAnnounce:
      return enter(State::kMeasure, middle_to(bins) - middle_from(bins));
    case State::kMeasure:
      shape_next_band(in, store, locator);
      return enter(State::kPause, std::max(kDrainClocks, parameters_.scan_pause + 1));
    case State::kPause:
      if (!in.decoder_busy) enter(State::kPlay, bins);
      return;
    case State::kPlay:
      return enter(State::kDrain, kDrainClocks);
    case State::kDrain:
      if (++scan_ % parameters_.bands != 0) return enter(State::kMeasure, middle_to(bins) - middle_from(bins));
      return in.page.ends_presentation ? enter(State::kSettle, kSettleClocks) : enter(State::kIdle, 1);
  }
}

void BandPlayer::shape_next_band(const Inputs& in, BandStore& store, Locator& locator) {
  const Page& page = in.page;
  const Band band = store.take(page.index, band_of(scan_, parameters_.bands));
  shaped_ = scan_of(page.plan.valid ? band : Band(band.size()), in.decoder_matches);
  const auto first = std::find_if(shaped_.begin(), shaped_.end(), [](const auto& level) { return level.has_value(); });
  locator.log(scan_, page.plan, static_cast<int>(first - shaped_.begin()));
}

Sample BandPlayer::next_sample(const Page& page) {
  std::optional<Level> next;
  if (state_ == State::kPlay) {
    next = shaped_[parameters_.bins - 1 - clocks_left_];
    if (!next) return {};
  }
  const std::optional<Level> level = std::exchange(held_, next);
  if (!level) return {};
  const bool last_scan = (scan_ + 1) % parameters_.bands == 0;
  return {true, *level, !next, !next && last_scan && page.ends_presentation};
}

}  // namespace eanupc::imager
