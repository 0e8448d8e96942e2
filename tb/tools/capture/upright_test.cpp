#include "capture/upright.h"

#include <sstream>

#include "pictures.h"

namespace eanupc {
namespace {

using namespace std::string_literals;

// A directory of a width and an orientation, with the high byte first.
std::string tiff_with(char orientation) {
  return "MM\0*\0\0\0\x08\0\x02"s + "\x01\x00\0\x03\0\0\0\x01\0\x03\0\0"s + "\x01\x12\0\x03\0\0\0\x01\0"s +
         orientation + "\0\0"s;
}

TEST_CASE("A picture is turned upright as each EXIF orientation says") {
  const auto [orientation, width, upright] = GENERATE(table<char, int, std::string>({{1, 3, "abcdef"},
                                                                                     {2, 3, "cbafed"},
                                                                                     {3, 3, "fedcba"},
                                                                                     {4, 3, "defabc"},
                                                                                     {5, 2, "adbecf"},
                                                                                     {6, 2, "daebfc"},
                                                                                     {7, 2, "fcebda"},
                                                                                     {8, 2, "cfbead"}}));
  constexpr std::size_t kAfterHeader = 33;
  const std::string chunk = png_chunk("eXIf", tiff_with(orientation));
  std::istringstream png(encode_png(GreyImage{3, 2, {'a', 'b', 'c', 'd', 'e', 'f'}}).insert(kAfterHeader, chunk));
  const GreyImage picture = upright_picture(read_capture(png, {}));
  CHECK(picture.width == width);
  CHECK(std::string(picture.pixels.begin(), picture.pixels.end()) == upright);
}

TEST_CASE("An EXIF orientation is read in either order of bytes, and a damaged one means upright") {
  CHECK(exif_orientation("II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0"s) == 6);
  CHECK(exif_orientation(tiff_with(9)) == 1);
  const std::string whole = tiff_with(6);
  for (std::size_t length = 0; length < whole.size() - 2; ++length)
    CHECK(exif_orientation(whole.substr(0, length)) == 1);
}

}  // namespace
}  // namespace eanupc
