// The presentations that a camera's measurements are made of. Each depends only on its random numbers.
#pragma once

#include "measure/tally.h"
#include "stimulus/scene.h"

namespace eanupc {

// Shows a random symbol near the middle of the scene, for this many frames. `pose` gives all but its place.
Tally steady_camera_trial(const Subject& subject, Scene scene, Pose pose, int frames, Random& random);

// Shows a random symbol in a random pose, with impairments that run well past what can be read. Most are seen for 3 to
// 6 frames, and one in twenty as a still picture of 30. It is given up if its first visit gives no read.
Tally harsh_camera_trial(const Subject& subject, Random& random);

}  // namespace eanupc
