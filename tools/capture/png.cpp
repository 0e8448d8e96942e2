// PNG, through libpng.
#include <fmt/format.h>
#include <png.h>

#include <cmath>
#include <cstring>

#include "capture/formats.h"
#include "capture/long_jump.h"
#include "capture/upright.h"

namespace eanupc {
namespace {

// libpng's state for one file, which it reads or writes.
class PngFile {
 public:
  enum Direction { kRead, kWrite };

  explicit PngFile(Direction direction)
      : png((direction == kRead ? png_create_read_struct : png_create_write_struct)(PNG_LIBPNG_VER_STRING, &fault,
                                                                                    on_error, on_warning)),
        info(png_create_info_struct(png)),
        direction_(direction) {
    if (info == nullptr) throw std::bad_alloc();
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);  // ours are checked, and named
  }
  PngFile(const PngFile&) = delete;
  PngFile& operator=(const PngFile&) = delete;
  ~PngFile() {
    if (direction_ == kRead) {
      png_destroy_read_struct(&png, &info, nullptr);
    } else {
      png_destroy_write_struct(&png, &info);
    }
  }

  template <class Call>
  void run(Call call) {
    if (returns(png_jmpbuf(png), call)) return;
    if (direction_ == kWrite) throw FileError("cannot be encoded as a PNG: " + fault);
    if (fault == kCutOff) throw FileError("is a PNG that is cut off");
    throw FileError(fmt::format("is a PNG that is damaged: {}",
                                fault.find("CRC") != std::string::npos ? "a checksum is wrong" : fault));
  }

  static constexpr const char* kCutOff = "cut off";
  std::string fault;  // libpng's words for the latest
  png_structp png;
  png_infop info;

 private:
  static void on_error(png_structp png, png_const_charp message) {
    *static_cast<std::string*>(png_get_error_ptr(png)) = message;
    png_longjmp(png, 1);
  }
  static void on_warning(png_structp /*png*/, png_const_charp /*message*/) {}

  Direction direction_;
};

void take_png_bytes(png_structp png, png_bytep into, std::size_t count) {
  std::string_view& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
  if (count > rest.size()) png_error(png, PngFile::kCutOff);
  std::memcpy(into, rest.data(), count);
  rest.remove_prefix(count);
}

void append_png_bytes(png_structp png, png_bytep from, std::size_t count) {
  static_cast<std::string*>(png_get_io_ptr(png))->append(from, from + count);
}

// The pixels that come in one pass. An interlaced file has seven, and any other has one.
struct PngPass {
  std::size_t first_x = 0;
  std::size_t first_y = 0;
  std::size_t step_x = 1;
  std::size_t step_y = 1;
};

std::vector<PngPass> passes_of(const PngFile& file) {
  if (png_get_interlace_type(file.png, file.info) == PNG_INTERLACE_NONE) return {PngPass{}};
  return {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
}

void note_png_facts(const PngFile& file, ImageBuilder& image) {
  image.set_resolution(png_get_x_pixels_per_meter(file.png, file.info), png_get_y_pixels_per_meter(file.png, file.info),
                       1000);
  png_uint_32 size = 0;
  png_bytep exif = nullptr;
  if (png_get_eXIf_1(file.png, file.info, &size, &exif) != 0)
    image.set_orientation(exif_orientation(std::string(exif, exif + size)));
}

}  // namespace

Image parse_png(std::string_view bytes, Colour colour) {
  PngFile file(PngFile::kRead);
  png_set_read_fn(file.png, &bytes, take_png_bytes);
  file.run([&] { png_read_info(file.png, file.info); });
  const std::size_t width = png_get_image_width(file.png, file.info);
  const std::size_t height = png_get_image_height(file.png, file.info);
  const bool is_deep = png_get_bit_depth(file.png, file.info) == 16;
  const std::uint32_t white = is_deep ? kFullScale : 255;
  ImageBuilder image(width, height, white, colour);

  // Whatever the file holds, a row comes as red, green, blue and alpha.
  file.run([&] {
    png_set_expand(file.png);
    png_set_gray_to_rgb(file.png);
    png_set_add_alpha(file.png, white, PNG_FILLER_AFTER);
    png_read_update_info(file.png, file.info);
  });
  std::vector<png_byte> row(png_get_rowbytes(file.png, file.info));
  const auto part = [&](std::size_t at) -> std::uint32_t { return is_deep ? png_get_uint_16(&row[2 * at]) : row[at]; };
  for (const PngPass& pass : passes_of(file)) {
    for (std::size_t y = pass.first_y; y < height && pass.first_x < width; y += pass.step_y) {
      file.run([&] { png_read_row(file.png, row.data(), nullptr); });
      for (std::size_t x = pass.first_x, at = 0; x < width; x += pass.step_x, at += 4)
        image.set(x, y, {part(at), part(at + 1), part(at + 2), white - part(at + 3)});
    }
  }
  file.run([&] { png_read_end(file.png, file.info); });
  note_png_facts(file, image);
  return image.finish();
}

std::string encode_png(const GreyImage& image, std::optional<double> dots_per_mm) {
  std::string bytes;
  PngFile file(PngFile::kWrite);
  png_set_write_fn(file.png, &bytes, append_png_bytes, [](png_structp /*png*/) {});
  file.run([&] {
    png_set_IHDR(file.png, file.info, image.width, image.height, 8, PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (dots_per_mm) {
      const auto dots = static_cast<png_uint_32>(std::lround(1000 * *dots_per_mm));
      png_set_pHYs(file.png, file.info, dots, dots, PNG_RESOLUTION_METER);
    }
    png_write_info(file.png, file.info);
    for (std::size_t first = 0; first < image.pixels.size(); first += image.width)
      png_write_row(file.png, &image.pixels[first]);
    png_write_end(file.png, nullptr);
  });
  return bytes;
}

}  // namespace eanupc
