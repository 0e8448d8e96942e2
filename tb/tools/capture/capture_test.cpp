#include "capture/capture.h"

#include <sstream>

#include "support/catch.h"
#include "support/scans.h"
#include "support/shell.h"

namespace eanupc {
namespace {

using namespace std::string_literals;

Scans label() { return Scans(16, scan_of({symbol("54490109")})); }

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
  const std::string bytes =
      GENERATE(encode_capture(label(), "a.png"), encode_capture(label(), "a.PGM"), encode_capture(label(), "a.txt"));
  const Scans capture = parse_capture(bytes);
  REQUIRE(capture.size() == 16);
  CHECK(capture[0].size() == label()[0].size());
  CHECK(reads_of("standard", capture.back()) == Symbols{symbol("54490109")});
}

TEST_CASE("A PGM is scaled by its own white") {
  const Scans expected{{0, 0x5555}, {0xAAAA, 0xFFFF}};
  CHECK(parse_capture("P2\n# a comment\n2 2\n3\n0 1\r\n2 3") == expected);
  CHECK(parse_capture("P5 2 2 3\n\0\1\2\3"s) == expected);
  CHECK(parse_capture("P5 2 2 768\n\0\0\1\0\2\0\3\0"s) == expected);
}

TEST_CASE("A format that is not read is named, with how to convert it") {
  const auto [start, words] = GENERATE(table<std::string, std::string>({
      {"RIFF\x4A\1\0\0WEBPVP8L"s, "is a WebP picture; save it as PNG"},
      {"\0\0\0\030ftypheic\0\0"s, "is a HEIC picture; save it as PNG"},
      {"\0\0\0\030ftypisom\0\0"s, "is an MP4 or QuickTime video; use ffmpeg"},
      {"%PDF-1.7\n1 0 obj\n", "is a PDF; save its page as PNG, as with pdftoppm"},
      {":WFMPRE:BYT_NR 2;BIT_NR 16;", "is a Tektronix ISF waveform; save or export the samples as CSV"},
      {"\x93NUMPY\1\0"s, "is a NumPy array; save it with numpy.savetxt"},
  }));
  CHECK_THAT(reason_refused(start), has(words) && !has("--raw"));
}

TEST_CASE("Bad input is refused with its cause") {
  CHECK(reason_refused("") == "f: is empty");
  CHECK_THAT(reason_refused("\x7F"
                            "ELF\2\1\1\0\0"s),
             has("is binary"));
  CHECK_THAT(reason_refused("P1 2 1\n0 1\n"), has("save it as PGM"));
  CHECK_THAT(reason_refused("P5 0 5 255\n"), has("no pixels"));
  CHECK_THAT(reason_refused("P2 1 1 7 9"), has("a pixel of 9"));
}

TEST_CASE("Input past the limits is refused before it is read") {
  CHECK_THAT(reason_refused("P5 50000 50000 255\n"), has("the limits are"));

  const ScratchFolder folder;
  const std::string path = folder.write("huge", "P5 9 9 255\n");
  std::filesystem::resize_file(path, kMostFileBytes + 1);
  CHECK_THROWS_WITH(read_capture(path), has("512 MiB"));
}

}  // namespace
}  // namespace eanupc
