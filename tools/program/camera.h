// Brings pictures and videos to the imager.
#pragma once

#include "harness/camera_driver.h"
#include "program/files.h"

namespace eanupc {

// It is an image, of a size that the imager takes.
bool suits_camera(const Capture& capture);

struct CameraPicture {
  GreyImage frame;  // upright
  int row_repeats;  // a strip that is too low for the imager has each row this many times
};

// Throws FileError if it is no image.
CameraPicture picture_for_camera(const Capture& capture);

// Each of these is one presentation. `label` is for the progress line.
void show_still(const GreyImage& picture, int frames, FrameFeeder& camera, Progress& progress, std::string_view label);
// If the video turns out to be damaged, what its good frames give is printed before that is thrown.
void show_video(Y4mReader& video, FrameFeeder& camera, const FramePrinter& print);

}  // namespace eanupc
