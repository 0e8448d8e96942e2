#include "capture/image_builder.h"

#include <fmt/format.h>

#include <algorithm>

namespace eanupc {
namespace {

std::uint32_t level_of(const PicturePixel& pixel, Colour colour) {
  switch (colour) {
    case Colour::kRed:
      return pixel.red;
    case Colour::kGreen:
      return pixel.green;
    case Colour::kBlue:
      return pixel.blue;
    case Colour::kGrey:
      break;
  }
  return (77 * pixel.red + 150 * pixel.green + 29 * pixel.blue) / 256;  // luma, as in ITU-R BT.601
}

// Industrial cameras put their 10 or 12 bits at the low end of 16, and the file does not say so.
std::uint32_t white_of_16_bits(std::uint32_t highest) {
  for (const int bits : {8, 10, 12}) {
    if (highest >> bits == 0) return (1U << bits) - 1;
  }
  return kFullScale;
}

}  // namespace

void check_image_size(std::size_t width, std::size_t height) {
  if (width == 0 || height == 0) throw FileError("is an image with no pixels");
  if (height > kMostScans || width > kMostSamples / height) {
    throw FileError(fmt::format("is {} by {} pixels; the limits are {} rows and {} million pixels", width, height,
                                kMostScans, kMostSamples / 1'000'000));
  }
}

ImageBuilder::ImageBuilder(std::size_t width, std::size_t height, std::uint32_t white, Colour colour)
    : width_(width), white_(white), colour_(colour) {
  check_image_size(width, height);
  image_.rows.resize(height);
}

void ImageBuilder::set(std::size_t x, std::size_t y, const PicturePixel& pixel) {
  std::uint32_t level = level_of(pixel, colour_);
  if (pixel.transparency != 0) level = white_ - (white_ - level) * (white_ - pixel.transparency) / white_;
  highest_ = std::max({highest_, level, pixel.red, pixel.green, pixel.blue});
  if (pixel.red != pixel.green || pixel.red != pixel.blue) image_.facts.has_colour = true;
  Scan& row = image_.rows[y];
  if (row.empty()) row.resize(width_);
  row[x] = static_cast<std::uint16_t>(level);
}

void ImageBuilder::set_resolution(double dots_across, double dots_down, double in_millimetres) {
  if (dots_across > 0 && dots_across == dots_down) image_.facts.dots_per_mm = dots_across / in_millimetres;
}

Image ImageBuilder::finish() {
  const std::uint32_t white = white_ == kFullScale ? white_of_16_bits(highest_) : white_;
  image_.facts.white = static_cast<int>(white);
  std::vector<std::uint16_t> scaled(white + 1);
  for (std::uint32_t level = 0; level <= white; ++level)
    scaled[level] = static_cast<std::uint16_t>(level * kFullScale / white);
  for (Scan& row : image_.rows) {
    row.resize(width_);
    for (std::uint16_t& sample : row) sample = scaled[sample];
  }
  return std::move(image_);
}

}  // namespace eanupc
