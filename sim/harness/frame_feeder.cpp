#include "harness/frame_feeder.h"

namespace eanupc {

void FrameFeeder::show(const GreyImage& frame) {
  ++seen().frames;
  Imager* const imager = unwatched_imager();
  for (int y = 0; y < frame.height; ++y) {
    const std::uint8_t* const levels = frame.row(y);
    for (int x = 0; x < frame.width; ++x) {
      const bool first = x == 0 && y == 0;
      if (imager != nullptr && !first) x += imager->skip_pixels(levels + x, frame.width - 1 - x);
      tick({true, levels[x], first, x == frame.width - 1});
      if (first) settle();
    }
  }
}

void FrameFeeder::end_presentation() {
  Pixel disabled{true, 0, true};
  disabled.enable = false;
  tick(disabled);
  settle();
}

void FrameFeeder::settle() {
  settle_with([this] { return idle(); });
}

}  // namespace eanupc
