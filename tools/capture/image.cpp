// PNG and JPEG, through stb_image. It fills in a file that is cut off, so that is checked here first.
#include <fmt/format.h>
#include <stb_image.h>
#include <zlib.h>

#include <memory>

#include "capture/formats.h"
#include "capture/upright.h"

namespace eanupc {
namespace {

std::size_t big_endian(std::string_view bytes) {
  std::size_t value = 0;
  for (const char byte : bytes) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

// From the dots in some millimetres, across and then down. It is known only if they are the same.
std::optional<double> resolution_of(std::string_view both, double millimetres) {
  const std::size_t across = big_endian(both.substr(0, both.size() / 2));
  if (across == 0 || across != big_endian(both.substr(both.size() / 2))) return std::nullopt;
  return static_cast<double>(across) / millimetres;
}

Scans decode_image(std::string_view bytes, std::string_view format) {
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  int channels = 0;
  if (stbi_info_from_memory(data, size, &width, &height, &channels) != 0) check_image_size(width, height);
  // Two channels are grey and alpha.
  const std::unique_ptr<stbi_us, decltype(&stbi_image_free)> pixels(
      stbi_load_16_from_memory(data, size, &width, &height, &channels, 2), &stbi_image_free);
  if (!pixels) {
    const char* reason = stbi_failure_reason();
    throw FileError(
        fmt::format("is a {} that is damaged or of a rare kind ({})", format, reason != nullptr ? reason : "unknown"));
  }

  Scans rows(height, Scan(width));
  const stbi_us* pixel = pixels.get();
  for (Scan& row : rows) {
    for (std::uint16_t& sample : row) {
      // What is transparent shows white paper.
      const std::uint32_t darkness = kFullScale - pixel[0];
      sample = static_cast<std::uint16_t>(kFullScale - darkness * pixel[1] / kFullScale);
      pixel += 2;
    }
  }
  return rows;
}

// Each is a name, the counts of its codes of 16 lengths, and their values. stb_image 2.27 overruns its own on a long
// one.
void check_huffman_tables(std::string_view rest, std::size_t length) {
  for (std::size_t table = 0; table < std::min(length, rest.size());) {
    std::size_t codes = 0;
    for (const char count : rest.substr(table + 1, 16)) codes += static_cast<unsigned char>(count);
    if (codes > 256) throw FileError("is a JPEG that is damaged: a Huffman table is too long");
    table += 17 + codes;
  }
}

// A segment can hold a thumbnail with an end marker of its own, so each is stepped over.
void read_jpeg_segments(std::string_view bytes, ImageFacts& facts) {
  constexpr std::size_t kExif = 0xE1;
  constexpr std::size_t kHuffmanTables = 0xC4;
  constexpr std::size_t kEnd = 0xD9;
  for (std::size_t at = bytes.find('\xFF', 2); at < bytes.size() - 1; at = bytes.find('\xFF', at + 1)) {
    const std::size_t marker = big_endian(bytes.substr(at + 1, 1));
    if (marker == kEnd) return;
    const bool has_length = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > kEnd);
    if (!has_length || at + 4 > bytes.size()) continue;
    const std::size_t length = std::max<std::size_t>(big_endian(bytes.substr(at + 2, 2)), 2);
    if (marker == kHuffmanTables) check_huffman_tables(bytes.substr(at + 4), length - 2);
    if (marker == kExif && length > 8 && bytes.substr(at + 4, 6) == std::string_view("Exif\0\0", 6))
      facts.orientation = exif_orientation(bytes.substr(at + 10, length - 8));
    at += 1 + length;
  }
  throw FileError("is a JPEG that is cut off");
}

}  // namespace

std::uint32_t png_checksum(std::string_view bytes) {
  return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

// stb_image ignores the checksums.
Image parse_png(std::string_view bytes) {
  ImageFacts facts;
  // After the signature, each chunk is a length, a name, the data and a checksum.
  for (std::size_t chunk = 8; chunk + 12 <= bytes.size(); chunk += 12 + big_endian(bytes.substr(chunk, 4))) {
    const std::string_view name = bytes.substr(chunk + 4, 4);
    if (name == "IEND") return {decode_image(bytes, "PNG"), facts};
    if (name == "IHDR" && chunk + 17 <= bytes.size()) {
      if (bytes[chunk + 16] == 16) facts.white = kFullScale;
      check_image_size(big_endian(bytes.substr(chunk + 8, 4)), big_endian(bytes.substr(chunk + 12, 4)));
    }
    if (name == "pHYs" && chunk + 17 <= bytes.size() && bytes[chunk + 16] == 1)
      facts.dots_per_mm = resolution_of(bytes.substr(chunk + 8, 8), 1000);
    const std::size_t end = chunk + 8 + big_endian(bytes.substr(chunk, 4));
    if (name == "eXIf") facts.orientation = exif_orientation(bytes.substr(chunk + 8, end - chunk - 8));
    if (name == "IDAT" && end + 4 <= bytes.size() &&
        png_checksum(bytes.substr(chunk + 4, end - chunk - 4)) != big_endian(bytes.substr(end, 4))) {
      throw FileError("is a PNG whose pixels are damaged: a checksum is wrong");
    }
  }
  throw FileError("is a PNG that is cut off");
}

Image parse_jpeg(std::string_view bytes) {
  ImageFacts facts;
  read_jpeg_segments(bytes, facts);
  // A JFIF header comes first, and counts dots in an inch or in a centimetre.
  if (bytes.size() >= 18 && bytes.substr(6, 4) == "JFIF" && (bytes[13] == 1 || bytes[13] == 2))
    facts.dots_per_mm = resolution_of(bytes.substr(14, 4), bytes[13] == 1 ? kMmInInch : 10);
  return {decode_image(bytes, "JPEG"), facts};
}

}  // namespace eanupc
