#include "capture/image_builder.h"
#include "pictures.h"
#include "saving.h"

namespace eanupc {
namespace {

using namespace std::string_literals;

// The picture must have this size, and each pixel must be as `level` says, as a fraction of white.
void expect_pixels(const Capture& picture, std::pair<std::size_t, std::size_t> size, double tolerance,
                   const std::function<double(int x, int y)>& level) {
  const Scans pixels = picture.scans();
  REQUIRE(std::pair(pixels.at(0).size(), pixels.size()) == size);
  double worst = 0;
  for (int y = 0; y < static_cast<int>(size.second); ++y) {
    for (int x = 0; x < static_cast<int>(size.first); ++x)
      worst = std::max(worst, std::abs(pixels[y][x] / static_cast<double>(kFullScale) - level(x, y)));
  }
  CHECK(worst <= tolerance + 1.0 / kFullScale);
}

Capture picture_in(const std::string& name, Colour colour = Colour::kGrey) {
  InputOptions options;
  options.colour = colour;
  return capture_of(stored_picture(name), options);
}

TEST_CASE("Each kind of colour picture gives its red, green, blue and grey") {
  const std::string name =
      GENERATE("rgb.png", "palette.png", "interlaced.png", "rgb.bmp", "rgba.bmp", "palette.bmp", "runs.bmp",
               "rgb565.bmp", "palette.gif", "rgb.tif", "palette.tif", "rgb.jpg", "progressive.jpg", "cmyk.jpg");
  CAPTURE(name);
  const double loss = name == "rgb565.bmp" || extension_of(name) == ".jpg" ? 8.0 / 255 : 0;
  const auto red = [](int x, int /*y*/) { return 25.0 * x / 255; };
  const auto green = [](int /*x*/, int y) { return 30.0 * y / 255; };
  const auto blue = [](int x, int y) { return 1 - 10.0 * (x + y) / 255; };
  expect_pixels(picture_in(name, Colour::kRed), {11, 9}, loss, red);
  expect_pixels(picture_in(name, Colour::kGreen), {11, 9}, loss, green);
  expect_pixels(picture_in(name, Colour::kBlue), {11, 9}, loss, blue);
  expect_pixels(picture_in(name), {11, 9}, loss + 1.5 / 255,
                [&](int x, int y) { return 0.299 * red(x, y) + 0.587 * green(x, y) + 0.114 * blue(x, y); });
}

TEST_CASE("Pictures of one bit, interlaced ones, and those with 10 bits in 16 fill the scale") {
  for (const std::string name : {"bits.png", "bits.bmp", "bits.tif"})
    expect_pixels(picture_in(name), {11, 9}, 0, [](int x, int y) { return (x + y) % 3 == 0 ? 1 : 0; });
  expect_pixels(picture_in("interlaced.gif"), {16, 17}, 0, [](int /*x*/, int y) { return 15.0 * y / 255; });
  for (const std::string name : {"10-in-16.png", "10-in-16.tif", "10-in-16-tiled.tif"}) {
    CAPTURE(name);
    expect_pixels(picture_in(name), {11, 9}, 0, [](int x, int y) { return (10.0 * (11 * y + x) + 43) / 1023; });
    CHECK(picture_in(name).findings().image.value().white == 1023);
  }
  CHECK(capture_of("P2 2 1 65535 0 4095").scans() == Scans{{0, 0xFFFF}});
  CHECK(capture_of("P2 2 1 65535 0 20000").scans() == Scans{{0, 20000}});
}

TEST_CASE("A dim channel of a picture of 16 bits is not taken for one of fewer") {
  ImageBuilder image(1, 1, kFullScale, Colour::kRed);
  image.set(0, 0, {1000, 60000, 60000});
  CHECK(image.finish().rows == Scans{{1000}});
}

TEST_CASE("What is transparent in a picture is white") {
  CHECK(picture_in(GENERATE("clear.png", "clear.tif", "clear.gif", "clear.bmp")).scans() == Scans{{0xFFFF, 0}});
}

TEST_CASE("A picture's resolution is read") {
  const Capture picture = picture_in(GENERATE("rgb.png", "rgb.bmp", "rgb.tif", "rgb.jpg"));
  CHECK(picture.findings().image.value().dots_per_mm.value_or(0) == Approx(10));
}

TEST_CASE("An image cut off at any point is refused, unless all its pixels are there") {
  const std::string name = GENERATE("rgb.png", "rgb.jpg", "progressive.jpg", "rgb.bmp", "runs.bmp", "palette.gif",
                                    "rgb.tif", "10-in-16.tif", "a.pgm");
  const std::string bytes = name == "a.pgm" ? encode_capture({{1, 2}, {3, 4}}, name) : stored_picture(name);
  const Scans whole = capture_of(bytes).scans();
  constexpr std::size_t kLongestSignature = 18;
  constexpr std::size_t kLongestTrailer = 4;
  for (std::size_t length = name == "a.pgm" ? 4 : kLongestSignature; length < bytes.size(); ++length) {
    CAPTURE(name, length);
    try {
      const Scans pixels = capture_of(bytes.substr(0, length)).scans();
      REQUIRE(pixels == whole);
      REQUIRE(length + kLongestTrailer >= bytes.size());
    } catch (const FileError& error) {
      REQUIRE_THAT(error.what(), has("cut off"));
    }
  }
}

TEST_CASE("A damaged picture is refused with its cause") {
  std::string png = stored_picture("rgb.png");
  png[png.size() - 13] ^= 1;  // the last byte of its pixels' checksum
  CHECK_THAT(refusal(png), has("is a PNG that is damaged: a checksum is wrong"));

  std::string jpeg = stored_picture("rgb.jpg");
  const std::string long_table = "\xFF\xC4\x00\x13\x00"s + std::string(16, '\x20');
  CHECK_THAT(refusal(std::string(jpeg).insert(2, long_table)), has("is a JPEG that is damaged") && has("Huffman"));
  CHECK_THAT(refusal(std::string(jpeg).insert(jpeg.size() - 2, long_table)), has("Huffman"));
  CHECK_THAT(refusal(jpeg.erase(jpeg.size() - 40, 38)), has("is a JPEG that is damaged"));

  CHECK_THAT(refusal(stored_picture("palette.bmp").replace(46, 2, "\2\0"s)), has("a pixel is not in its palette"));
  CHECK_THAT(refusal(stored_picture("rgb.bmp").replace(30, 1, "\4")), has("compression 4); save it as PNG"));
}

TEST_CASE("A picture past the limits is refused from its header") {
  const std::string header = png_chunk("IHDR", "\0\1\0\0\0\1\0\0\x08\2\0\0\0"s);
  CHECK_THAT(refusal(stored_picture("rgb.png").replace(8, header.size(), header)),
             has("65536 by 65536 pixels; the limits"));
  CHECK_THAT(refusal(stored_picture("rgb.bmp").replace(18, 8, "\0\0\1\0\0\0\1\0"s)), has("65536 by 65536"));
  std::string jpeg = stored_picture("rgb.jpg");
  CHECK_THAT(refusal(jpeg.replace(jpeg.find("\xFF\xC0") + 5, 4, "\x80\0\x80\0"s)), has("32768 by 32768"));
  const std::string size = "\x0B\0\x09\0"s;
  CHECK_THAT(refusal(replaced(stored_picture("palette.gif"), size, "\0\x80\0\x80"s)), has("32768 by 32768"));
}

}  // namespace
}  // namespace eanupc
