// eanupc_imager in lockstep with its model.
#include <fmt/format.h>

#include <set>

#include "Vleast_imager.h"
#include "Vwide_imager.h"
#include "common/shell_quoting.h"
#include "regress/clips.h"
#include "support/benches.h"
#include "support/catch.h"
#include "support/scenes.h"
#include "support/shell.h"

namespace eanupc {
namespace {

constexpr ImagerParameters kLeast{200, 170, 4, 512, 300};
constexpr ImagerParameters kWide{1920, 1080, 32, 2048};

// The decoder is the model alone, as other tests hold it to its RTL.
template <class Top>
struct ImagerBench {
  explicit ImagerBench(const ImagerParameters& parameters) : imager(Imager(parameters), 1) {}

  EngineOf<Imager, Lockstep<Top, ImagerPorts>> imager;
  EngineOf<Decoder, Decoder> decoder{configuration("standard").parameters};
  CameraDriver driver{imager, decoder, configuration("standard").parameters, {}};
};

// Keeps what an imager gives out.
class Listener final : public Engine<Imager> {
 public:
  explicit Listener(EngineKind kind) : imager_(make_imager(kind, 1)) {}

  const Imager::Outputs& tick(const Imager::Inputs& in) override {
    const Imager::Outputs& out = imager_->tick(in);
    if (out.sample.valid) scan_.push_back(out.sample.level);
    if (out.sample.valid && out.sample.end_of_scan) scans.push_back(std::exchange(scan_, {}));
    return out;
  }
  Imager* unwatched_model() override { return imager_->unwatched_model(); }

  std::vector<std::vector<Level>> scans;

