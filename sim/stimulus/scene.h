// Makes the frames that a camera would see.
#pragma once

#include <vector>

#include "stimulus/grey_image.h"
#include "stimulus/sheet.h"

namespace eanupc {

// Where a sheet lies before the camera. Lengths are in pixels, and angles in degrees.
struct Pose {
  double x = 0;  // of its middle
  double y = 0;
  double module = 2.5;  // as it would be seen square on
  double roll = 0;      // anticlockwise
  double tilt = 0;      // about the line across the bars, which makes them shorter
  double skew = 0;      // then about the upright of the untilted label, which makes them narrower
  double speed_x = 0;   // in pixels a frame
  double speed_y = 0;
};

// Moves a pose so that the middle of the whole paper, with any add-on, lies where that of its main symbol did.
Pose centred_on_paper(Pose pose, const Sheet& sheet);

struct Scene {
  struct Item {
    Sheet sheet;
    Pose pose;
  };

  // Stripes and text by turns, behind what is already there.
  void add_clutter(int count, Random& random);

  int width = 640;
  int height = 480;
  std::vector<Item> items;  // later ones cover earlier ones
  double blur = 0.5;        // the deviation of the lens's spot, in pixels
  // These are fractions of full scale.
  double noise = 0;
  double contrast = 0.8;  // paper less ink, in full light
  double light = 1;       // at the frame's right edge, over that at its left
};

class SceneCamera {
 public:
  explicit SceneCamera(Scene scene);

  // Each has fresh noise.
  GreyImage next_frame(Random& random);

 private:
  Scene scene_;
  int frames_ = 0;
  bool moves_ = false;
  std::vector<float> levels_;  // of the last frame, before its noise
};

}  // namespace eanupc
