#include "program/camera.h"

#include <algorithm>

#include "capture/upright.h"

namespace eanupc {

bool suits_camera(const Capture& capture) {
  if (!capture.findings().image) return false;
  const auto [least, most] = std::minmax({capture.scan_count(), capture.scan_length(0)});
  return least >= 16 && most <= kMostFrameSide;
}

GreyImage picture_for_camera(const Capture& capture) {
  if (!capture.findings().image) throw FileError("holds scans and not a picture, so it needs --sensor line");
  return upright_picture(capture);
}

void show_still(const GreyImage& picture, int frames, FrameFeeder& camera, Progress& progress, std::string_view label) {
  for (int frame = 0; frame < frames && camera.seen().lost(LostFrame::kBadSize) == 0; ++frame) {
    progress.show(label, frame, frames);
    camera.show(picture);
  }
  camera.end_presentation();
}

void show_video(Y4mReader& video, FrameFeeder& camera, const FramePrinter& print) {
  const auto finish = [&] {
    camera.end_presentation();
    print(camera.seen());
  };
  try {
    for (GreyImage frame; video.read(frame); print(camera.seen())) camera.show(frame);
  } catch (const FileError&) {
    finish();
    throw;
  }
  finish();
}

}  // namespace eanupc
