// What the readers of all pictures share: the limits on size, and the way from a file's pixels to the rows of scans.
#pragma once

#include <cstdint>
#include <optional>

#include "capture/capture.h"

namespace eanupc {

struct Image {
  Scans rows;
  ImageFacts facts;
};

// Each part runs from 0 to the picture's white.
struct PicturePixel {
  std::uint32_t red;
  std::uint32_t green;
  std::uint32_t blue;
  std::uint32_t transparency = 0;  // what is transparent shows white paper
};

class ImageBuilder {
 public:
  // Throws FileError if the picture is empty or past the limits. A row takes no memory until a pixel of it is set.
  ImageBuilder(std::size_t width, std::size_t height, std::uint32_t white, Colour colour);

  void set(std::size_t x, std::size_t y, const PicturePixel& pixel);
  // A resolution is known only if it is the same both ways.
  void set_resolution(double dots_across, double dots_down, double in_millimetres);
  void set_orientation(int orientation) { image_.facts.orientation = orientation; }
  Image finish();

 private:
  std::size_t width_;
  std::uint32_t white_;
  Colour colour_;
  std::uint32_t highest_ = 0;
  Image image_;
};

// Throws FileError if a picture is empty or past the limits.
void check_image_size(std::size_t width, std::size_t height);

}  // namespace eanupc
