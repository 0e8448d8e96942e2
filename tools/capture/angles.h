#pragma once

#include "capture/capture.h"

namespace eanupc {

// The scans that a counter scanner would make of an image: lines one pixel apart, in `angles` evenly
// spread directions, starting with its rows. Throws FileError if there would be too many.
Scans scan_at_angles(const Scans& image, int angles);

}  // namespace eanupc
