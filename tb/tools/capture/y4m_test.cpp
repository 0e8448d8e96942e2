#include "capture/y4m.h"

#include <sstream>

#include "common/file_error.h"
#include "support/catch.h"

namespace eanupc {
namespace {

// `stream` is what follows the signature.
std::vector<GreyImage> frames_in(const std::string& stream) {
  std::istringstream bytes(stream);
  Y4mReader reader(bytes);
  std::vector<GreyImage> frames;
  for (GreyImage frame; reader.read(frame);) frames.push_back(frame);
  return frames;
}

TEST_CASE("A Y4M video gives its luminance, whatever its colours") {
  // Of a frame of 5 by 3, whose odd sides round up.
  const auto [colours, other_bytes] = GENERATE(table<std::string, int>({{"", 12},
                                                                        {" C420jpeg", 12},
                                                                        {" C420mpeg2 XYSCSS=420MPEG2", 12},
                                                                        {" C411", 12},
                                                                        {" C422", 18},
                                                                        {" C444", 30},
                                                                        {" C444alpha", 45},
                                                                        {" Cmono", 0}}));
  const std::string colour(other_bytes, '\n');
  const auto frames = frames_in(" W5 H3 F25:1 Ip A0:0" + colours + "\nFRAME\nabcdefghijklmno" + colour +
                                "FRAME Ip\nABCDEFGHIJKLMNO" + colour);
  REQUIRE(frames.size() == 2);
  CHECK(frames[1].width == 5);
  CHECK(frames[1].height == 3);
  CHECK(frames[0].row(2)[4] == 'o');
  CHECK(frames[1].row(1)[0] == 'F');
}

TEST_CASE("A deep Y4M video gives its top eight bits") {
  using Levels = std::vector<std::uint8_t>;
  CHECK(frames_in(" W2 H1 Cmono16\nFRAME\n\x34\x12\xFF\xFF").at(0).pixels == Levels{0x12, 0xFF});
  CHECK(frames_in(" W2 H1 C420p10\nFRAME\n\x04\x01\xFF\x03uuvv").at(0).pixels == Levels{0x41, 0xFF});
}

TEST_CASE("A bad Y4M video is refused with its cause") {
  const auto [stream, cause] = GENERATE(table<std::string, std::string>({
      {" W2 H1", "cut off in its header"},
      {" H1\n", "gives no width"},
      {" W2 H-1\n", "gives no height"},
      {" W8193 H1\n", "width of 8193 pixels, and the limit is 8192"},
      {" W2 H1 C410\n", "unknown layout of colours"},
      {" W2 H1 Cmono17\n", "unknown layout of colours"},
      {" W2 H1 Cmono\n", "no frames"},
      {" W2 H1 Cmono\nFRAME\nabFRAME\na", "cut off in frame 2"},
      {" W2 H1 Cmono\nFRAME\nabFRA", "cut off in frame 2"},
      {" W2 H1 Cmono\nFRAME\nabcFRAME\nab", "frame 2 does not start with FRAME"},
      {" W8192 H8192 C444p16\nFRAME\n", "cut off in frame 1"},
      {std::string(5000, ' '), "does not end"},
  }));
  CHECK_THROWS_WITH(frames_in(stream), has(cause));
}

}  // namespace
}  // namespace eanupc
