// eanupc_video in lockstep with its model.
#include "eanupc/video.h"

#include "Vvideo.h"
#include "eanupc/video_port_lists.h"
#include "harness/instance.h"
#include "harness/ports.h"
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

}  // namespace
}  // namespace eanupc
