#include "capture/capture.h"

#include <stb_image_write.h>

#include <sstream>

#include "support/catch.h"
#include "support/scans.h"
#include "support/shell.h"

namespace eanupc {
namespace {

using namespace std::string_literals;

void append_to(void* text, void* data, int size) {
  static_cast<std::string*>(text)->append(static_cast<char*>(data), size);
}

Scans label() { return Scans(16, scan_of({symbol("54490109")})); }

std::string as_jpeg(const Scans& capture) {
  std::string pixels;
  for (const Scan& scan : capture) {
    for (const int sample : scan) pixels.append(3, static_cast<char>(sample >> 8));
  }
  std::string bytes;
  stbi_write_jpg_to_func(append_to, &bytes, static_cast<int>(capture[0].size()), static_cast<int>(capture.size()), 3,
                         pixels.data(), 90);
  return bytes;
}

Scans parse_capture(const std::string& bytes) {
  std::istringstream stream(bytes);
  return read_capture(stream).scans();
}

std::string reason_refused(const std::string& bytes) {
  try {
    parse_capture(bytes);
  } catch (const FileError& error) {
    return error.message("f");
  }
  return "accepted";
}

TEST_CASE("Each format gives back the scans that were written") {
  const std::string bytes = GENERATE(encode_capture(label(), "a.png"), encode_capture(label(), "a.PGM"),
                                     encode_capture(label(), "a.txt"), as_jpeg(label()));
  const Scans capture = parse_capture(bytes);
  REQUIRE(capture.size() == 16);
  CHECK(capture[0].size() == label()[0].size());
  CHECK(reads_of("standard", capture.back()) == Symbols{symbol("54490109")});
}

TEST_CASE("An image cut off at any point is refused") {
  const std::string bytes =
      GENERATE(encode_capture(label(), "a.png"), encode_capture(label(), "a.pgm"), as_jpeg(label()));
  for (std::size_t length = 4; length < bytes.size(); ++length) {
    if (reason_refused(bytes.substr(0, length)).find("cut off") == std::string::npos)
      FAIL(length << ": " << reason_refused(bytes.substr(0, length)));
  }
  CHECK(reason_refused(bytes) == "accepted");
}

TEST_CASE("A JPEG whose Huffman table is too long is refused, also after its first scan") {
  std::string bytes = as_jpeg(label());
  const std::string table = "\xFF\xC4\x00\x13\x00"s + std::string(16, '\x20');
  bytes.insert(GENERATE(false, true) ? bytes.size() - 2 : 2, table);
  CHECK_THAT(reason_refused(bytes), has("a Huffman table is too long"));
}

TEST_CASE("A PGM is scaled by its own white") {
  const Scans expected{{0, 0x5555}, {0xAAAA, 0xFFFF}};
  CHECK(parse_capture("P2\n# a comment\n2 2\n3\n0 1\r\n2 3") == expected);
  CHECK(parse_capture("P5 2 2 3\n\0\1\2\3"s) == expected);
  CHECK(parse_capture("P5 2 2 768\n\0\0\1\0\2\0\3\0"s) == expected);
}

TEST_CASE("What is transparent in a PNG is white") {
  std::string bytes;
  stbi_write_png_to_func(append_to, &bytes, 2, 1, 2, "\0\0\0\xFF", 4);
  CHECK(parse_capture(bytes) == Scans{{0xFFFF, 0}});
}

TEST_CASE("Bad input is refused with its cause") {
  CHECK(reason_refused("") == "f: is empty");
  CHECK_THAT(reason_refused("\x7F"
                            "ELF\2\1\1\0\0"s),
             has("is binary"));
  CHECK_THAT(reason_refused("P1 2 1\n0 1\n"), has("save it as PGM"));
  std::string png = encode_capture(label(), "a.png");
  png[png.size() / 2] ^= 1;
  CHECK_THAT(reason_refused(png), has("checksum"));
  CHECK_THAT(reason_refused("P5 0 5 255\n"), has("no pixels"));
  CHECK_THAT(reason_refused("P2 1 1 7 9"), has("a pixel of 9"));
}

TEST_CASE("Input past the limits is refused before it is read") {
  CHECK_THAT(reason_refused("P5 50000 50000 255\n"), has("the limits are"));
  std::string png = encode_capture(label(), "a.png");
  CHECK_THAT(reason_refused(png.replace(16, 8, "\0\1\0\0\0\1\0\0"s)), has("65536 by 65536"));

  const ScratchFolder folder;
  const std::string path = folder.write("huge", "P5 9 9 255\n");
  std::filesystem::resize_file(path, kMostFileBytes + 1);
  CHECK_THROWS_WITH(read_capture(path), has("512 MiB"));
}

}  // namespace
}  // namespace eanupc
