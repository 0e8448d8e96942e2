#include "measure/camera_trials.h"

#include <algorithm>

#include "eanupc/symbology/layout.h"
#include "harness/camera_driver.h"
#include "measure/trials.h"

namespace eanupc {
namespace {

// Makes the next frame, given what the core has seen so far. None ends the presentation.
using FrameSource = std::function<const GreyImage*(const Observations& seen)>;

Tally present_frames(const Subject& subject, const Symbol& printed, const Scene& scene, const FrameSource& source) {
  const ImagerParameters parameters{std::max(scene.width, 128), std::max(scene.height, 128)};
  EngineOf<Imager, Imager> imager(parameters);
  const Parameters& core = configuration(subject.config).parameters;
  EngineOf<Decoder, Decoder> decoder(core);
  CameraDriver camera(imager, decoder, core, subject.settings);
  while (const GreyImage* frame = source(camera.seen())) camera.show(*frame);
  camera.end_presentation();

  // The last region that is found is not visited.
  const auto visits = static_cast<int>(camera.seen().frames) - 2;
  Tally tally;
  tally.add(printed, camera.seen(), visits * parameters.bands);
  return tally;
}

// The whole of the paper, with any add-on, passes near the middle of the scene half-way through.
void put_in_middle(Scene& scene, Sheet sheet, Pose pose, int frames, Random& random) {
  pose.x = (scene.width - pose.speed_x * frames) / 2;
  pose.y = (scene.height - pose.speed_y * frames) / 2;
  pose = centred_on_paper(pose, sheet);
  pose.x += random.uniform(-8, 8);
  pose.y += random.uniform(-8, 8);
  scene.items.push_back({std::move(sheet), pose});
}

}  // namespace

Tally steady_camera_trial(const Subject& subject, Scene scene, Pose pose, int frames, Random& random) {
  const Symbol printed = any_symbol(random);
  put_in_middle(scene, Sheet::label(printed), pose, frames, random);
  SceneCamera camera(scene);
  GreyImage frame;
  return present_frames(subject, printed, scene, [&](const Observations& seen) {
    return static_cast<int>(seen.frames) < frames ? &(frame = camera.next_frame(random)) : nullptr;
  });
}

Tally harsh_camera_trial(const Subject& subject, Random& random) {
  const auto maybe = [&](double chance, double& value, double low, double high) {
    if (random.chance(chance)) value = random.uniform(low, high);
  };
  const Symbol printed = any_symbol(random);
  const bool still = random.chance(0.05);
  const int frames = still ? kFramesOfStill : random.integer(3, 6);

  Pose pose;
  pose.module = random.uniform(1.3, 3);
  pose.roll = random.uniform(0, 360);
  maybe(0.4, pose.tilt, -50, 50);
  maybe(0.4, pose.skew, -50, 50);
  maybe(still ? 0 : 0.1, pose.speed_x, -20, 20);
  double ink = 0;
  maybe(0.5, ink, -0.7, 0.7);
  const double bar_height = random.uniform(20, Sheet::kUsualBarHeight);
  Sheet sheet = Sheet::label(printed, bar_height, ink, random.integer(7, kWidestAddonGap));

  // The frame is about as large as the label is long, so its edge cuts some labels off.
  Scene scene;
  scene.width = scene.height = static_cast<int>(pose.module * (sheet.right - sheet.left) * random.uniform(0.9, 1.2));
  scene.blur = pose.module * random.uniform(0, 0.8);
  scene.contrast = random.uniform(0.1, 0.8);
  maybe(0.5, scene.noise, 0, 0.15 * scene.contrast);
  maybe(0.5, scene.light, 0.2, 1);
  put_in_middle(scene, std::move(sheet), pose, frames, random);
  if (random.chance(0.2)) scene.add_clutter(3, random);

  SceneCamera camera(scene);
  GreyImage frame;
  return present_frames(subject, printed, scene, [&](const Observations& seen) -> const GreyImage* {
    constexpr std::uint64_t kFirstVisitPlayed = 4;
    if (static_cast<int>(seen.frames) == frames || (seen.frames == kFirstVisitPlayed && seen.reads.empty()))
      return nullptr;
    if (!still || seen.frames == 0) frame = camera.next_frame(random);
    return &frame;
  });
}

}  // namespace eanupc
