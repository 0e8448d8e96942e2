// The part of `generate` that makes what a camera would see.
#pragma once

#include "program/command.h"
#include "stimulus/scene.h"
#include "stimulus/synthesiser.h"

namespace eanupc {

struct FrameOptions {
  bool camera = false;
  int width = Scene{}.width;
  int height = Scene{}.height;
  int frames = 8;
  double bar_height = Sheet::kUsualBarHeight;
  Pose pose;
  bool centred = false;  // the pose places the whole label, and not its main symbol
};

void add_frame_options(Command& command, FrameOptions& options);
// Any option of frames, or a name that ends in .y4m, chooses the camera. Throws UsageError.
void complete_frame_options(const Command& command, const std::string& output, FrameOptions& options,
                            const ScanConditions& conditions);

// One frame if `name` ends in .png or .pgm, and otherwise a Y4M video.
void write_frames(std::ostream& stream, const std::string& name, const Symbol& symbol, const FrameOptions& options,
                  const ScanConditions& conditions, std::uint64_t seed);

}  // namespace eanupc
