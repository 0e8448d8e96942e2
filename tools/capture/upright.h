// Turns a photo as its camera says that it is to be seen.
#pragma once

#include <string_view>

#include "capture/capture.h"

namespace eanupc {

// From the TIFF structure in an EXIF block. It is 1, for upright, if that has none or is damaged.
int exif_orientation(std::string_view tiff);

// The capture must be of an image.
GreyImage upright_picture(const Capture& capture);

}  // namespace eanupc
