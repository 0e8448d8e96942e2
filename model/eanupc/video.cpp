#include "eanupc/video.h"

#include <stdexcept>

namespace eanupc {

Settings live_camera_settings(Settings settings, const ImagerParameters& imager) {
  const int samples_in_frame = imager.bands * imager.bins;
  settings.addon_wait = static_cast<std::uint8_t>(imager.bands * 3 / 8);
  settings.timeout_samples = 15 * samples_in_frame;
  settings.same_symbol_time = static_cast<std::uint16_t>(60 * samples_in_frame / kSameSymbolUnit);
  return settings;
}

Video::Video(const Parameters& decoder, const ImagerParameters& imager)
    : spare_bits_(12 - decoder.sample_bits), imager_(imager), decoder_(decoder) {
  if (!takes_camera(decoder)) throw std::invalid_argument("GRADING must be 1 after a camera");
  show_outputs();
}

void Video::tick(const Inputs& in) {
  const bool result_taken = in.result_ready && imager_.out().place.valid;
  Sample sample = imager_.out().sample;
  sample.level >>= spare_bits_;
  imager_.tick({in.reset, in.pixel, decoder_.out().busy, decoder_.out().result, result_taken});
  decoder_.tick({in.reset, sample, in.settings, result_taken});
  show_outputs();
}

void Video::show_outputs() {
  const Imager::Outputs& imaged = imager_.out();
  const Decoder::Outputs& decoded = decoder_.out();
  if (imaged.place.valid || out_.result.valid) out_.result = imaged.place.valid ? decoded.result : Result{};
  out_.place = imaged.place;
  out_.rejection = decoded.rejection;
  out_.dropped_count = decoded.dropped_count;
  out_.lost_frame = imaged.lost_frame;
  out_.lost_frame_count = imaged.lost_frame_count;
  out_.busy = imaged.busy || decoded.busy || (decoded.result.valid && !imaged.place.valid);
}

}  // namespace eanupc
