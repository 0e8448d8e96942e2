#include "capture/y4m.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <istream>
#include <sstream>

#include "common/file_error.h"
#include "common/from_chars.h"
#include "common/lines.h"

namespace eanupc {
namespace {

constexpr std::size_t kLongestY4mLine = 4096;
constexpr std::string_view kFrameMark = "FRAME";

// The planes that follow the luminance, and how many pixels share a sample of them.
struct ColourLayout {
  std::string_view name;
  int planes;
  int across;
  int down;
};

constexpr std::array<ColourLayout, 9> kColourLayouts{{{"420jpeg", 2, 2, 2},
                                                      {"420mpeg2", 2, 2, 2},
                                                      {"420paldv", 2, 2, 2},
                                                      {"420", 2, 2, 2},
                                                      {"411", 2, 4, 1},
                                                      {"422", 2, 2, 1},
                                                      {"444alpha", 3, 1, 1},
                                                      {"444", 2, 1, 1},
                                                      {"mono", 0, 1, 1}}};

int side_of(std::string_view text, std::string_view name) {
  std::uint64_t side = 0;
  if (!parse_number(text, side) || side == 0) throw FileError(fmt::format("is a Y4M video that gives no {}", name));
  if (side > Y4mReader::kMostSide) {
    throw FileError(fmt::format("has frames with a {} of {} pixels, and the limit is {}; give ffmpeg -vf scale=1920:-2",
                                name, side, Y4mReader::kMostSide));
  }
  return static_cast<int>(side);
}

}  // namespace

Y4mReader::Y4mReader(std::istream& stream) : stream_(stream) {
  std::string width;
  std::string height;
  std::string colours = "420";
  std::istringstream fields(rest_of_line("its header"));
  for (std::string field; fields >> field;) {
    if (field[0] == 'W') width = field.substr(1);
    if (field[0] == 'H') height = field.substr(1);
    if (field[0] == 'C') colours = field.substr(1);
  }
  width_ = side_of(width, "width");
  height_ = side_of(height, "height");
  take_colours(colours);
}

// A name is a layout, and then any depth over 8 bits: "420p10" or "mono12".
void Y4mReader::take_colours(std::string_view name) {
  const auto* const layout = std::find_if(kColourLayouts.begin(), kColourLayouts.end(),
                                          [&](const ColourLayout& each) { return starts_with(name, each.name); });
  std::string_view depth = layout != kColourLayouts.end() ? name.substr(layout->name.size()) : "";
  if (starts_with(depth, "p")) depth.remove_prefix(1);
  if (layout == kColourLayouts.end() || (!depth.empty() && (!parse_number(depth, depth_) || depth_ < 8 || depth_ > 16)))
    throw FileError("is a Y4M video with an unknown layout of colours; give ffmpeg -pix_fmt gray");
  const auto samples = [](std::size_t pixels, std::size_t sharing) { return (pixels + sharing - 1) / sharing; };
  other_samples_ = layout->planes * samples(width_, layout->across) * samples(height_, layout->down);
}

bool Y4mReader::read(GreyImage& frame) {
  if (stream_.peek() == std::istream::traits_type::eof()) {
    if (stream_.bad()) throw FileError("cannot be read to its end");
    if (frames_ == 0) throw FileError("is a Y4M video with no frames");
    return false;
  }
  const std::string place = fmt::format("frame {}", ++frames_);
  if (!starts_with(rest_of_line(place), kFrameMark)) {
    // ffmpeg cuts the rows of colour short in a deep video of odd width.
    const bool odd_and_deep = depth_ > 8 && width_ % 2 != 0;
    throw FileError(fmt::format("is a Y4M video that is damaged: {} does not start with FRAME{}", place,
                                odd_and_deep ? "; give ffmpeg -pix_fmt gray" : ""));
  }

  const std::size_t pixels = static_cast<std::size_t>(width_) * height_;
  const std::size_t sample_bytes = depth_ > 8 ? 2 : 1;
  frame.width = width_;
  frame.height = height_;
  read_bytes(frame.pixels, pixels * sample_bytes);
  read_bytes(skipped_, other_samples_ * sample_bytes);
  for (std::size_t at = 0; at < pixels && depth_ > 8; ++at) {
    const int level = frame.pixels[2 * at] | frame.pixels[2 * at + 1] << 8;
    frame.pixels[at] = static_cast<std::uint8_t>(std::min(level >> (depth_ - 8), 255));
  }
  frame.pixels.resize(pixels);
  return true;
}

std::string Y4mReader::rest_of_line(std::string_view what) {
  std::string line;
  for (char next = 0; stream_.get(next); line += next) {
    if (next == '\n') return line;
    if (line.size() == kLongestY4mLine)
      throw FileError(fmt::format("is a Y4M video that is damaged: the line that starts {} does not end", what));
  }
  throw FileError(fmt::format("is a Y4M video that is cut off in {}", what));
}

// Memory is taken as the bytes come, so a false header costs none.
void Y4mReader::read_bytes(std::vector<std::uint8_t>& bytes, std::size_t count) {
  constexpr std::size_t kBlock = 1 << 20;
  for (bytes.clear(); bytes.size() < count;) {
    const std::size_t had = bytes.size();
    bytes.resize(std::min(count, had + kBlock));
    if (!stream_.read(reinterpret_cast<char*>(&bytes[had]), static_cast<std::streamsize>(bytes.size() - had)))
      throw FileError(fmt::format("is a Y4M video that is cut off in frame {}", frames_));
  }
}

std::string y4m_header(int width, int height) {
  return fmt::format("{} W{} H{} F30:1 Ip A1:1 Cmono XCOLORRANGE=FULL\n", kY4mSignature, width, height);
}

std::string y4m_frame(const GreyImage& frame) {
  return std::string(kFrameMark) + '\n' + std::string(frame.pixels.begin(), frame.pixels.end());
}

}  // namespace eanupc
