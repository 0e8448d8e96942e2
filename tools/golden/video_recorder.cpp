#include "golden/video_recorder.h"

namespace eanupc {

VideoRecorder::VideoRecorder(const Parameters& core, const ImagerParameters& imager, const Settings& settings, int idle,
                             VectorWriter<Video>& writer)
    : model_(core, imager), pins_{true, {}, settings}, idle_(idle), writer_(writer) {
  clock({});
  pins_.reset = false;
  settle();  // the imager clears its RAM
}

void VideoRecorder::tick(const Pixel& pixel) {
  clock(pixel);
  for (int count = 0; count < idle_ && pixel.valid; ++count) clock({});
}

bool VideoRecorder::idle() {
  clock({});
  return model_.out().busy;
}

void VideoRecorder::clock(const Pixel& pixel) {
  pins_.pixel = pixel;
  model_.tick(pins_);
  const Video::Outputs& out = model_.out();
  writer_.write(pins_, out);

  const Decoder::Outputs& decoded = model_.decoder().out();
  if (decoded.edges.element.valid) ++seen_.elements;
  if (decoded.vote.valid) seen_.reads.push_back(decoded.vote);
  if (out.rejection != Rejection::kNone) ++seen_.rejections.at(static_cast<std::size_t>(out.rejection));
  if (model_.imager().out().plan.valid) ++seen_.regions;
  count_events(seen_.lost_frames, out.lost_frame);
  if (out.result.valid && !out.result.no_read) {
    seen_.results.push_back(out.result);
    seen_.places.push_back(out.place);
  }
}

}  // namespace eanupc
