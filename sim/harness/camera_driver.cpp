#include "harness/camera_driver.h"

namespace eanupc {

CameraDriver::CameraDriver(Engine<Imager>& imager, Engine<Decoder>& decoder, const Parameters& parameters,
                           const Settings& settings)
    : imager_(imager), decoder_(decoder, settings) {
  pins_.decoder_matches = parameters.matching;
  settle();  // the imager clears its RAM
}

void CameraDriver::tick(const Pixel& pixel) {
  pins_.pixel = pixel;
  pins_.result_ready = decoder_.pins.result_ready = place_.valid && result_ready;
  const Imager::Outputs& imaged = imager_.tick(pins_);
  if (pins_.result_ready && !pins_.result.no_read) seen().places.push_back(place_);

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

bool CameraDriver::idle() {
  const Imager* const model = unwatched_imager();
  if (model != nullptr && pins_.decoder_busy && model->only_awaits_decoder())
    decoder_.skip(std::numeric_limits<int>::max());
  tick({});
  return imager_busy_ || pins_.decoder_busy || pins_.result.valid;
}

}  // namespace eanupc
