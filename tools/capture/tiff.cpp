// The first page of a TIFF, through libtiff.
#include <fmt/format.h>
#include <tiffio.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <memory>

#include "capture/formats.h"

namespace eanupc {
namespace {

// libtiff has one handler of errors for the whole program.
thread_local std::string first_tiff_fault;

void note_tiff_fault(const char* /*module*/, const char* format, va_list values) {
  std::array<char, 200> text{};
  if (first_tiff_fault.empty() && std::vsnprintf(text.data(), text.size(), format, values) > 0)
    first_tiff_fault = text.data();
}

class TiffFile {
 public:
  explicit TiffFile(std::string_view bytes) : bytes_(bytes) {
    [[maybe_unused]] static const auto handlers =
        std::pair(TIFFSetErrorHandler(note_tiff_fault), TIFFSetWarningHandler(nullptr));
    first_tiff_fault.clear();
    const auto write = [](thandle_t, void*, tmsize_t) -> tmsize_t { return -1; };
    const auto close = [](thandle_t) { return 0; };
    tiff_.reset(TIFFClientOpen("TIFF", "rm", this, read, write, seek, close, size, nullptr, nullptr));
    expect(tiff_ != nullptr);
  }

  [[nodiscard]] TIFF* get() const { return tiff_.get(); }

  template <class Value>
  [[nodiscard]] Value field(ttag_t tag) const {
    Value value{};
    TIFFGetFieldDefaulted(get(), tag, &value);
    return value;
  }

  void expect(bool good) const {
    if (good) return;
    throw FileError(has_read_past_end_ ? "is a TIFF that is cut off"
                                       : "is a TIFF that is damaged or of a rare kind: " + first_tiff_fault);
  }

 private:
  static tmsize_t read(thandle_t handle, void* into, tmsize_t count) {
    TiffFile& file = *static_cast<TiffFile*>(handle);
    const std::size_t from = std::min<toff_t>(file.place_, file.bytes_.size());
    const auto copied = static_cast<tmsize_t>(file.bytes_.copy(static_cast<char*>(into), count, from));
    file.place_ += copied;
    file.has_read_past_end_ = file.has_read_past_end_ || copied < count;
    return copied;
  }
  static toff_t seek(thandle_t handle, toff_t offset, int from) {
    TiffFile& file = *static_cast<TiffFile*>(handle);
    return file.place_ = offset + (from == SEEK_SET ? 0 : from == SEEK_CUR ? file.place_ : size(handle));
  }
  static toff_t size(thandle_t handle) { return static_cast<TiffFile*>(handle)->bytes_.size(); }

  std::string_view bytes_;
  toff_t place_ = 0;
  bool has_read_past_end_ = false;
  std::unique_ptr<TIFF, void (*)(TIFF*)> tiff_{nullptr, TIFFClose};
};

// libtiff turns every kind of picture of up to 8 bits into red, green, blue and alpha.
void read_shallow_tiff(const TiffFile& file, std::uint32_t width, std::uint32_t height, ImageBuilder& image) {
  // Only what is decoded into it takes memory.
  const std::unique_ptr<std::uint32_t, void (*)(void*)> raster(
      static_cast<std::uint32_t*>(std::calloc(std::size_t{width} * height, sizeof(std::uint32_t))), std::free);
  if (!raster) throw std::bad_alloc();
  const auto as_stored = file.field<std::uint16_t>(TIFFTAG_ORIENTATION);
  file.expect(TIFFReadRGBAImageOriented(file.get(), width, height, raster.get(), as_stored, 1) != 0);
  for (std::size_t y = 0; y < height; ++y) {
    for (std::size_t x = 0; x < width; ++x) {
      const std::uint32_t word = raster.get()[y * width + x];
      // The colours have been multiplied by alpha, so the paper that shows through is added.
      const auto on_paper = [&](std::uint32_t part) { return std::min(part + 255 - TIFFGetA(word), 255U); };
      image.set(x, y, {on_paper(TIFFGetR(word)), on_paper(TIFFGetG(word)), on_paper(TIFFGetB(word))});
    }
  }
}

// Words of 16 bits come in this machine's byte order. Shorter ones are packed, with the highest bit first.
std::uint32_t tiff_word(const std::uint8_t* row, std::size_t index, std::size_t bits) {
  if (bits == 16) {
    std::uint16_t word = 0;
    std::copy_n(row + 2 * index, 2, reinterpret_cast<std::uint8_t*>(&word));
    return word;
  }
  std::uint32_t word = 0;
  for (std::size_t bit = index * bits; bit < (index + 1) * bits; ++bit)
    word = word << 1 | (row[bit / 8] >> (7 - bit % 8) & 1);
  return word;
}

// Grey or RGB of 9 to 16 bits, which libtiff would cut to 8. A strip is taken as a tile of the picture's width.
void read_deep_tiff(const TiffFile& file, std::uint32_t width, std::uint32_t height, ImageBuilder& image) {
  TIFF* const tiff = file.get();
  const std::size_t bits = file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE);
  const std::size_t parts = file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
  const auto meaning = file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC);
  const bool is_rgb = meaning == PHOTOMETRIC_RGB && parts >= 3;
  const bool is_planar = parts > 1 && file.field<std::uint16_t>(TIFFTAG_PLANARCONFIG) != PLANARCONFIG_CONTIG;
  if (is_planar || !(is_rgb || meaning == PHOTOMETRIC_MINISBLACK || meaning == PHOTOMETRIC_MINISWHITE))
    throw FileError("is a TIFF of over 8 bits that is neither grey nor plain RGB; save it as PNG");
  const std::uint32_t inversion = meaning == PHOTOMETRIC_MINISWHITE ? (1U << bits) - 1 : 0;

