// JPEG, through libjpeg.
#include <array>
#include <cstdio>

// jpeglib.h needs <cstdio> before it, and jerror.h needs jpeglib.h.
// clang-format off
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

#include "capture/formats.h"
#include "capture/long_jump.h"
#include "capture/upright.h"
#include "common/lines.h"

namespace eanupc {
namespace {

constexpr int kExifMarker = JPEG_APP0 + 1;

// libjpeg's state for one file.
class JpegFile {
 public:
  JpegFile() {
    jpeg.err = jpeg_std_error(&errors_);
    errors_.error_exit = on_error;
    errors_.emit_message = on_message;
    jpeg.client_data = this;
    run([&] { jpeg_create_decompress(&jpeg); });
    progress_.progress_monitor = on_progress;
    jpeg.progress = &progress_;
  }
  JpegFile(const JpegFile&) = delete;
  JpegFile& operator=(const JpegFile&) = delete;
  ~JpegFile() { jpeg_destroy_decompress(&jpeg); }

  template <class Call>
  void run(Call call) {
    if (returns(landing_, call)) return;
    if (errors_.msg_code == JWRN_JPEG_EOF) throw FileError("is a JPEG that is cut off");
    if (jpeg.input_scan_number > kMostPasses)
      throw FileError("is a JPEG with more than the limit of " + std::to_string(kMostPasses) + " passes");
    throw FileError(std::string("is a JPEG that is damaged or of a rare kind: ") + message_.data());
  }

  jpeg_decompress_struct jpeg{};

 private:
  // Each pass of a progressive JPEG takes time for the whole picture, and an encoder makes about ten.
  static constexpr int kMostPasses = 500;

  static void on_error(j_common_ptr jpeg) {
    JpegFile& file = *static_cast<JpegFile*>(jpeg->client_data);
    jpeg->err->format_message(jpeg, file.message_.data());
    std::longjmp(file.landing_, 1);  // NOLINT(modernize-avoid-setjmp-longjmp)
  }

  // After these warnings libjpeg would make up the pixels that it lacks.
  static void on_message(j_common_ptr jpeg, int /*level*/) {
    const int code = jpeg->err->msg_code;
    if (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC)
      on_error(jpeg);
  }

  static void on_progress(j_common_ptr jpeg) {
    if (static_cast<JpegFile*>(jpeg->client_data)->jpeg.input_scan_number > kMostPasses) on_error(jpeg);
  }

  jpeg_error_mgr errors_{};
  jpeg_progress_mgr progress_{};
  std::jmp_buf landing_{};
  std::array<char, JMSG_LENGTH_MAX> message_{};
};

void note_jpeg_facts(const jpeg_decompress_struct& jpeg, ImageBuilder& image) {
  constexpr std::string_view kExif("Exif\0\0", 6);
  if (jpeg.density_unit == 1 || jpeg.density_unit == 2)  // dots in an inch, or in a centimetre
    image.set_resolution(jpeg.X_density, jpeg.Y_density, jpeg.density_unit == 1 ? kMmInInch : 10);
  for (jpeg_saved_marker_ptr marker = jpeg.marker_list; marker != nullptr; marker = marker->next) {
    const std::string segment(marker->data, marker->data + marker->data_length);
    if (starts_with(segment, kExif)) image.set_orientation(exif_orientation(segment.substr(kExif.size())));
  }
}

PicturePixel jpeg_pixel(const JSAMPLE* parts, int count) {
  if (count == 1) return {parts[0], parts[0], parts[0]};
  // The inks of a printer's picture are stored as the light that they leave.
  const std::uint32_t left_by_black = count == 4 ? parts[3] : 255;
  return {parts[0] * left_by_black / 255, parts[1] * left_by_black / 255, parts[2] * left_by_black / 255};
}

}  // namespace

Image parse_jpeg(std::string_view bytes, Colour colour) {
  JpegFile file;
  jpeg_decompress_struct& jpeg = file.jpeg;
  file.run([&] {
    jpeg_mem_src(&jpeg, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    jpeg_save_markers(&jpeg, kExifMarker, 0xFFFF);
    jpeg_read_header(&jpeg, TRUE);
  });
  ImageBuilder image(jpeg.image_width, jpeg.image_height, 255, colour);
  note_jpeg_facts(jpeg, image);

  if (colour == Colour::kGrey && jpeg.jpeg_color_space == JCS_YCbCr) jpeg.out_color_space = JCS_GRAYSCALE;
  file.run([&] { jpeg_start_decompress(&jpeg); });
  const int parts = jpeg.output_components;
  if (parts == 2 || parts > 4) throw FileError("is a JPEG of neither grey, RGB nor CMYK");
  std::vector<JSAMPLE> row(std::size_t{jpeg.output_width} * parts);
  for (std::size_t y = 0; y < jpeg.output_height; ++y) {
    JSAMPROW into = row.data();
    file.run([&] { jpeg_read_scanlines(&jpeg, &into, 1); });
    for (std::size_t x = 0; x < jpeg.output_width; ++x) image.set(x, y, jpeg_pixel(&row[x * parts], parts));
  }
  file.run([&] { jpeg_finish_decompress(&jpeg); });
  return image.finish();
}

}  // namespace eanupc
