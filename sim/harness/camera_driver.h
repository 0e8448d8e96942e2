#pragma once

#include "harness/frame_feeder.h"

namespace eanupc {

// Wires an imager to a decoder, and notes what they give. Clocks on which the decoder has no work are left out for it.
class CameraDriver final : public FrameFeeder {
 public:
  // `parameters` are the decoder's.
  CameraDriver(Engine<Imager>& imager, Engine<Decoder>& decoder, const Parameters& parameters,
               const Settings& settings);

  void tick(const Pixel& pixel) override;
  Observations& seen() override { return decoder_.seen; }

  bool result_ready = true;

 private:
  bool idle() override;
  Imager* unwatched_imager() override { return imager_.unwatched_model(); }

  Engine<Imager>& imager_;
  Driver decoder_;
  Imager::Inputs pins_;
  Sample sample_;  // these three are of the last clock
  Place place_;
  bool imager_busy_ = true;
  int decoder_idle_for_ = 0;
};

}  // namespace eanupc
