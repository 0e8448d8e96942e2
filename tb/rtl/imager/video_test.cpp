// eanupc_video in lockstep with its model.
#include "eanupc/video.h"

#include "Vvideo.h"
#include "eanupc/video_port_lists.h"
#include "harness/instance.h"
#include "harness/ports.h"
#include "regress/scenario.h"
#include "support/catch.h"
#include "support/scenes.h"

namespace eanupc {
namespace {

class VideoBench {
 public:
  VideoBench() {
    in.reset = true;
    tick({});
    in.reset = false;
  }

  void tick(const Pixel& pixel) {
    in.pixel = pixel;
    if (model_.out().result.valid && in.result_ready) beats.push_back(beat());
    drive();
    model_.tick(in);
    compare();
  }

  // With blanking after it.
  void show(const GreyImage& frame, bool last = false) {
    const int pixels = frame.width * frame.height;
    for (int at = 0; at < pixels; ++at)
      tick({true, frame.pixels[at], at == 0, (at + 1) % frame.width == 0, last && at == pixels - 1});
    for (int clock = 0; clock < (last ? 50'000 : 10'000); ++clock) tick({});
  }

  [[nodiscard]] const Vvideo& top() const { return *top_; }

  Video::Inputs in;
  std::vector<std::array<std::uint32_t, 8>> beats;

 private:
  void drive() {
    Vvideo& top = *top_;
    const auto visit = [](const char*, auto& port, auto field) { port = field; };
    EANUPC_PIN(aresetn, !in.reset);
    EANUPC_VIDEO_INPUTS(in)
    for (const int level : {0, 1}) {
      top_->aclk = level;
      top_->eval();
    }
  }

  void compare() const {
    const Video::Outputs& out = model_.out();
    const Vvideo& top = *top_;
    const auto visit = [](const char* port, std::uint64_t in_rtl, auto field) {
      const auto in_model = static_cast<std::uint64_t>(field);
      if (in_rtl != in_model) FAIL(port << " is " << in_rtl << " in the RTL, and " << in_model << " in the model");
    };
    EANUPC_VIDEO_OUTPUTS(out)
    if (beat() != beat_of(out.result, out.place)) FAIL("m_axis_tdata differs");
  }

  [[nodiscard]] std::array<std::uint32_t, 8> beat() const {
    std::array<std::uint32_t, 8> words{};
    std::copy_n(top_->m_axis_tdata.data(), words.size(), words.begin());
    return words;
  }

  std::shared_ptr<Vvideo> top_ = in_random_state<Vvideo>(1);
  Video model_{configuration("standard").parameters};
};

TEST_CASE("eanupc_video holds a result and its place until it is taken, and never stalls a pixel") {
  VideoBench bench;
  bench.in.result_ready = false;
  const GreyImage frame = frame_of(small_scene(90));
  for (int count = 1; count <= 4; ++count) bench.show(frame, count == 4);
  CHECK(bench.top().s_axis_tready == 1);
  CHECK(bench.top().m_axis_tvalid == 1);

  bench.in.result_ready = true;
  for (int clock = 0; clock < 300; ++clock) bench.tick({});
  CHECK(bench.top().busy_o == 0);
  REQUIRE(bench.beats.size() == 1);
  const auto& words = bench.beats.front();
  CHECK(words[1] == 0x54490109);
  CHECK((words[6] & 0xFFFF) == Approx(88).margin(56));
  CHECK((words[6] >> 16) == Approx(80).margin(8));
  CHECK(words[7] == Approx(0x100 + 64).margin(1));
}

TEST_CASE("eanupc_video ends a presentation that read nothing with a no-read, which has no place") {
  VideoBench bench;
  Scene empty = small_scene();
  empty.items.clear();
  bench.show(frame_of(empty), true);
  REQUIRE(bench.beats.size() == 1);
  CHECK((bench.beats.front()[0] & 3) == 3);
  CHECK(bench.beats.front()[7] == 0);
}

// Four frames of a label that just fits, as one presentation.
void present_strip(VideoBench& bench, const Symbol& printed, double roll = 0) {
  Scene scene = scene_of(printed, {0, 0, 1.8, roll}, 320, 48);
  Scene::Item& label = scene.items.front();
  label.pose = centred_on_paper(label.pose, label.sheet);
  const GreyImage frame = frame_of(scene);
  for (int count = 1; count <= 4; ++count) bench.show(frame, count == 4);
}

TEST_CASE("eanupc_video puts each digit and the add-on in their places in a beat") {
  VideoBench bench;
  // Between them, sevens and eights set every bit of a digit.
  present_strip(bench, symbol("7777777777772+77777"));
  present_strip(bench, symbol("8888888888888+88888"), 180);
  present_strip(bench, symbol("upce:123455+12"));
  present_strip(bench, symbol("54490109"));
  using Words = std::array<std::uint32_t, 3>;
  std::vector<Words> numbers;
  numbers.reserve(bench.beats.size());
  for (const auto& beat : bench.beats) numbers.push_back({beat[1], beat[2], beat[3]});
  CHECK(numbers == std::vector<Words>{{0x77777772, 0x77777, 0x2077777},
                                      {0x88888888, 0x88888, 0x2088888},
                                      {0x45000058, 0x00123, 0x1012000},
                                      {0x54490109, 0, 0}});
}

TEST_CASE("eanupc_video follows its model under any settings") {
  VideoBench bench;
  Random random(1);
  const Symbols printed = one_of_each();
  for (std::size_t index = 0; index < 16; ++index) {
    Settings& settings = bench.in.settings;
    settings = random_settings(random);
    if (index % 4 == 2) {
      settings.timeout_samples = 0xFFFFFF;
      settings.same_symbol_time = 0xFFFF;
    }
    present_strip(bench, printed.at(index % printed.size()), random.integer(-5, 5));
  }
  const auto has_number = [](const auto& beat) { return (beat[0] & 3) == 1; };
  CHECK(std::count_if(bench.beats.begin(), bench.beats.end(), has_number) >= 4);
}

TEST_CASE("While a result of the last presentation waits on eanupc_video, later frames are counted as lost") {
  VideoBench bench;
  bench.in.result_ready = false;
  for (int presentation = 0; presentation < 5; ++presentation) bench.show(blank_frame(48, 16), true);
  CHECK(bench.top().dropped_count_o == 0);
  CHECK(bench.top().lost_frame_count_o == 3);  // the second is gathered, and waits to be played
}

TEST_CASE("eanupc_video counts lost frames up to 65,535, until a reset") {
  VideoBench bench;
  for (int frame = 0; frame < 70'000; ++frame) bench.tick({true, 0, true});
  CHECK(bench.top().lost_frame_count_o == 65'535);
  bench.in.reset = true;
  bench.tick({});
  CHECK(bench.top().lost_frame_count_o == 0);
}

}  // namespace
}  // namespace eanupc
