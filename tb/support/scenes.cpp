#include "support/scenes.h"

namespace eanupc {

Scene scene_of(const Symbol& printed, Pose pose, int width, int height) {
  Scene scene;
  scene.width = width;
  scene.height = height;
  scene.noise = 0.01;
  pose.x += width / 2.0;
  pose.y += height / 2.0;
  scene.items.push_back({Sheet::label(printed), pose});
  return scene;
}

Scene small_scene(double roll) {
  Pose pose;
  pose.module = 1.6;
  pose.roll = roll;
  return scene_of(symbol(kSmallLabel), pose, 176, 160);
}

GreyImage frame_of(const Scene& scene) {
  Random random(1);
  return SceneCamera(scene).next_frame(random);
}

GreyImage blank_frame(int width, int height) {
  return {width, height, std::vector<std::uint8_t>(static_cast<std::size_t>(width) * height, 200)};
}

CameraCore::CameraCore(const std::string& config, EngineKind kind)
    : imager(make_imager(kind, 1)),
      decoder(make_decoder(kind, configuration(config), 1)),
      driver(*imager, *decoder, configuration(config).parameters, {}) {}

const Observations& CameraCore::present(const Scene& scene, int frames) {
  Random random(1);
  SceneCamera camera(scene);
  for (int frame = 0; frame < frames; ++frame) driver.show(camera.next_frame(random));
  driver.end_presentation();
  return driver.seen();
}

}  // namespace eanupc
