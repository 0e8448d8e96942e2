// YUV4MPEG2 video, as ffmpeg writes it to a pipe. Only its luminance is used.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

#include "stimulus/grey_image.h"

namespace eanupc {

inline constexpr std::string_view kY4mSignature = "YUV4MPEG2";

// Reads a frame at a time, and never waits for a byte of the next. Faults are thrown as FileError.
class Y4mReader {
 public:
  static constexpr int kMostSide = 8192;

  // Reads the header, from just after the signature.
  explicit Y4mReader(std::istream& stream);

  // Returns false at the end of the stream.
  bool read(GreyImage& frame);
  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int height() const { return height_; }

 private:
  std::string rest_of_line(std::string_view what);
  void take_colours(std::string_view name);
  void read_bytes(std::vector<std::uint8_t>& bytes, std::size_t count);

  std::istream& stream_;
  int width_ = 0;
  int height_ = 0;
  int depth_ = 8;
  std::size_t other_samples_ = 0;  // of colour and transparency, in a frame
  std::uint64_t frames_ = 0;
  std::vector<std::uint8_t> skipped_;
};

// A grey video, of 30 frames a second.
std::string y4m_header(int width, int height);
std::string y4m_frame(const GreyImage& frame);

}  // namespace eanupc
