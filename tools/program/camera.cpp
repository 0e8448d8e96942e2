#include "program/camera.h"

#include <algorithm>

#include "capture/upright.h"

namespace eanupc {
namespace {

constexpr int kTileSide = 16;  // the imager needs one tile
// A lower picture has fewer scans than a vote usually takes, and the camera must not make up for that.
constexpr int kLeastRows = 3;

}  // namespace

bool suits_camera(const Capture& capture) {
  if (!capture.findings().image) return false;
  const auto [least, most] = std::minmax({capture.scan_count(), capture.scan_length(0)});
  return least >= kLeastRows && most >= kTileSide && most <= kMostFrameSide;
}

CameraPicture picture_for_camera(const Capture& capture) {
  if (!capture.findings().image) throw FileError("holds scans and not a picture, so it needs --sensor line");
  GreyImage upright = upright_picture(capture);
  if (upright.height < kLeastRows || upright.height >= kTileSide) return {std::move(upright), 1};

  const int repeats = (kTileSide + upright.height - 1) / upright.height;
  GreyImage frame{upright.width, upright.height * repeats, {}};
  for (int row = 0; row < frame.height; ++row) {
    const auto first = upright.pixels.begin() + static_cast<std::ptrdiff_t>(row / repeats) * upright.width;
    frame.pixels.insert(frame.pixels.end(), first, first + upright.width);
  }
  return {std::move(frame), repeats};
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
