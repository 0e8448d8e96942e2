#include "regress/clips.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "eanupc/video.h"
#include "harness/mismatch.h"
#include "stimulus/scene.h"
#include "stimulus/synthesiser.h"

namespace eanupc {
namespace {

struct Clip {
  Symbol symbol;
  Scene scene;
  Pose pose;
  int frames = 0;
};

Clip clean_clip(Random& random) {
  Clip clip;
  clip.symbol = random_symbol(kSymbolTypes.at(random.integer(0, 3)), 0, random);
  clip.frames = random.integer(4, 5);
  clip.scene.width = random.integer(230, 260);
  clip.scene.height = random.integer(220, 240);
  clip.pose.x = clip.scene.width / 2.0;
  clip.pose.y = clip.scene.height / 2.0;
  clip.pose.module = random.uniform(1.6, 1.8);
  clip.pose.roll = random.uniform(0, 360);
  clip.scene.items.push_back({Sheet::label(clip.symbol), clip.pose});
  return clip;
}

Clip rough_clip(Random& random) {
  constexpr double kWideChance = 0.1;  // for larger tiles
  Clip clip;
  const SymbolType type = kSymbolTypes.at(random.integer(0, 3));
  clip.symbol = random_symbol(type, std::array{0, 2, 5}.at(random.integer(0, 2)), random);
  clip.frames = random.integer(1, 12);
  Scene& scene = clip.scene;
  const bool wide = random.chance(kWideChance);
  scene.width = wide ? random.integer(1000, 4400) : random.integer(kLeastFrameWidth, 260);
  scene.height = wide ? random.integer(60, 70) : random.integer(16, 200);
  scene.blur = random.uniform(0, 1.5);
  scene.contrast = random.uniform(0.03, 0.85);
  scene.noise = random.uniform(0, 0.05) * scene.contrast;
  scene.light = random.uniform(0.3, 2);

  Pose& pose = clip.pose;
  pose.x = random.uniform(0.3, 0.7) * scene.width;
  pose.y = random.uniform(0.3, 0.7) * scene.height;
  pose.module = random.uniform(1, wide ? 20 : 2);
  pose.roll = wide ? 0 : random.uniform(0, 360);
  pose.tilt = random.uniform(-40, 40);
  pose.skew = random.uniform(-40, 40);
  pose.speed_x = random.uniform(-10, 10);
  if (random.chance(0.8)) scene.items.push_back({Sheet::label(clip.symbol), pose});
  scene.add_clutter(random.integer(0, 3), random);
  return clip;
}

std::string fault_in_clean(const Clip& clip, const Observations& seen, std::size_t first) {
  const std::string printed = to_string(clip.symbol);
  if (seen.results.size() != first + 1) return fmt::format("{} gave {} results", printed, seen.results.size() - first);
  if (const Symbol read = symbol_of(seen.results.back()); read != clip.symbol)
    return fmt::format("{} was read as {}", printed, to_string(read));

  const Place& place = seen.places.back();
  const double off = std::hypot(place.x - clip.pose.x, place.y - clip.pose.y) / clip.pose.module;
  const double turn = std::abs(std::remainder(place.degrees() - clip.pose.roll, 360));
  if (place.known && off < Sheet::kUsualBarHeight / 2 + 4 && turn < 5) return "";
  return fmt::format("{} was placed {:.0f} modules and {:.0f} degrees off", printed, off, turn);
}

// Feeds frames as a poor source might.
class RoughSource {
 public:
  RoughSource(CameraDriver& camera, Random& random) : camera_(camera), random_(random) {
    gap_chance_ = random.chance(0.3) ? 0.3 : 0;
    stall_chance_ = random.chance(0.3) ? 0.001 : 0;
    blanking_ = random.chance(0.5);
  }

