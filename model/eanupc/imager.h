#pragma once

#include "eanupc/common/event_counter.h"
#include "eanupc/imager/band_player.h"
#include "eanupc/imager/frame_gate.h"
#include "eanupc/imager/projector.h"
#include "eanupc/imager/survey.h"

namespace eanupc {

// The cycle model of eanupc_imager. It is used as Decoder is, and starts as if just reset.
class Imager {
 public:
  struct Inputs {
    bool reset = false;
    Pixel pixel;
    // From the decoder's ports.
    bool decoder_busy = false;
    Result result;
    bool result_ready = false;
    bool decoder_matches = false;  // it has MATCHING
  };
  struct Outputs {
    Sample sample;  // of 12 bits
    Place place;
    bool busy = false;
    std::uint8_t lost_frame = 0;
    std::uint16_t lost_frame_count = 0;
    // The trace ports.
    imager::FrameEvents frame;
    imager::PlacedPixel pixel;
    imager::EdgeVector vector;
    imager::Tile tile;
    imager::Rating rating;
    imager::Region region;
    imager::Plan plan;
    imager::Hit hit;
  };

  // Throws std::invalid_argument if the RTL would not elaborate.
  explicit Imager(const ImagerParameters& parameters = {});

  void tick(const Inputs& in);
  // Takes up to `most` pixels with no marks, one a clock, if only trace ports would change on those clocks. No result
  // may be waiting. Returns their count. It is for speed, and makes no difference to the other ports.
  int skip_pixels(const std::uint8_t* levels, int most);
  // Nothing but the decoder's busy_o holds it up, so clocks with that high and no pixel change nothing.
  [[nodiscard]] bool only_awaits_decoder() const;

  [[nodiscard]] const Outputs& out() const { return out_; }
  // The tiles of the latest region.
  [[nodiscard]] const imager::Outline& outline() const { return search_.outline(); }

 private:
  // Of the last pixel of a run.
  struct Pixelwise {
    imager::Survey::Outputs surveyed;
    imager::Hit hit;
  };

  Pixelwise work_on(const imager::PixelRun& run);
  Pixelwise work_on_held_pixel();
  void show_outputs();

  ImagerParameters parameters_;
  imager::FrameGate gate_;
  imager::Survey survey_;
  imager::FrameSequencer sequencer_;
  imager::Search search_;
  imager::Projector projector_;
  imager::BandStore store_;
  imager::BandPlayer player_;
  imager::Locator locator_;
  EventCounter lost_frame_counter_;
  Delay<imager::EdgeVector, imager::Survey::kVectorLatency> vectors_;
  Delay<imager::Tile, imager::Survey::kLatency> tiles_;
  Delay<imager::Hit, imager::Projector::kLatency> hits_;
  int clocks_since_event_ = 0;
  int clocks_since_pixel_ = 0;
  Outputs out_;
};

}  // namespace eanupc
