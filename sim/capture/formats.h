// The reader of each format, behind parse_capture().
#pragma once

#include "capture/capture.h"

namespace eanupc {

Capture parse_png(std::string_view bytes);
Capture parse_jpeg(std::string_view bytes);
Capture parse_pgm(std::string_view bytes);
Capture parse_number_list(std::string_view bytes);

// Refuses an image that is empty or past the limits, before memory is taken for it.
void check_image_size(std::size_t width, std::size_t height);

}  // namespace eanupc
