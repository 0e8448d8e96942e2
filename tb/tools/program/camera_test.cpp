// The commands, with a camera.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "support/catch.h"
#include "support/program.h"
#include "support/scans.h"
#include "support/scenes.h"
#include "support/shell.h"

namespace eanupc {
namespace {

Words small_frames() { return {"generate", kSmallLabel, "--size", "176x160", "--pitch", "1.6"}; }

std::string picture_in(const ScratchFolder& folder, const Words& options, const std::string& name = "label.png") {
  REQUIRE(run(small_frames() + options + Words{"-o", folder.path(name)}).status == 0);
  return folder.path(name);
}

std::string clip(const Words& options) {
  const Run made = run(small_frames() + options + Words{"-o", "-"});
  REQUIRE(made.status == 0);
  return made.out;
}

TEST_CASE("Each engine reads a turned label by the camera, and gives the same place") {
  const ScratchFolder folder;
  const std::string file = picture_in(folder, {"--roll", "100", "--at", "80,85"});
  const Words decode{"decode", "--json", "--config", "standard", file};
  const Run model = run(decode);
  REQUIRE(model.status == 0);
  const auto object = nlohmann::json::parse(model.out);
  CHECK(object["gtin"] == kSmallLabel);
  CHECK(object["sensor"] == "camera");
  CHECK(object["x"].get<int>() == Approx(80).margin(56));
  CHECK(object["y"].get<int>() == Approx(85).margin(12));
  CHECK(object["angle"].get<double>() == Approx(100).margin(3));
  CHECK(run(decode + Words{"--sensor", "camera", "--engine", GENERATE("rtl", "both")}).out == model.out);
}

TEST_CASE("A generator's picture of one pixel a module is read, even if it is only a strip") {
  const std::string number = GENERATE("0383061979233", "1733930166650", "0665925282209");
  std::string row;
  const Widths widths = widths_of(symbol(number));
  for (std::size_t element = 0; element < widths.size(); ++element)
    row.append(static_cast<std::size_t>(widths[element]), element % 2 == 0 ? '\xff' : '\0');
  const ScratchFolder folder;
  const auto strip_of = [&](int rows) {
    std::string picture = fmt::format("P5 {} {} 255\n", row.size(), rows);
    while (rows-- > 0) picture += row;
    return folder.write("strip.pgm", picture);
  };
  const auto object = nlohmann::json::parse(run({"decode", "--json", strip_of(5)}).out);
  CHECK(object["gtin"] == number);
  CHECK(object["sensor"] == "camera");
  CHECK(object["y"].get<int>() < 5);
  // Two rows are too few for a vote.
  CHECK(run({"decode", strip_of(2)}).status == kExitNothingRead);
}

TEST_CASE("What the rows read is not shown to the camera") {
  const ScratchFolder folder;
  const auto object = nlohmann::json::parse(run({"decode", "--json", picture_in(folder, {"--roll", "5"})}).out);
  CHECK(object["sensor"] == "line");
  CHECK_FALSE(object.contains("angle"));
}

TEST_CASE("When neither rows nor camera read, the message says that both were tried") {
  const ScratchFolder folder;
  const std::string file = picture_in(folder, {"--roll", "70", "--blur", "2"});
  CHECK_THAT(run({"decode", file}).err, has("the camera read nothing too"));
  CHECK_THAT(run({"decode", "--sensor", "line", file}).err, has("nothing read") && !has("camera"));
  CHECK_THAT(run({"vectors", "--config", "standard", file, "-o", folder.path("out")}).err, !has("the camera"));
}

TEST_CASE("A generated frame has room for an add-on, and its result has an angle in place of a direction") {
  const ScratchFolder folder;
  const std::string file = folder.path("book.png");
  REQUIRE(run({"generate", "9780201379624+51495", "--roll", GENERATE("90", "270"), "-o", file}).status == 0);
  CHECK_THAT(run({"decode", "--config", "standard", file}).out,
             has("9780201379624+51495") && has("0 degrees") && !has("forward") && !has("reverse"));
}

TEST_CASE("An add-on that a still picture shows to only a few bands is not reported") {
  constexpr int kWidth = 256;
  constexpr int kHeight = 160;
  const auto frame_with = [](const std::string& number) {
    Scene scene = scene_of(parse_symbol(number, SymbolType::kUpcE), {0, 0, 2}, kWidth, kHeight);
    scene.noise = 0;
    scene.blur = 0.4;
    return frame_of(scene);
  };
  const GreyImage plain = frame_with("01234565");
  const GreyImage flaw = frame_with("01234565+05");

  const ScratchFolder folder;
  int taken_on_three_reads = 0;
  for (int row = 50; row < 110; row += 10) {
    GreyImage picture = plain;
    std::copy_n(flaw.row(row), kWidth, picture.pixels.begin() + std::ptrdiff_t{row} * kWidth);
    const std::string pixels(picture.pixels.begin(), picture.pixels.end());
    const std::string file = folder.write("flaw.pgm", "P5 256 160 255\n" + pixels);
    const Words decode{"decode", "--json", "--sensor", "camera", file};
    CHECK(nlohmann::json::parse(run(decode).out)["addon"].is_null());
    if (nlohmann::json::parse(run(decode + Words{"--confirm-addon", "3"}).out)["addon"] == "05") ++taken_on_three_reads;
  }
  CHECK(taken_on_three_reads > 0);
}

TEST_CASE("The camera gives no wrong number for a UPC-E whose last bar is out of reach") {
  constexpr int kWidth = 256;
  Scene scene = scene_of(parse_symbol("575277", SymbolType::kUpcE), {0, 0, 2.5}, kWidth, 64);
  scene.blur = 1.2;
  Random random(1);
  Sheet cover = Sheet::text(10, 9, random);  // too low for a line of text, so it is blank
  cover.top = -(cover.bottom = 20);
  scene.items.push_back({cover, {kWidth / 2.0 + 2.5 * (24 + 5), 32, 2.5}});
  const GreyImage picture = frame_of(scene);

  const ScratchFolder folder;
  const std::string pixels(picture.pixels.begin(), picture.pixels.end());
  const Words decode{"decode", "--sensor", "camera", folder.write("cut.pgm", "P5 256 64 255\n" + pixels)};
  CHECK(run(decode).out.empty());
  // The scene is a real trap: if it may, the matcher takes the last 7 for a 1.
  CHECK_THAT(run(decode + Words{"--match-types", "upce"}).out, has("0057100005275"));
}

TEST_CASE("With options that are for rows, auto does not try the camera") {
  const ScratchFolder folder;
  const Words options = GENERATE_REF(Words{"--sensor", "line"}, Words{"--angles", "1"}, Words{"--per-scan"},
                                     Words{"--strict"}, Words{"--config", "small"}, Words{"--vcd", "run.vcd"});
  Words decode = Words{"decode", picture_in(folder, {"--roll", "90"})} + options;
  if (decode.back() == "run.vcd") decode.back() = folder.path("run.vcd");
  const Run result = run(decode);
  CHECK(result.status == 1);
  CHECK(result.out.empty());
}

TEST_CASE("What a camera cannot do is refused by name") {
  const ScratchFolder folder;
  const std::string picture = picture_in(folder, {"--roll", "90"});
  const std::string video = folder.write("clip.y4m", clip({"--frames", "2"}));
  const auto refused = [](const Words& arguments, const std::string& cause, int status = 2) {
    const Run result = run(arguments, "1 2 3\n");
    CHECK(result.status == status);
    CHECK_THAT(result.err, has(cause));
  };
  refused({"decode", "--sensor", "camera", "--config", "small", picture}, "small");
  refused({"decode", "--sensor", "camera", "--angles", "4", picture}, "--angles is for --sensor line");
  refused({"decode", "--sensor", "camera", "-"}, "holds scans and not a picture");
  refused({"decode", "--sensor", "line", video}, "--sensor camera");
  refused({"decode", "--config", "small", video}, "--config standard or full");
  refused({"decode", "--range", "0:100", video}, "is a video, so --channel, --range");
  refused({"decode", folder.write("clip.mp4", std::string("\0\0\0 ftypisom\0\0\2\0", 16))}, "-f yuv4mpegpipe");
  refused({"decode", "--plot", folder.path("plot.svg"), video}, "--plot draws one picture");
  refused({"decode", video}, "the imager needs 3 frames", 1);
  refused({"decode", "--sensor", "camera", folder.write("low.pgm", "P5 60 2 255\n" + std::string(120, 'x'))},
          "from 48 by 16 pixels", 1);
  refused({"vectors", "--sensor", "camera", "--parameter", "MAX_WIDTH=128", picture, "-o", folder.path("out")},
          "MAX_WIDTH=176");
  refused({"generate", kBook, "--roll", "5", "--scans", "2", "-o", "-"}, "--scans is for scans");
  refused({"generate", kBook, "--frames", "2", "-o", picture}, "need a .y4m file");
  refused({"generate", kBook, "--size", "640", "-o", picture}, "two numbers");
}

// Hands out a text in pieces, and notes what had been printed when each was asked for.
class Trickle : public std::streambuf {
 public:
  Trickle(std::string text, const std::ostringstream& printed) : text_(std::move(text)), printed_(printed) {}

