#include "measure/sweeps.h"

#include "measure/camera_trials.h"
#include "measure/trials.h"

namespace eanupc {
namespace {

constexpr double kUsualBlur = 0.25;  // modules
constexpr double kUsualNoise = 0.01;
constexpr const char* kBlurLabel = "Blur: deviation of the spot, in modules";

std::vector<Sweep> line_sweeps(const Subject& subject) {
  const auto varying = [&](double ScanConditions::*condition) {
    return [subject, condition](double value, Random& random) {
      ScanConditions conditions;
      conditions.pitch = configuration(subject.config).parameters.is_binary() ? 8 : 4;
      conditions.blur = kUsualBlur;
      conditions.noise = kUsualNoise;
      conditions.*condition = value;
      return steady_trial(subject, conditions, kSweptLooks, random);
    };
  };
  return {
      {"blur",
       kBlurLabel,
       {0, 0.2, 0.3, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9, 1, 1.1},
       varying(&ScanConditions::blur)},
      {"noise",
       "Noise: deviation, as a share of full scale",
       {0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.1},
       varying(&ScanConditions::noise)},
      {"ink",
       "Ink spread: growth of each bar, in modules",
       {-0.85, -0.75, -0.65, -0.55, -0.45, -0.25, 0, 0.25, 0.45, 0.55, 0.65, 0.75, 0.85},
       varying(&ScanConditions::ink)},
      {"pitch",
       "Samples a module",
       {1, 1.2, 1.4, 1.6, 2, 2.5, 3, 4, 6, 10, 20, 40, 64},
       varying(&ScanConditions::pitch)},
  };
}

// The roll is random unless it is swept.
std::vector<Sweep> camera_sweeps(const Subject& subject) {
  struct View {
    Pose pose;
    double blur = kUsualBlur;
  };
  const auto varying = [&](void (*set)(View&, double)) {
    return [subject, set](double value, Random& random) {
      View view;
      view.pose.roll = random.uniform(0, 360);
      set(view, value);
      Scene scene;
      scene.blur = view.blur * view.pose.module;
      scene.noise = kUsualNoise;
      return steady_camera_trial(subject, scene, view.pose, kSweptLooks, random);
    };
  };
  const std::vector<double> leans{0, 15, 30, 40, 45, 50, 55, 60, 65, 70};
  return {
      {"roll",
       "Roll, in degrees",
       {0, 5, 15, 30, 45, 60, 75, 90, 135, 180, 225, 270, 315},
       varying([](View& view, double value) { view.pose.roll = value; })},
      {"tilt", "Tilt, which shortens the bars, in degrees", leans,
       varying([](View& view, double value) { view.pose.tilt = value; })},
      {"skew", "Skew, which narrows the bars, in degrees", leans,
       varying([](View& view, double value) { view.pose.skew = value; })},
      {"tilt_and_skew", "Tilt and skew together, in degrees of each", leans,
       varying([](View& view, double value) { view.pose.tilt = view.pose.skew = value; })},
      {"pitch", "Pixels a module", {1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 2.5, 3}, varying([](View& view, double value) {
         view.pose.module = value;
       })},
      {"blur", kBlurLabel, {0, 0.2, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1}, varying([](View& view, double value) {
         view.blur = value;
       })},
      {"motion", "Motion, in pixels a frame", {0, 10, 20, 30, 40, 50, 60, 80}, varying([](View& view, double value) {
         view.pose.speed_x = value;
       })},
  };
}

}  // namespace

std::vector<Sweep> sweeps_of(const Subject& subject) {
  return subject.camera ? camera_sweeps(subject) : line_sweeps(subject);
}

}  // namespace eanupc
