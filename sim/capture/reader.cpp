#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "capture/formats.h"

namespace eanupc {
namespace {

bool starts_with(std::string_view bytes, std::string_view prefix) { return bytes.substr(0, prefix.size()) == prefix; }

void check_file_size(std::uintmax_t bytes) {
  if (bytes > kMostFileBytes) throw FileError(fmt::format("is larger than the limit of {} MiB", kMostFileBytes >> 20));
}

std::string read_all(std::istream& stream) {
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
    check_file_size(bytes.size() + static_cast<std::size_t>(stream.gcount()));
    bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
  }
  if (stream.bad()) throw FileError("cannot be read to its end");
  return bytes;
}

}  // namespace

void check_image_size(std::size_t width, std::size_t height) {
  if (width == 0 || height == 0) throw FileError("is an image with no pixels");
  if (height > kMostScans || width > kMostSamples / height) {
    throw FileError(fmt::format("is {} by {} pixels; the limits are {} rows and {} million pixels", width, height,
                                kMostScans, kMostSamples / 1'000'000));
  }
}

Capture parse_capture(std::string_view bytes) {
  if (bytes.empty()) throw FileError("is empty");
  if (starts_with(bytes, "\x89PNG")) return parse_png(bytes);
  if (starts_with(bytes, "\xFF\xD8")) return parse_jpeg(bytes);
  const bool spaced = bytes.size() == 2 || (bytes.size() > 2 && std::strchr(" \t\r\n#", bytes[2]) != nullptr);
  if (spaced && (starts_with(bytes, "P2") || starts_with(bytes, "P5"))) return parse_pgm(bytes);
  if (spaced && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '7')
    throw FileError("is a PBM, PPM or PAM image; save it as PGM or PNG");
  return parse_number_list(bytes);
}

Capture read_capture(std::istream& stream) { return parse_capture(read_all(stream)); }

Capture read_capture(const std::string& path) { return parse_capture(read_file(path)); }

std::string read_file(const std::string& path) {
  std::error_code unknown;
  if (std::filesystem::is_directory(path, unknown)) throw FileError("is a folder; name the files in it");
  if (std::filesystem::is_regular_file(path, unknown)) check_file_size(std::filesystem::file_size(path));
  std::ifstream stream(path, std::ios::binary);
  if (!stream) throw FileError(fmt::format("cannot be opened: {}", std::generic_category().message(errno)));
  return read_all(stream);
}

}  // namespace eanupc
