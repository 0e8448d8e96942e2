// Short ways for a test to make frames and to read them.
#pragma once

#include "harness/camera_driver.h"
#include "stimulus/scene.h"
#include "support/scans.h"

namespace eanupc {

// One label in the middle of a frame. The pose's own x and y are added.
Scene scene_of(const Symbol& printed, Pose pose = {}, int width = 640, int height = 480);
// A small frame, for the RTL: an EAN-8 of 1.6 pixels a module in 176 by 160.
Scene small_scene(double roll = 30);
inline constexpr const char* kSmallLabel = "54490109";

GreyImage frame_of(const Scene& scene);
GreyImage blank_frame(int width, int height);

// An imager before a core in a named configuration, and their driver.
struct CameraCore {
  explicit CameraCore(const std::string& config, EngineKind kind = EngineKind::kBoth);

  // Shows the frames as one presentation.
  const Observations& present(const Scene& scene, int frames);

  std::unique_ptr<Engine<Imager>> imager;
  std::unique_ptr<Engine<Decoder>> decoder;
  CameraDriver driver;
};

}  // namespace eanupc
