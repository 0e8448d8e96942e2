#include "eanupc/video.h"

#include <algorithm>
#include <stdexcept>

#include "eanupc/result_words.h"

namespace eanupc {

Settings camera_settings(Settings settings) {
  settings.match_types &= ~bit_of(SymbolType::kUpcE);
  return settings;
}

Settings live_camera_settings(Settings settings, const ImagerParameters& imager) {
  settings = camera_settings(settings);
  const int samples_in_frame = imager.bands * imager.bins;
  settings.addon_wait = static_cast<std::uint8_t>(imager.bands * 3 / 8);
  settings.timeout_samples = 15 * samples_in_frame;
  settings.same_symbol_time = static_cast<std::uint16_t>(60 * samples_in_frame / kSameSymbolUnit);
  return settings;
}

std::array<std::uint32_t, 8> beat_of(const Result& result, const Place& place) {
  static_assert(kResultRegisterWords <= 6, "the last two words hold the place");
  std::array<std::uint32_t, 8> beat{};
  const auto words = words_of(result);
  std::copy(words.begin(), words.end(), beat.begin());
  beat[6] = place.x | place.y << 16;
  beat[7] = place.angle | (place.known ? 1 << 8 : 0);
  return beat;
}

Video::Video(const Parameters& decoder, const ImagerParameters& imager)
    : spare_bits_(12 - decoder.sample_bits), matching_(decoder.matching), imager_(imager), decoder_(decoder) {
  if (!takes_camera(decoder)) throw std::invalid_argument("GRADING must be 1 after a camera");
  if (decoder.min_sample_clocks != 1) throw std::invalid_argument("MIN_SAMPLE_CLOCKS must be 1 after a camera");
  show_outputs();
}

void Video::tick(const Inputs& in) {
  const bool result_taken = in.result_ready && imager_.out().place.valid;
  Sample sample = imager_.out().sample;
  sample.level >>= spare_bits_;
  imager_.tick({in.reset, in.pixel, decoder_.out().busy, decoder_.out().result, result_taken, matching_});
  decoder_.tick({in.reset, sample, in.settings, result_taken});
  out_.pixel_ready = !in.reset;
  show_outputs();
}

void Video::show_outputs() {
  const Imager::Outputs& imaged = imager_.out();
  const Decoder::Outputs& decoded = decoder_.out();
  out_.result = decoded.result;
  out_.result.valid = imaged.place.valid;
  out_.place = imaged.place;
  out_.rejection = decoded.rejection;
  out_.dropped_count = decoded.dropped_count;
  out_.lost_frame = imaged.lost_frame;
  out_.lost_frame_count = imaged.lost_frame_count;
  out_.busy = imaged.busy || decoded.busy || (decoded.result.valid && !imaged.place.valid);
}

}  // namespace eanupc
