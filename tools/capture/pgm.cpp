// PGM, binary and plain.
#include <fmt/format.h>

#include <charconv>

#include "capture/formats.h"

namespace eanupc {
namespace {

class PgmCursor {
 public:
  explicit PgmCursor(std::string_view bytes) : rest_(bytes) {}

  std::size_t number() {
    for (skip_to(rest_.find_first_not_of(" \t\r\n")); rest_[0] == '#'; skip_to(rest_.find_first_not_of(" \t\r\n"))) {
      skip_to(rest_.find_first_of("\r\n"));
    }
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    if (error != std::errc()) throw FileError("is a PGM with something else in place of a number");
    rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
    return value;
  }

  std::size_t binary(std::size_t bytes) {
    require(bytes);
    std::size_t value = 0;
    for (const char byte : rest_.substr(0, bytes)) value = value << 8 | static_cast<unsigned char>(byte);
    rest_.remove_prefix(bytes);
    return value;
  }

  void require(std::size_t bytes) const {
    if (bytes > rest_.size()) throw FileError("is a PGM that is cut off");
  }

 private:
  void skip_to(std::size_t place) {
    require(place);
    rest_.remove_prefix(place);
  }

  std::string_view rest_;
};

}  // namespace

Image parse_pgm(std::string_view bytes, Colour colour) {
  const bool plain = bytes[1] == '2';
  PgmCursor cursor(bytes.substr(2));
  const std::size_t width = cursor.number();
  const std::size_t height = cursor.number();
  const std::size_t white = cursor.number();
  ImageBuilder image(width, height, static_cast<std::uint32_t>(white), colour);
  if (white == 0 || white > kFullScale)
    throw FileError(fmt::format("is a PGM whose white is {}, not 1 to 65535", white));
  if (!plain) cursor.binary(1);  // the space that ends the header
  cursor.require(width * height);

  for (std::size_t y = 0; y < height; ++y) {
    for (std::size_t x = 0; x < width; ++x) {
      const std::size_t value = plain ? cursor.number() : cursor.binary(white > 255 ? 2 : 1);
      if (value > white) throw FileError(fmt::format("is a PGM with a pixel of {}, where white is {}", value, white));
      const auto grey = static_cast<std::uint32_t>(value);
      image.set(x, y, {grey, grey, grey});
    }
  }
  return image.finish();
}

}  // namespace eanupc
