#include <fmt/format.h>
#include <stb_image_write.h>

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "capture/capture.h"

namespace eanupc {
namespace {

namespace fs = std::filesystem;

struct Image {
  int width = 0;
  int height = 0;
  std::string pixels;
};

// Short rows go on at their last level.
Image image_of(const Scans& scans) {
  std::size_t width = 0;
  for (const Scan& scan : scans) width = std::max(width, scan.size());
  Image image{static_cast<int>(width), static_cast<int>(scans.size()), {}};
  for (const Scan& scan : scans) {
    for (const std::uint16_t sample : scan) image.pixels += static_cast<char>(sample >> 8);
    image.pixels.append(width - scan.size(), image.pixels.back());
  }
  return image;
}

std::string as_png(const Image& image) {
  std::string bytes;
  const auto append = [](void* to, void* data, int size) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(data), static_cast<std::size_t>(size));
  };
  if (stbi_write_png_to_func(append, &bytes, image.width, image.height, 1, image.pixels.data(), image.width) == 0) {
    throw FileError("cannot be encoded as a PNG");
  }
  return bytes;
}

std::string as_pgm(const Image& image) {
  return fmt::format("P5\n{} {}\n255\n", image.width, image.height) + image.pixels;
}

// 12-bit counts. One scan is a column, and several have a line each.
std::string as_text(const Scans& scans) {
  std::string text;
  for (const Scan& scan : scans) {
    for (const std::uint16_t sample : scan) text += std::to_string(sample >> 4) + (scans.size() == 1 ? '\n' : ',');
    text.back() = '\n';
  }
  return text;
}

}  // namespace

std::string encode_capture(const Scans& scans, const std::string& name) {
  std::string extension = fs::path(name).extension().string();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (extension == ".png") return as_png(image_of(scans));
  if (extension == ".pgm") return as_pgm(image_of(scans));
  if (extension == ".txt" || extension == ".csv" || name == "-") return as_text(scans);
  throw FileError("the name must end in .png, .pgm, .txt or .csv, or be - for standard output");
}

}  // namespace eanupc
