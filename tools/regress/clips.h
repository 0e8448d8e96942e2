// The camera's part of the regression: random clips for an imager and a decoder.
#pragma once

#include "harness/camera_driver.h"
#include "regress/report.h"
#include "stimulus/random.h"

namespace eanupc {

// Plays one presentation of a few small frames. One in three is clean, and must be read in its place; if it is not,
// this returns why. The others may be impaired or hold only clutter, and come with gaps, stalls, no blanking and bad
// frames.
std::string play_random_clip(CameraDriver& camera, Random& random, Coverage& coverage);

// The clips of one case, in lockstep.
Verdict run_clips(const Regression& regression, std::uint64_t index, const DecoderFactory& make, Coverage& coverage);

}  // namespace eanupc
