#include "harness/camera_driver.h"

namespace eanupc {

CameraDriver::CameraDriver(Engine<Imager>& imager, Engine<Decoder>& decoder, const Settings& settings)
    : imager_(imager), decoder_(decoder, settings) {
  settle();  // the imager clears its RAM
}

void CameraDriver::show(const GreyImage& frame) {
  ++seen().frames;
  Imager* const model = imager_.unwatched_model();
  for (int y = 0; y < frame.height; ++y) {
    const std::uint8_t* const levels = frame.row(y);
    for (int x = 0; x < frame.width; ++x) {
      const bool first = x == 0 && y == 0;
      if (model != nullptr && !first) x += model->skip_pixels(levels + x, frame.width - 1 - x);
      tick({true, levels[x], first, x == frame.width - 1});
      if (first) settle();
    }
  }
}

void CameraDriver::end_presentation() {
  Pixel disabled{true, 0, true};
  disabled.enable = false;
  tick(disabled);
  settle();
}

void CameraDriver::tick(const Pixel& pixel) {
  pins_.pixel = pixel;
  pins_.result_ready = decoder_.pins.result_ready = place_.valid;
  const Imager::Outputs& imaged = imager_.tick(pins_);
  if (place_.valid && !pins_.result.no_read) seen().places.push_back(place_);

  const bool at_work = sample_.valid || pins_.decoder_busy || pins_.result.valid;
  decoder_idle_for_ = at_work ? 0 : std::min(decoder_idle_for_ + 1, Decoder::kSettlingClocks);
  if (decoder_idle_for_ < Decoder::kSettlingClocks) {
    const Decoder::Outputs& decoded = decoder_.tick(sample_);
    pins_.decoder_busy = decoded.busy;
    if (decoded.result.valid || pins_.result.valid) pins_.result = decoded.result;
  }

  sample_ = imaged.sample;
  place_ = imaged.place;
  imager_busy_ = imaged.busy;
  if (imaged.plan.valid) ++seen().regions;
  count_events(seen().lost_frames, imaged.lost_frame);
}

void CameraDriver::settle() {
  const Imager* const model = imager_.unwatched_model();
  settle_with([&] {
    if (model != nullptr && pins_.decoder_busy && model->only_awaits_decoder())
      decoder_.skip(std::numeric_limits<int>::max());
    tick({});
    return imager_busy_ || pins_.decoder_busy || pins_.result.valid;
  });
}

}  // namespace eanupc
