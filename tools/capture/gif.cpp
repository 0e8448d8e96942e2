// The first picture of a GIF, through giflib.
#include <gif_lib.h>

#include <memory>

#include "capture/formats.h"

namespace eanupc {
namespace {

class GifFile {
 public:
  explicit GifFile(std::string_view bytes) : rest_(bytes) {
    int error = 0;
    gif_.reset(DGifOpen(this, read, &error));
    if (!gif_) fail(error);
  }

  [[nodiscard]] GifFileType* get() const { return gif_.get(); }
  void expect(int status) const {
    if (status != GIF_OK) fail(gif_->Error);
  }

 private:
  static int read(GifFileType* gif, GifByteType* into, int count) {
    GifFile& file = *static_cast<GifFile*>(gif->UserData);
    const std::size_t copied = file.rest_.copy(reinterpret_cast<char*>(into), count);
    file.rest_.remove_prefix(copied);
    return static_cast<int>(copied);
  }

  [[noreturn]] void fail(int error) const {
    if (rest_.empty()) throw FileError("is a GIF that is cut off");
    const char* const cause = GifErrorString(error);
    throw FileError(std::string("is a GIF that is damaged: ") + (cause != nullptr ? cause : "the cause is not known"));
  }

  std::string_view rest_;
  std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_{nullptr,
                                                            [](GifFileType* gif) { DGifCloseFile(gif, nullptr); }};
};

// Reads up to the first picture, and returns the index of its transparent colour.
int skip_gif_extensions(const GifFile& file) {
  GraphicsControlBlock control{0, false, 0, NO_TRANSPARENT_COLOR};
  while (true) {
    GifRecordType record = UNDEFINED_RECORD_TYPE;
    file.expect(DGifGetRecordType(file.get(), &record));
    if (record == IMAGE_DESC_RECORD_TYPE) return control.TransparentColor;
    if (record != EXTENSION_RECORD_TYPE) throw FileError("is a GIF with no picture");
    int code = 0;
    GifByteType* block = nullptr;  // its length, and then its bytes
    file.expect(DGifGetExtension(file.get(), &code, &block));
    if (code == GRAPHICS_EXT_FUNC_CODE && block != nullptr) DGifExtensionToGCB(block[0], block + 1, &control);
    while (block != nullptr) file.expect(DGifGetExtensionNext(file.get(), &block));
  }
}

// In the order in which they are stored.
std::vector<std::size_t> gif_rows(std::size_t height, bool is_interlaced) {
  using Passes = std::vector<std::pair<std::size_t, std::size_t>>;  // the first row, and the step
  std::vector<std::size_t> rows;
  for (const auto& [first, step] : is_interlaced ? Passes{{0, 8}, {4, 8}, {2, 4}, {1, 2}} : Passes{{0, 1}}) {
    for (std::size_t y = first; y < height; y += step) rows.push_back(y);
  }
  return rows;
}

}  // namespace

Image parse_gif(std::string_view bytes, Colour colour) {
  GifFile file(bytes);  // NOLINT(misc-const-correctness): giflib takes its bytes
  const int transparent = skip_gif_extensions(file);
  file.expect(DGifGetImageDesc(file.get()));
  const GifImageDesc& picture = file.get()->Image;
  const ColorMapObject* const palette = picture.ColorMap != nullptr ? picture.ColorMap : file.get()->SColorMap;
  if (palette == nullptr) throw FileError("is a GIF with no palette");

  ImageBuilder image(picture.Width, picture.Height, 255, colour);
  std::vector<GifPixelType> row(picture.Width);
  for (const std::size_t y : gif_rows(picture.Height, picture.Interlace)) {
    file.expect(DGifGetLine(file.get(), row.data(), picture.Width));
    for (std::size_t x = 0; x < row.size(); ++x) {
      if (row[x] == transparent) {
        image.set(x, y, {0, 0, 0, 255});
      } else if (row[x] < palette->ColorCount) {
        const GifColorType& entry = palette->Colors[row[x]];
        image.set(x, y, {entry.Red, entry.Green, entry.Blue});
      } else {
        throw FileError("is a GIF that is damaged: a pixel is not in its palette");
      }
    }
  }
  return image.finish();
}

}  // namespace eanupc
