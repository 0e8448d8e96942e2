#pragma once

#include "eanupc/imager/records.h"

namespace eanupc::imager {

// Gives each pixel its place, finds the size of each frame, and tells good frames from bad.
class FrameGate {
 public:
  struct Outputs {
    FrameEvents frame;
    Tiling tiling;      // of a good frame, as it ends
    int tile_size = 0;  // of the frame in hand, from its second line on
    PlacedPixel pixel;
    std::uint8_t lost = 0;
  };

  explicit FrameGate(const ImagerParameters& parameters)
      : max_width_(parameters.max_width), max_height_(parameters.max_height) {}

  void tick(const Pixel& pixel);
  // How many pixels with no marks could come now, and pass with no event.
  [[nodiscard]] int plain_pixels() const;
  // As tick(), for some of those. It shows the last.
  void pass(const std::uint8_t* levels, int count) {
    x_ += count;
    out_.pixel = {true, levels[count - 1], static_cast<std::uint16_t>(x_ - 1), static_cast<std::uint16_t>(y_)};
  }
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  enum class State { kBetween, kTaking, kSkipping };

  void end_frame();
  void take(const Pixel& pixel);
  [[nodiscard]] std::uint8_t fault_of(const Pixel& pixel) const;

  int max_width_;
  int max_height_;
  State state_ = State::kBetween;
  bool presenting_ = false;
  bool marked_last_ = false;
  int x_ = 0;  // of the next pixel
  int y_ = 0;
  int width_ = 0;
  int former_width_ = 0;  // of the last frame that had whole lines
  int former_height_ = 0;
  Outputs out_;
};

}  // namespace eanupc::imager