  const bool is_tiled = TIFFIsTiled(tiff) != 0;
  const std::size_t tile_width = is_tiled ? file.field<std::uint32_t>(TIFFTAG_TILEWIDTH) : width;
  const std::size_t tile_height = is_tiled ? file.field<std::uint32_t>(TIFFTAG_TILELENGTH)
                                           : std::min(file.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP), height);
  check_image_size(tile_width, tile_height);
  const std::size_t row_bytes = (tile_width * parts * bits + 7) / 8;
  if (row_bytes > kMostFileBytes / tile_height)
    throw FileError(fmt::format("is a TIFF with a strip of more than the limit of {} MiB", kMostFileBytes >> 20));
  std::vector<std::uint8_t> tile(row_bytes * tile_height);

  std::uint32_t number = 0;
  for (std::size_t top = 0; top < height; top += tile_height) {
    for (std::size_t left = 0; left < width; left += tile_width) {
      const std::size_t rows = std::min(tile_height, height - top);
      const auto bytes = static_cast<tmsize_t>(rows * row_bytes);
      file.expect((is_tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip)(tiff, number++, tile.data(), bytes) == bytes);
      for (std::size_t y = 0; y < rows; ++y) {
        for (std::size_t x = 0; x < std::min(tile_width, width - left); ++x) {
          const auto part = [&](std::size_t which) {
            return tiff_word(&tile[y * row_bytes], x * parts + (is_rgb ? which : 0), bits) ^ inversion;
          };
          image.set(left + x, top + y, {part(0), part(1), part(2)});
        }
      }
    }
  }
}

void note_tiff_facts(const TiffFile& file, ImageBuilder& image) {
  const auto unit = file.field<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT);
  if (unit != RESUNIT_NONE) {
    image.set_resolution(file.field<float>(TIFFTAG_XRESOLUTION), file.field<float>(TIFFTAG_YRESOLUTION),
                         unit == RESUNIT_INCH ? kMmInInch : 10);
  }
  image.set_orientation(file.field<std::uint16_t>(TIFFTAG_ORIENTATION));
}

}  // namespace

Image parse_tiff(std::string_view bytes, Colour colour) {
  TiffFile file(bytes);  // NOLINT(misc-const-correctness): libtiff moves its place
  const auto width = file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH);
  const auto height = file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH);
  const auto bits = file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE);
  const auto format = file.field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT);
  if (bits > 16 || (format != SAMPLEFORMAT_UINT && format != SAMPLEFORMAT_VOID))
    throw FileError("is a TIFF of signed or floating-point values, or of over 16 bits; save it with 8 or 16 bits");
  if (TIFFIsTiled(file.get()) != 0 && TIFFTileSize64(file.get()) > kMostFileBytes)
    throw FileError(fmt::format("is a TIFF with a tile of more than the limit of {} MiB", kMostFileBytes >> 20));

  ImageBuilder image(width, height, bits > 8 ? (1U << bits) - 1 : 255, colour);
  (bits > 8 ? read_deep_tiff : read_shallow_tiff)(file, width, height, image);
  note_tiff_facts(file, image);
  return image.finish();
}

}  // namespace eanupc
