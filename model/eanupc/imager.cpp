#include "eanupc/imager.h"

#include <algorithm>
#include <stdexcept>

namespace eanupc {
namespace {

// By then a pixel or an event has left every stage.
constexpr int kImagerSettles = 16;

}  // namespace

const ImagerParameters& checked(const ImagerParameters& parameters) {
  const auto require = [](bool holds, const char* rule) {
    if (!holds) throw std::invalid_argument(rule);
  };
  const auto within = [](int value, int least, int most) { return value >= least && value <= most; };
  const auto is_power_of_2 = [](int value) { return (value & (value - 1)) == 0; };
  require(within(parameters.max_width, 128, kMostFrameSide), "MAX_WIDTH must be 128 to 8192");
  require(within(parameters.max_height, 128, kMostFrameSide), "MAX_HEIGHT must be 128 to 8192");
  require(within(parameters.bands, 4, 32) && is_power_of_2(parameters.bands), "BANDS must be 4, 8, 16 or 32");
  require(within(parameters.bins, 512, 2048) && is_power_of_2(parameters.bins), "BINS must be 512, 1024 or 2048");
  require(within(parameters.scan_pause, 0, 1'000'000), "SCAN_PAUSE must be 0 to 1000000");
  return parameters;
}

Imager::Imager(const ImagerParameters& parameters)
    : parameters_(checked(parameters)),
      gate_(parameters),
      survey_(parameters.max_width),
      search_(parameters),
      projector_(parameters),
      store_(parameters),
      player_(parameters),
      locator_(parameters) {
  show_outputs();
}

// The tiles and the bands take a pixel at once. Nothing looks at them until the hardware's have it too.
Imager::Pixelwise Imager::work_on(const imager::PixelRun& run) {
  const imager::Page& page = sequencer_.gathered();
  return {survey_.take(run, gate_.out().tile_size, search_.map()),
          sequencer_.is_gathering() ? projector_.project(run, page.plan, page.index, store_) : imager::Hit{}};
}

Imager::Pixelwise Imager::work_on_held_pixel() {
  const imager::PlacedPixel& pixel = gate_.out().pixel;
  return pixel.valid ? work_on({&pixel.level, 1, pixel.x, pixel.y}) : Pixelwise{};
}

void Imager::tick(const Inputs& in) {
  if (in.reset) {
    *this = Imager(parameters_);
    return;
  }
  // Each stage takes what the others showed up to this clock edge.
  const imager::FrameSequencer::Outputs called = sequencer_.out();
  const imager::Search::Outputs searched = search_.out();
  const bool player_busy = player_.is_busy();

  lost_frame_counter_.tick(out_.lost_frame);
  player_.tick({called.play, sequencer_.played(), in.decoder_busy, in.result.valid, in.decoder_matches}, store_,
               locator_);
  locator_.tick(in.result, in.result_ready, player_.scan());
  if (called.stop_search) search_.stop();
  search_.tick();
  sequencer_.tick(gate_.out().frame, searched, player_busy);
  if (sequencer_.out().search) search_.start(gate_.out().tiling);

  const Pixelwise work = work_on_held_pixel();
  vectors_.tick(work.surveyed.vector);
  tiles_.tick(work.surveyed.tile);
  hits_.tick(work.hit);
  gate_.tick(in.pixel);
  show_outputs();

  const bool eventful = out_.frame.ends || out_.lost_frame != 0 || in.result.valid || sequencer_.is_searching();
  clocks_since_event_ = eventful ? 0 : std::min(clocks_since_event_ + 1, kImagerSettles);
  clocks_since_pixel_ = in.pixel.valid ? 0 : std::min(clocks_since_pixel_ + 1, kImagerSettles);
}

int Imager::skip_pixels(const std::uint8_t* levels, int most) {
  if (out_.busy || clocks_since_event_ < kImagerSettles || !gate_.out().pixel.valid) return 0;
  const int count = std::min(most, gate_.plain_pixels());
  if (count == 0) return 0;
  work_on_held_pixel();
  gate_.pass(levels, count);
  const imager::PlacedPixel& last = gate_.out().pixel;
  work_on({levels, count - 1, last.x - (count - 1), last.y});
  return count;
}

bool Imager::only_awaits_decoder() const {
  return player_.awaits_decoder() && clocks_since_event_ == kImagerSettles && clocks_since_pixel_ == kImagerSettles;
}

void Imager::show_outputs() {
  out_.sample = player_.out();
  out_.place = locator_.out();
  out_.busy = sequencer_.is_busy() || player_.is_busy();
  out_.lost_frame = gate_.out().lost | (sequencer_.out().late ? LostFrame::kLate : 0);
  out_.lost_frame_count = lost_frame_counter_.out();
  out_.frame = gate_.out().frame;
  out_.pixel = gate_.out().pixel;
  out_.vector = vectors_.out();
  out_.tile = tiles_.out();
  out_.rating = search_.out().rating;
  out_.region = search_.out().region;
  out_.plan = search_.out().plan;
  out_.hit = hits_.out();
}

}  // namespace eanupc
