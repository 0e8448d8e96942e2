#pragma once

#include <string>

#include "harness/driver.h"
#include "stimulus/grey_image.h"

namespace eanupc {

// An SVG of a still picture, with the regions that the imager visited, its bands and the results.
// `seen` is what the picture gave. The visits are worked out again, on the model.
std::string plot_camera(const GreyImage& picture, const Observations& seen, const std::string& title,
                        const std::string& summary);

}  // namespace eanupc