 private:
  std::unique_ptr<Engine<Imager>> imager_;
  std::vector<Level> scan_;
};

// Gives the pixels from `first` up to `end`, with their marks.
void feed(CameraDriver& camera, const GreyImage& frame, int first, int end, int idle_clocks = 0) {
  for (int at = first; at < end; ++at) {
    camera.tick({true, frame.pixels[at], at == 0, at % frame.width == frame.width - 1});
    if (at == 0) camera.settle();
    for (int clock = 0; clock < idle_clocks; ++clock) camera.tick({});
  }
}

template <class Top>
void play_clips(const ImagerParameters& parameters) {
  ImagerBench<Top> bench(parameters);
  Random random(parameters.bands);
  Coverage coverage;
  // What a clip should give is for the usual parameters, so here only the lockstep judges it.
  for (int clip = 0; clip < 8; ++clip) play_random_clip(bench.driver, random, coverage);
  const GreyImage frame = frame_of(small_scene());
  for (int count = 0; count < 5; ++count) bench.driver.show(frame);
  bench.driver.end_presentation();
  REQUIRE_FALSE(bench.driver.seen().results.empty());
  CHECK(symbol_of(bench.driver.seen().results.back()) == symbol(kSmallLabel));
}

TEST_CASE("An imager with the fewest and shortest bands matches its model, and reads") {
  play_clips<Vleast_imager>(kLeast);
}

TEST_CASE("An imager with the most and longest bands matches its model, and reads") { play_clips<Vwide_imager>(kWide); }

TEST_CASE("A result has its place after any number of frames, unless its best read is over 60 frames old") {
  ImagerBench<Vleast_imager> bench(kLeast);
  const auto show = [&bench](const std::string& number, int frames) {
    const GreyImage frame = frame_of(scene_of(symbol(number), {0, 0, 1.6}, 176, 160));
    for (int count = 0; count < frames; ++count) bench.driver.show(frame);
  };
  show("upce:123455", 8);  // it waits for an add-on, to the end
  show("96385074", 66);
  show("54490109", 8);
  bench.driver.end_presentation();
  const Observations& seen = bench.driver.seen();
  REQUIRE(symbols_of(seen.results) == Symbols{symbol("96385074"), symbol("54490109"), symbol("upce:123455")});
  CHECK(seen.places.at(1).known);
  CHECK_FALSE(seen.places.at(2).known);
}

TEST_CASE("The largest imager matches its model with each size of tile, and finds a label at the far end of a frame") {
  struct Shot {
    int width, height;
    Pose pose;  // from the middle
  };
  const auto imager = make_imager(EngineKind::kBoth, 1);
  EngineOf<Decoder, Decoder> decoder{configuration("standard").parameters};
  CameraDriver camera(*imager, decoder, configuration("standard").parameters, {});
  for (const Shot& shot : {Shot{4400, 256, {1980, 0, 4.5, 185}}, Shot{112, 4400, {0, 2060, 2.5, 92}},
                           Shot{2000, 192, {820, 0, 3.5, 350}}, Shot{176, 160, {0, 0, 1.6, 30}}}) {
    CAPTURE(shot.width, shot.height);
    const GreyImage frame = frame_of(scene_of(symbol(kSmallLabel), shot.pose, shot.width, shot.height));
    for (int count = 0; count < 3; ++count) camera.show(frame);
    camera.end_presentation();
    const Observations seen = std::exchange(camera.seen(), {});
    REQUIRE(symbols_of(seen.results) == Symbols{symbol(kSmallLabel)});
    const Place& place = seen.places.at(0);
    // It may be anywhere up the bars.
    CHECK(place.x == Approx(shot.width / 2.0 + shot.pose.x).margin(30 * shot.pose.module));
    CHECK(place.y == Approx(shot.height / 2.0 + shot.pose.y).margin(30 * shot.pose.module));
  }
}

TEST_CASE("A bad frame is dropped and counted, and the next good ones are read") {
  ImagerBench<Vleast_imager> bench(kLeast);
  CameraDriver& camera = bench.driver;
  const GreyImage frame = frame_of(small_scene());
  const int pixels = frame.width * frame.height;
  camera.show(frame);

  unsigned cause = LostFrame::kCutShort;
  SECTION("it stops within a line") { feed(camera, frame, 0, pixels - 5); }
  SECTION("it stops a line early") { feed(camera, frame, 0, pixels - frame.width); }
  SECTION("a line is short") {
    cause = LostFrame::kUneven;
    feed(camera, frame, 0, 1000);
    feed(camera, frame, 1001, pixels);
  }
  SECTION("a line is long") {
    cause = LostFrame::kUneven;
    feed(camera, frame, 0, 1000);
    feed(camera, frame, 999, pixels);
  }
  SECTION("its size is out of range") {
    cause = LostFrame::kBadSize;
    const auto [width, height] = GENERATE(table<int, int>({{201, 100}, {100, 171}, {47, 100}, {100, 15}}));
    camera.show(blank_frame(width, height));
  }

  for (int count = 0; count < 5; ++count) camera.show(frame);
  camera.end_presentation();
  CHECK(camera.seen().lost(cause) == 1);
  CHECK(bench.imager.tick({}).lost_frame_count == 1);
  CHECK(symbols_of(camera.seen().results) == Symbols{symbol(kSmallLabel)});
}

TEST_CASE("The imager counts lost frames up to 65,535, until a reset") {
  ImagerBench<Vleast_imager> bench(kLeast);
  Imager::Inputs in;
  in.pixel = {true, 0, true};
  for (int frame = 0; frame < 70'000; ++frame) bench.imager.tick(in);
  CHECK(bench.imager.tick({}).lost_frame_count == 65'535);
  in.reset = true;
  CHECK(bench.imager.tick(in).lost_frame_count == 0);
}

TEST_CASE("A result is located with its scan numbered in the thousands") {
  ImagerBench<Vwide_imager> bench(kWide);
  const GreyImage stripes = frame_of(scene_of(symbol(kBook), {0, 0, 2}, 48, 48));
  for (int count = 0; count < 70; ++count) bench.driver.show(stripes);
  // It is large, so the decoder's position and module size are too.
  const GreyImage frame = frame_of(scene_of(symbol(kSmallLabel), {90, 0, 8, 180}, 900, 96));
  for (int count = 0; count < 4; ++count) bench.driver.show(frame);
  bench.driver.end_presentation();
  const Observations& seen = bench.driver.seen();
  REQUIRE(symbols_of(seen.results) == Symbols{symbol(kSmallLabel)});
  CHECK(seen.results.front().scan > 2'048);
  CHECK(seen.places.at(0).x == Approx(450 + 90).margin(40));
}

TEST_CASE("Frames at the limits of size are taken") {
  ImagerBench<Vleast_imager> bench(kLeast);
  for (const GreyImage& frame : {blank_frame(200, 170), blank_frame(48, 16), blank_frame(49, 170)})
    bench.driver.show(frame);
  bench.driver.end_presentation();
  CHECK(bench.imager.tick({}).lost_frame_count == 0);
}

TEST_CASE("After a reset at any point, the imager reads as a new one") {
  ImagerBench<Vleast_imager> bench(kLeast);
  const GreyImage frame = frame_of(small_scene());
  Random random(1);
  for (int frames = 0; frames < 5; ++frames) {
    for (int count = 0; count < frames; ++count) bench.driver.show(frame);
    // The search and the player are at work for the first few thousand clocks of a frame.
    const int end = random.integer(1, 3000);
    for (int at = 0; at < end; ++at) bench.driver.tick({true, frame.pixels[at], at == 0, (at + 1) % frame.width == 0});
    bench.imager.tick({true, {}, false, {}, false});
    bench.decoder.tick({true, {}, {}, false});

    CameraDriver fresh(bench.imager, bench.decoder, configuration("standard").parameters, {});
    for (int count = 0; count < 5; ++count) fresh.show(frame);
    fresh.end_presentation();
    CHECK(symbols_of(fresh.seen().results) == Symbols{symbol(kSmallLabel)});
  }
}

std::vector<std::vector<Level>> scans_from(EngineKind kind, int frames, int idle_clocks) {
  Listener imager(kind);
  EngineOf<Decoder, Decoder> decoder(configuration("full").parameters);
  CameraDriver camera(imager, decoder, configuration("full").parameters, {});
  const GreyImage frame = frame_of(small_scene());
  for (int count = 0; count < frames; ++count) {
    if (idle_clocks == 0) {
      camera.show(frame);
    } else {
      feed(camera, frame, 0, frame.width * frame.height, idle_clocks);
    }
  }
  camera.end_presentation();
  return imager.scans;
}

TEST_CASE("Neither idle clocks nor the model's short cuts change a scan") {
  const auto scans = scans_from(EngineKind::kRtl, 5, 0);
  CHECK(scans.size() >= 3 * 16);
  CHECK((scans_from(EngineKind::kBoth, 5, 2) == scans));
  CHECK((scans_from(EngineKind::kModel, 5, 0) == scans));
}

TEST_CASE("No scan of a still picture is like another") {
  std::set<std::vector<Level>> different;
  std::size_t with_bars = 0;
  for (const std::vector<Level>& scan : scans_from(EngineKind::kModel, kFramesOfStill, 0)) {
    if (*std::max_element(scan.begin(), scan.end()) == 0) continue;
    ++with_bars;
    different.insert(scan);
  }
  CHECK(with_bars > 200);
  CHECK(different.size() == with_bars);
}

TEST_CASE("An imager's parameter out of range is refused by name, in RTL and model") {
  using Field = int ImagerParameters::*;
  const auto [name, field, value] = GENERATE(table<std::string, Field, int>({
      {"MAX_WIDTH", &ImagerParameters::max_width, 127},
      {"MAX_WIDTH", &ImagerParameters::max_width, 8193},
      {"MAX_HEIGHT", &ImagerParameters::max_height, 127},
      {"MAX_HEIGHT", &ImagerParameters::max_height, 8193},
      {"BANDS", &ImagerParameters::bands, 12},
      {"BINS", &ImagerParameters::bins, 256},
      {"SCAN_PAUSE", &ImagerParameters::scan_pause, 1'000'001},
  }));
  ImagerParameters parameters;
  parameters.*field = value;
  CHECK_THROWS_WITH(Imager(parameters), has(name + " must be"));
  const ShellResult built =
      shell(fmt::format("cd {}/rtl && iverilog -g2005 -f eanupc.f -t null -s eanupc_imager -Peanupc_imager.{}={}",
                        shell_quoted(EANUPC_SOURCE_DIR), name, value));
  CHECK(built.status != 0);
  CHECK_THAT(built.output, has("eanupc_" + name + "_must_be"));
}

}  // namespace
}  // namespace eanupc