  void show(const GreyImage& frame, bool ends_presentation) {
    constexpr double kChanceOfEachFault = 0.05;
    const int pixels = frame.width * frame.height;
    const int first = random_.chance(kChanceOfEachFault) ? random_.integer(1, pixels - 1) : 0;
    const int last = random_.chance(kChanceOfEachFault) ? random_.integer(first, pixels - 1) : pixels - 1;
    const int wrong_mark = random_.chance(kChanceOfEachFault) ? random_.integer(0, pixels - 1) : -1;
    const bool enable = !random_.chance(kChanceOfEachFault);

    ++camera_.seen().frames;
    for (int at = first; at <= last; ++at) {
      while (random_.chance(gap_chance_)) tick(junk());
      const bool ends_line = (at % frame.width == frame.width - 1) != (at == wrong_mark);
      tick({true, frame.pixels[at], at == 0, ends_line, ends_presentation && at == last, enable});
      if (at == 0 && blanking_) settle();
    }
  }

  void settle() {
    camera_.result_ready = true;
    camera_.settle();
  }

 private:
  // Nothing counts without its valid.
  Pixel junk() {
    const std::uint64_t bits = random_.bits();
    return {false,
            static_cast<std::uint8_t>(bits),
            (bits & 0x100) != 0,
            (bits & 0x200) != 0,
            (bits & 0x400) != 0,
            (bits & 0x800) != 0};
  }

  void tick(const Pixel& pixel) {
    if (random_.chance(stall_chance_)) camera_.result_ready = !camera_.result_ready;
    camera_.tick(pixel);
  }

  CameraDriver& camera_;
  Random& random_;
  double gap_chance_;
  double stall_chance_;
  bool blanking_;
};

void note_clips(Coverage& coverage, const Observations& seen) {
  constexpr std::array<const char*, LostFrame::kKinds> kCauses{"cut short", "uneven", "bad size", "late"};
  coverage["stimulus"]["frames"] += seen.frames;
  coverage["stimulus"]["samples"] += seen.samples;
  coverage["imager"]["regions"] += seen.regions;
  coverage["imager"]["reads"] += seen.reads.size();
  coverage["results"]["numbers"] += seen.results.size();
  coverage["results"]["no-reads"] += seen.no_reads;
  for (std::size_t bit = 0; bit < kCauses.size(); ++bit)
    coverage["lost frames"][kCauses.at(bit)] += seen.lost_frames.at(bit);
}

}  // namespace

std::string play_random_clip(CameraDriver& camera, Random& random, Coverage& coverage) {
  const bool clean = random.chance(1.0 / 3);
  const Clip clip = clean ? clean_clip(random) : rough_clip(random);
  ++coverage["clips"][clean ? "clean" : "rough"];
  SceneCamera scene(clip.scene);
  if (clean) {
    const std::size_t earlier_results = camera.seen().results.size();
    for (int frame = 0; frame < clip.frames; ++frame) camera.show(scene.next_frame(random));
    camera.end_presentation();
    return fault_in_clean(clip, camera.seen(), earlier_results);
  }
  RoughSource source(camera, random);
  for (int frame = 1; frame <= clip.frames; ++frame) {
    const GreyImage image = scene.next_frame(random);
    source.show(image, frame == clip.frames || random.chance(0.05));
  }
  source.settle();
  return "";
}

Verdict run_clips(const Regression& regression, std::uint64_t index, const DecoderFactory& make,
                  Coverage& coverage) try {
  std::vector<Configuration> cores;
  std::copy_if(configurations().begin(), configurations().end(), std::back_inserter(cores),
               [&](const Configuration& each) {
                 return regression.config.empty() ? takes_camera(each.parameters) : each.name == regression.config;
               });
  const Configuration& core = cores.at(index % cores.size());
  coverage["configurations"][std::string(core.name)] += regression.scans_in(index);

  Random random(regression.seed, index);
  const auto imager = make_imager(EngineKind::kBoth, random.bits());
  const auto decoder = make(EngineKind::kBoth, core, random.bits());
  CameraDriver camera(*imager, *decoder, core.parameters, {});
  for (int clip = 0; clip < regression.scans_in(index); ++clip) {
    if (std::string fault = play_random_clip(camera, random, coverage); !fault.empty())
      return {std::move(fault), false};
  }
  note_clips(coverage, camera.seen());
  return {};
} catch (const Mismatch& mismatch) {
  return {mismatch.what(), true};
} catch (const BrokenContract& broken) {
  return {broken.what(), false};
}

}  // namespace eanupc
