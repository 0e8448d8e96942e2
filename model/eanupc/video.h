#pragma once

#include <array>

#include "eanupc/decoder.h"
#include "eanupc/imager.h"

namespace eanupc {

// Whether a core can take the imager's samples.
constexpr bool takes_camera(const Parameters& parameters) { return parameters.grading; }

// These settings, changed to suit any camera. docs/camera.md says why.
Settings camera_settings(Settings settings = {});
// And with the waits and times that suit one that runs without end.
Settings live_camera_settings(Settings settings = {}, const ImagerParameters& imager = {});

// m_axis_tdata, from its lowest word up.
std::array<std::uint32_t, 8> beat_of(const Result& result, const Place& place);

// The cycle model of eanupc_video: an imager and a decoder. It is used as Decoder is.
class Video {
 public:
  struct Inputs {
    bool reset = false;
    Pixel pixel;
    Settings settings;
    bool result_ready = true;
  };
  struct Outputs {
    bool pixel_ready = true;
    Result result;  // its fields show before it is valid, while its place is being found
    Place place;
    bool last_beat = true;  // a result is one beat
    Rejection rejection = Rejection::kNone;
    std::uint16_t dropped_count = 0;
    std::uint8_t lost_frame = 0;
    std::uint16_t lost_frame_count = 0;
    bool busy = false;
  };

  // Throws std::invalid_argument if the RTL would not elaborate.
  explicit Video(const Parameters& decoder, const ImagerParameters& imager = {});

  void tick(const Inputs& in);
  [[nodiscard]] const Outputs& out() const { return out_; }
  // For their trace ports.
  [[nodiscard]] const Imager& imager() const { return imager_; }
  [[nodiscard]] const Decoder& decoder() const { return decoder_; }

 private:
  void show_outputs();

  int spare_bits_;  // of the imager's samples, which the decoder does not take
  bool matching_;
  Imager imager_;
  Decoder decoder_;
  Outputs out_;
};

}  // namespace eanupc
