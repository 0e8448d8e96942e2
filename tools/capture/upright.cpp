#include "capture/upright.h"

namespace eanupc {

int exif_orientation(std::string_view tiff) {
  constexpr std::size_t kOrientationTag = 0x112;
  constexpr std::size_t kEntryBytes = 12;
  const bool low_byte_first = tiff.substr(0, 2) == "II";
  const auto number = [&](std::size_t at, std::size_t bytes) {
    std::size_t value = 0;
    for (std::size_t byte = 0; byte < bytes && at + bytes <= tiff.size(); ++byte)
      value = value << 8 | static_cast<unsigned char>(tiff[at + (low_byte_first ? bytes - 1 - byte : byte)]);
    return value;
  };

  // The first directory is a count, and then entries of a tag, a type, a count and a value.
  const std::size_t directory = number(4, 4);
  for (std::size_t index = 0; index < number(directory, 2); ++index) {
    const std::size_t entry = directory + 2 + index * kEntryBytes;
    const std::size_t value = number(entry + 8, 2);
    if (number(entry, 2) == kOrientationTag && value >= 1 && value <= 8) return static_cast<int>(value);
  }
  return 1;
}

GreyImage upright_picture(const Capture& capture) {
  // The orientation names the sides of the picture on which the first stored row and column lie.
  const int orientation = capture.findings().image.value().orientation;
  const bool rows_are_columns = orientation >= 5;
  const bool from_right = orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
  const bool from_bottom = orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8;

  const std::size_t rows = capture.scan_count();
  const std::size_t columns = capture.scan_length(0);
  const std::size_t width = rows_are_columns ? rows : columns;
  const std::size_t height = rows_are_columns ? columns : rows;
  GreyImage picture{static_cast<int>(width), static_cast<int>(height), std::vector<std::uint8_t>(rows * columns)};
  for (std::size_t row = 0; row < rows; ++row) {
    capture.read(row, [&](const Scan& levels) {
      for (std::size_t column = 0; column < columns; ++column) {
        const std::size_t x = rows_are_columns ? row : column;
        const std::size_t y = rows_are_columns ? column : row;
        picture.pixels[(from_bottom ? height - 1 - y : y) * width + (from_right ? width - 1 - x : x)] =
            static_cast<std::uint8_t>(levels[column] >> 8);
      }
    });
  }
  return picture;
}

}  // namespace eanupc
