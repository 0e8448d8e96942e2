#pragma once

#include "harness/driver.h"
#include "stimulus/grey_image.h"

namespace eanupc {

// A still picture is shown to the imager for this many frames.
inline constexpr int kFramesOfStill = 30;

// Shows frames to an imager that is wired to a decoder, and notes what they give. It leaves time after the start of each
// frame for all work to be done, as a real camera's frames do. Clocks on which the decoder has no work are left out.
class CameraDriver {
 public:
  CameraDriver(Engine<Imager>& imager, Engine<Decoder>& decoder, const Settings& settings);

  void show(const GreyImage& frame);
  void end_presentation();
  [[nodiscard]] Observations& seen() { return decoder_.seen; }

 private:
  void tick(const Pixel& pixel);
  void settle();

  Engine<Imager>& imager_;
  Driver decoder_;
  Imager::Inputs pins_;
  Sample sample_;  // these three are of the last clock
  Place place_;
  bool imager_busy_ = true;
  int decoder_idle_for_ = 0;
};

}  // namespace eanupc
