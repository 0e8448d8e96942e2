// What the imager reads. Whole frames take long in the RTL, so these run on the models.
#include <algorithm>
#include <cmath>

#include "eanupc/video.h"
#include "support/catch.h"
#include "support/scenes.h"

namespace eanupc {
namespace {

// The third frame is the first to be gathered, and it is played as the fourth begins.
constexpr int kOneVisit = 3;

std::vector<std::string> camera_configs() { return config_names_with(&Parameters::grading); }

Observations seen_in(const std::string& config, const Scene& scene, int frames) {
  return CameraCore(config, EngineKind::kModel).present(scene, frames);
}

TEST_CASE("One visit reads a label at any roll, and says where it lies") {
  const std::string config = GENERATE(from_range(camera_configs()));
  Pose pose{60, -30};
  for (pose.roll = 0; pose.roll < 360; pose.roll += 22.5) {
    CAPTURE(config, pose.roll);
    const Observations seen = seen_in(config, scene_of(symbol(kBook), pose), kOneVisit);
    REQUIRE(symbols_of(seen.results) == Symbols{symbol(kBook)});
    const Place& place = seen.places.front();
    CHECK(place.known);
    CHECK(std::abs(std::remainder(place.degrees() - pose.roll, 360)) < 3);

    // It is on the band of the best read, anywhere up the bars. The decoder's position is good to a few modules.
    const double turn = pose.roll * std::acos(-1) / 180;
    const double right = place.x - (320 + pose.x);
    const double up = 240 + pose.y - place.y;
    CHECK(std::abs(right * std::cos(turn) + up * std::sin(turn)) < 5 * pose.module);
    CHECK(std::abs(up * std::cos(turn) - right * std::sin(turn)) < 37 * pose.module);
  }
}

TEST_CASE("The camera reads every type with every add-on") {
  const std::string config = GENERATE(from_range(camera_configs()));
  Pose pose;
  for (const Symbol& printed : one_of_each()) {
    pose.roll += 47;
    CAPTURE(config, pose.roll);
    CHECK(symbols_of(seen_in(config, scene_of(printed, pose), 5).results) == Symbols{printed});
  }
}

TEST_CASE("The camera reads a label that is pitched or skewed by 45 degrees") {
  const std::string config = GENERATE(from_range(camera_configs()));
  Pose pose;
  pose.module = 3;
  std::tie(pose.tilt, pose.skew) = GENERATE(table<double, double>({{45, 0}, {-45, 0}, {0, 45}, {0, -45}}));
  for (pose.roll = 10; pose.roll < 360; pose.roll += 125) {
    CAPTURE(config, pose.roll, pose.tilt, pose.skew);
    CHECK(symbols_of(seen_in(config, scene_of(symbol(kBook), pose), 8).results) == Symbols{symbol(kBook)});
  }
}

// Its bars then lean, so it has to wait for the visits whose bands slant.
TEST_CASE("The camera reads a label that is both pitched and skewed by 45 degrees") {
  const std::string config = GENERATE(from_range(camera_configs()));
  Pose pose;
  pose.module = 3;
  pose.tilt = 45;
  pose.skew = GENERATE(45, -45);
  for (pose.roll = 10; pose.roll < 360; pose.roll += 125) {
    CAPTURE(config, pose.roll, pose.skew);
    CHECK(symbols_of(seen_in(config, scene_of(symbol(kBook), pose), 16).results) == Symbols{symbol(kBook)});
  }
}

TEST_CASE("The camera reads from 1.5 pixels a module to a label that fills the frame") {
  const std::string config = GENERATE(from_range(camera_configs()));
  const auto [width, height, module, roll] = GENERATE(table<int, int, double, double>(
      {{640, 480, 1.5, 0}, {640, 480, 1.5, 33}, {640, 480, 5.6, 0}, {640, 480, 4.2, 90}, {1920, 1080, 16.5, 180}}));
  CAPTURE(config, width, module, roll);
  const Scene scene = scene_of(symbol(kBook), {0, 0, module, roll}, width, height);
  CHECK(symbols_of(seen_in(config, scene, 6).results) == Symbols{symbol(kBook)});
}

TEST_CASE("The camera follows a label that moves 20 pixels a frame") {
  const std::string config = GENERATE(from_range(camera_configs()));
  Pose pose;
  std::tie(pose.speed_x, pose.speed_y) = GENERATE(table<double, double>({{20, 0}, {0, -20}, {-14.2, 14.2}}));
  for (pose.roll = 0; pose.roll < 180; pose.roll += 50) {
    CAPTURE(config, pose.roll, pose.speed_x, pose.speed_y);
    CHECK(symbols_of(seen_in(config, scene_of(symbol(kBook), pose), kOneVisit).results) == Symbols{symbol(kBook)});
  }
}

TEST_CASE("Eight labels are all read, among stripes and text") {
  const std::string config = GENERATE(from_range(camera_configs()));
  Random random(GENERATE(1, 2));
  Scene scene;
  scene.width = 1000;
  scene.height = 750;
  Symbols printed;
  for (int cell = 0; cell < 12; ++cell) {
    const int row = cell / 4;
    const Pose pose{125.0 + 250 * (cell % 4), 125.0 + 250 * row, 1.8, random.uniform(0, 360)};
    if (cell % 3 == 0) {
      scene.items.push_back({cell % 2 == 0 ? Sheet::stripes(100, 80, random) : Sheet::text(100, 80, random), pose});
    } else {
      printed.push_back(random_symbol(kSymbolTypes.at(cell % 4), 0, random));
      scene.items.push_back({Sheet::label(printed.back()), pose});
    }
  }
  const Symbols read = symbols_of(seen_in(config, scene, kFramesOfStill).results);
  CHECK_THAT(read, Catch::Matchers::UnorderedEquals(printed));
}

TEST_CASE("Bold stripes do not starve a faint label") {
  const std::string config = GENERATE(from_range(camera_configs()));
  Random random(1);
  Scene scene = scene_of(symbol(kBook), {170, 110, 2, 20});
  scene.items[0].sheet = Sheet::label(symbol(kBook), 20);
  scene.items.push_back({Sheet::stripes(140, 220, random), {150, 240, 2, 0}});
  scene.items.push_back({Sheet::stripes(100, 140, random), {480, 110, 2, 80}});
  scene.light = 0.3;
  CHECK(symbols_of(seen_in(config, scene, 10).results) == Symbols{symbol(kBook)});
}

TEST_CASE("Stripes and text alone give no result") {
  const std::string config = GENERATE(from_range(camera_configs()));
  Random random(1);
  Scene scene;
  scene.noise = 0.01;
  scene.add_clutter(12, random);
  const Observations seen = seen_in(config, scene, kFramesOfStill);
  CHECK(seen.regions > 20);
  CHECK(seen.results.empty());
}

// A pixel comes on every clock, and there is no blanking.
TEST_CASE("A live camera reports a label within four frames of its coming into view, and only once") {
  const std::string config = GENERATE(from_range(camera_configs()));
  const Symbol printed = symbol(GENERATE("4006381333931", "9780201379624+51495"));
  Scene scene = scene_of(printed, {-30, 30, 2.5, 40});
  const GreyImage label = frame_of(scene);
  scene.items.clear();
  const GreyImage empty = frame_of(scene);

  Video video(configuration(config).parameters);
  Video::Inputs in;
  in.settings = live_camera_settings();
  std::vector<int> reported_in;
  for (int count = -1; count <= 7; ++count) {
    const GreyImage& frame = count < 1 ? empty : label;
    for (int at = 0; at < frame.width * frame.height; ++at) {
      in.pixel = {true, frame.pixels[at], at == 0, (at + 1) % frame.width == 0};
      video.tick(in);
      if (!video.out().result.valid) continue;
      CHECK(symbol_of(video.out().result) == printed);
      reported_in.push_back(count);
    }
  }
  CAPTURE(config, printed);
  CHECK(reported_in == std::vector{4});
  CHECK(video.out().lost_frame_count == 0);
}

}  // namespace
}  // namespace eanupc
