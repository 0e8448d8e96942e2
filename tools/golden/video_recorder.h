#pragma once

#include "golden/vector_writer.h"
#include "harness/frame_feeder.h"

namespace eanupc {

// The model of eanupc_video, with each of its clocks written down. The first is a reset.
class VideoRecorder final : public FrameFeeder {
 public:
  // `idle` clocks follow each pixel.
  VideoRecorder(const Parameters& core, const ImagerParameters& imager, const Settings& settings, int idle,
                VectorWriter<Video>& writer);

  void tick(const Pixel& pixel) override;
  Observations& seen() override { return seen_; }

 private:
  bool idle() override;
  void clock(const Pixel& pixel);

  Video model_;
  Video::Inputs pins_;
  int idle_;
  VectorWriter<Video>& writer_;
  Observations seen_;
};

}  // namespace eanupc
