#pragma once

#include "harness/driver.h"
#include "stimulus/grey_image.h"

namespace eanupc {

// A still picture is shown to the imager for this many frames.
inline constexpr int kFramesOfStill = 30;

// Turns frames into the clocks of something that has an imager. It leaves time after the start of each frame for all
// work to be done, as the frames of a real camera do.
class FrameFeeder {
 public:
  virtual ~FrameFeeder() = default;

  void show(const GreyImage& frame);
  // With a frame that starts disabled, as a stream does not know which of its pixels is the last.
  void end_presentation();
  // Idles until all is done.
  void settle();

  virtual void tick(const Pixel& pixel) = 0;
  virtual Observations& seen() = 0;

 protected:
  // Gives a clock with no pixel, and returns whether anything is at work.
  virtual bool idle() = 0;
  // For Imager::skip_pixels(), unless each clock is wanted.
  virtual Imager* unwatched_imager() { return nullptr; }
};

}  // namespace eanupc