  std::size_t given_before_printing = 0;

 private:
  int_type underflow() override {
    constexpr std::size_t kPiece = 1000;
    if (given_ == text_.size()) return traits_type::eof();
    char* const first = &text_[given_];
    given_ = std::min(given_ + kPiece, text_.size());
    if (printed_.str().empty()) given_before_printing = given_;
    setg(first, first, text_.data() + given_);
    return traits_type::to_int_type(*first);
  }

  std::string text_;
  const std::ostringstream& printed_;
  std::size_t given_ = 0;
};

TEST_CASE("A video's result is printed before its fifth frame is read, and once") {
  std::ostringstream out;
  std::ostringstream err;
  Trickle pipe(clip({"--frames", "12", "--roll", "40", "--motion", "1,0", "--noise", "0.01"}), out);
  std::istream in(&pipe);
  CHECK(run_program({"decode", "-"}, {in, out, err, false, make_decoder}) == 0);
  CHECK_THAT(out.str(), has("]E454490109"));
  CHECK(out.str().find('\n') == out.str().size() - 1);
  CHECK(pipe.given_before_printing < 4 * 176 * 160 + 1100);
}

TEST_CASE("A video with light bars is read when both polarities are asked for") {
  std::string video = clip({"--frames", "4", "--roll", "40"});
  constexpr std::ptrdiff_t kPixels = std::ptrdiff_t{176} * 160;
  const std::string mark = "FRAME\n";
  for (std::size_t at = video.find(mark); at < video.size(); at += mark.size() + kPixels) {
    char* const first = &video[at + mark.size()];
    std::transform(first, first + kPixels, first, [](char level) { return static_cast<char>(~level); });
  }
  CHECK(run({"decode", "-"}, video).status == 1);
  CHECK_THAT(run({"decode", "--polarity", "both", "-"}, video).out, has("]E454490109"));
}

TEST_CASE("A video that is cut off gives its results, and then the error") {
  const std::string whole = clip({"--frames", "4", "--roll", "40"});
  const Run result = run({"decode", "-"}, whole.substr(0, whole.size() - 100));
  CHECK(result.status == 2);
  CHECK_THAT(result.out, has("]E454490109"));
  CHECK_THAT(result.err, has("cut off in frame 4"));
}

TEST_CASE("The camera's plot has the picture, the bands and the result") {
  const ScratchFolder folder;
  const std::string file = picture_in(folder, {"--roll", "90"}, "a<&>.png");
  REQUIRE(run({"decode", "--plot", folder.path("plot.svg"), file}).status == 0);
  const std::string plot = folder.read("plot.svg");
  CHECK_THAT(plot, has("data:image/png;base64,") && has("<polygon") && has("Result: EAN-8 54490109"));
  CHECK_THAT(plot, has("a&lt;&amp;&gt;.png"));
  CHECK(shell("rsvg-convert -o " + folder.path("plot.png") + " " + folder.path("plot.svg")).status == 0);
}

TEST_CASE("misreads presents harsh frames to the camera") {
  const Run result = run({"misreads", "--sensor", "camera", "--count", "1", "--config", "standard"});
  CHECK(result.status == 0);
  CHECK_THAT(result.out, has("100 symbols in ") && has("with add-on), 0 wrong"));
}

TEST_CASE("sweep plots the camera's reads against roll and tilt") {
  const ScratchFolder folder;
  const Run result =
      run({"sweep", "--sensor", "camera", "--symbols", "1", "--config", "standard", "-o", folder.path("")});
  CHECK(result.status == 0);
  CHECK_THAT(folder.read("roll.svg"), has("Roll, in degrees"));
  CHECK_THAT(folder.read("tilt.svg"), has("Tilt, which"));
  // Symbols, right results and wrong ones end each line.
  CHECK_THAT(result.out, has("\t1\t1\t0\nroll\t135\t") && has("\t1\t0\t0\ntilt_and_skew\t0\t"));
}

}  // namespace
}  // namespace eanupc
