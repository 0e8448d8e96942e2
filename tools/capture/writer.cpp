#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "capture/formats.h"

namespace eanupc {
namespace {

namespace fs = std::filesystem;

// Short rows go on at their last level.
GreyImage image_of(const Scans& scans) {
  std::size_t width = 0;
  for (const Scan& scan : scans) width = std::max(width, scan.size());
  GreyImage image{static_cast<int>(width), static_cast<int>(scans.size()), {}};
  for (const Scan& scan : scans) {
    for (const std::uint16_t sample : scan) image.pixels.push_back(static_cast<std::uint8_t>(sample >> 8));
    image.pixels.resize(image.pixels.size() + width - scan.size(), image.pixels.back());
  }
  return image;
}

std::string as_pgm(const GreyImage& image) {
  return fmt::format("P5\n{} {}\n255\n", image.width, image.height) +
         std::string(image.pixels.begin(), image.pixels.end());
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

std::string extension_of(const std::string& name) {
  std::string extension = fs::path(name).extension().string();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return extension;
}

std::string encode_image(const GreyImage& image, const std::string& name) {
  return extension_of(name) == ".png" ? encode_png(image) : as_pgm(image);
}

std::string encode_capture(const Scans& scans, const std::string& name) {
  const std::string extension = extension_of(name);
  if (extension == ".png" || extension == ".pgm") return encode_image(image_of(scans), name);
  if (extension == ".txt" || extension == ".csv" || name == "-") return as_text(scans);
  throw FileError("the name must end in .png, .pgm, .txt or .csv, or be - for standard output");
}

}  // namespace eanupc
