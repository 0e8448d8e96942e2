// Windows bitmaps of 1 to 32 bits a pixel, plain or with run lengths of 8 bits. No library of the other formats'
// standing reads them.
#include <fmt/format.h>

#include <array>
#include <cstdlib>

#include "capture/formats.h"

namespace eanupc {
namespace {

class BmpFile {
 public:
  explicit BmpFile(std::string_view bytes) : bytes_(bytes) {
    const std::size_t header_size = number(14, 4);
    if (header_size < 40) throw FileError("is a BMP of OS/2; save it as PNG");
    first_pixel_ = number(10, 4);
    width_ = number(18, 4);
    const std::int64_t height = static_cast<std::int32_t>(number(22, 4));
    height_ = std::abs(height);
    is_top_down_ = height < 0;
    bits_ = number(28, 2);
    coding_ = number(30, 4);

    const bool has_masks = coding_ == kMasks && (bits_ == 16 || bits_ == 32);
    const bool is_plain = coding_ == kPlain && (bits_ == 24 || (bits_ != 0 && 32 % bits_ == 0));
    if (!has_masks && !is_plain && (coding_ != kRunLengths || bits_ != 8))
      throw FileError(fmt::format("is a BMP of a rare kind ({} bits, compression {}); save it as PNG", bits_, coding_));
    if (bits_ == 16) masks_ = {0x7C00, 0x03E0, 0x001F};
    if (has_masks) masks_ = {number(54, 4), number(58, 4), number(62, 4)};
    if (has_masks && header_size >= 56) alpha_mask_ = number(66, 4);
    if (bits_ <= 8) read_palette(14 + header_size);
  }

  [[nodiscard]] Image read(Colour colour) const {
    ImageBuilder image(width_, height_, 255, colour);
    image.set_resolution(number(38, 4), number(42, 4), 1000);
    if (coding_ == kRunLengths) {
      read_runs(image);
    } else {
      read_rows(image);
    }
    return image.finish();
  }

 private:
  static constexpr std::uint32_t kPlain = 0;
  static constexpr std::uint32_t kRunLengths = 1;
  static constexpr std::uint32_t kMasks = 3;

  // The low byte comes first.
  [[nodiscard]] std::uint32_t number(std::size_t at, std::size_t bytes) const {
    if (at + bytes > bytes_.size()) throw FileError("is a BMP that is cut off");
    std::uint32_t value = 0;
    while (bytes-- > 0) value = value << 8 | static_cast<unsigned char>(bytes_[at + bytes]);
    return value;
  }

  void read_palette(std::size_t at) {
    const std::size_t stated = number(46, 4);
    const std::size_t most = std::size_t{1} << bits_;
    for (std::size_t entry = 0; entry < (stated == 0 ? most : std::min(stated, most)); ++entry)
      palette_.push_back(unmasked(number(at + 4 * entry, 4)));
  }

  [[nodiscard]] PicturePixel unmasked(std::uint32_t word) const {
    const auto part = [&](std::uint64_t mask) {
      return static_cast<std::uint32_t>(mask == 0 ? 0 : (word & mask) * 255 / mask);
    };
    return {part(masks_[0]), part(masks_[1]), part(masks_[2]), alpha_mask_ == 0 ? 0 : 255 - part(alpha_mask_)};
  }

  void set(ImageBuilder& image, std::size_t x, std::size_t row, std::uint32_t word) const {
    if (bits_ <= 8 && word >= palette_.size())
      throw FileError("is a BMP that is damaged: a pixel is not in its palette");
    image.set(x, is_top_down_ ? row : height_ - 1 - row, bits_ <= 8 ? palette_[word] : unmasked(word));
  }

  void read_rows(ImageBuilder& image) const {
    const std::size_t row_bytes = (width_ * bits_ + 31) / 32 * 4;
    for (std::size_t row = 0; row < height_; ++row) {
      for (std::size_t x = 0; x < width_; ++x) {
        const std::size_t bit = x * bits_;
        std::uint32_t word = number(first_pixel_ + row * row_bytes + bit / 8, (bits_ + 7) / 8);
        if (bits_ < 8) word = word >> (8 - bits_ - bit % 8) & ((1U << bits_) - 1);
        set(image, x, row, word);
      }
    }
  }

  // Each pair of bytes is a count and the pixel to repeat, or a zero and a command. Runs may pad a row.
  void read_runs(ImageBuilder& image) const {
    enum Command { kEndOfRow, kEndOfPicture, kMove };  // a higher one counts the pixels that follow it
    std::size_t at = first_pixel_;
    std::size_t x = 0;
    std::size_t row = 0;
    const auto next = [&] { return number(at++, 1); };
    const auto put = [&](std::uint32_t index) {
      if (x < width_) set(image, x++, row, index);
    };
    while (row < height_) {
      const std::uint32_t count = next();
      const std::uint32_t value = next();
      if (count > 0) {
        for (std::uint32_t done = 0; done < count; ++done) put(value);
      } else if (value == kEndOfRow) {
        x = 0;
        ++row;
      } else if (value == kEndOfPicture) {
        return;
      } else if (value == kMove) {
        x += next();
        row += next();
      } else {
        for (std::uint32_t done = 0; done < value; ++done) put(next());
        at += value % 2;
      }
    }
  }

  std::string_view bytes_;
  std::size_t first_pixel_;
  std::size_t width_;
  std::size_t height_;
  bool is_top_down_;
  std::size_t bits_;
  std::uint32_t coding_;
  std::array<std::uint32_t, 3> masks_{0xFF0000, 0x00FF00, 0x0000FF};  // red, green and blue
  std::uint32_t alpha_mask_ = 0;
  std::vector<PicturePixel> palette_;
};

}  // namespace

Image parse_bmp(std::string_view bytes, Colour colour) { return BmpFile(bytes).read(colour); }

}  // namespace eanupc
