#include "eanupc/imager/frame_gate.h"

namespace eanupc::imager {

void FrameGate::tick(const Pixel& pixel) {
  out_.frame = {};
  out_.pixel = {};
  out_.lost = 0;

  const bool marked_start = pixel.valid && pixel.start_of_frame;
  if (marked_start || marked_last_) end_frame();
  if (presenting_ && (marked_last_ || (marked_start && !pixel.enable))) {
    out_.frame.ends_presentation = true;
    presenting_ = false;
  }
  if (marked_start) {
    state_ = pixel.enable ? State::kTaking : State::kSkipping;
    out_.frame.starts = pixel.enable;
    presenting_ = presenting_ || pixel.enable;
    x_ = y_ = 0;
  }
  if (pixel.valid && state_ != State::kSkipping) take(pixel);
  marked_last_ = pixel.valid && pixel.end_of_presentation;
}

int FrameGate::plain_pixels() const {
  if (state_ != State::kTaking || marked_last_ || y_ == max_height_) return 0;
  return (y_ == 0 ? max_width_ : width_) - 1 - x_;
}

void FrameGate::end_frame() {
  out_.frame.ends = true;
  const bool judged = state_ == State::kTaking;
  state_ = State::kBetween;
  if (!judged) return;

  const int side = 16 << out_.tile_size;
  // So a camera that changes to fewer lines loses one frame.
  const bool shorter = width_ == former_width_ && y_ < former_height_;
  if (x_ != 0 || shorter) {
    out_.lost = LostFrame::kCutShort;
  } else if (y_ < side) {
    out_.lost = LostFrame::kBadSize;
  } else {
    out_.frame.good = true;
    out_.tiling = {out_.tile_size, width_ / side, y_ / side};
  }
  if (x_ == 0) {
    former_width_ = width_;
    former_height_ = y_;
  }
}

std::uint8_t FrameGate::fault_of(const Pixel& pixel) const {
  if (state_ == State::kBetween) return LostFrame::kCutShort;  // its start was missed
  const int pixels_in_line = x_ + 1;
  if (y_ == 0) {
    const bool bad_width = pixel.end_of_line ? pixels_in_line < kLeastFrameWidth : pixels_in_line == max_width_;
    return bad_width ? LostFrame::kBadSize : 0;
  }
  if (y_ == max_height_) return LostFrame::kBadSize;
  return pixel.end_of_line != (pixels_in_line == width_) ? LostFrame::kUneven : 0;
}

void FrameGate::take(const Pixel& pixel) {
  if (const std::uint8_t fault = fault_of(pixel); fault != 0) {
    out_.lost |= fault;
    state_ = State::kSkipping;
    return;
  }
  pass(&pixel.level, 1);
  if (!pixel.end_of_line) return;
  if (y_ == 0) {
    width_ = x_;
    out_.tile_size = width_ > 4096 ? 2 : width_ > 1024 ? 1 : 0;
  }
  x_ = 0;
  ++y_;
}

}  // namespace eanupc::imager
