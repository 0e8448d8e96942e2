#include "stimulus/scene.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace eanupc {
namespace {

constexpr double kPaperLevel = 0.9;
constexpr double kDistance = 400;  // from the lens to a sheet's middle, in modules

struct Location {
  double x;
  double y;
};

// The view of a sheet through a pinhole, as a homography from the sheet to the frame.
class Perspective {
 public:
  Perspective(const Pose& pose, int frame) : middle_{pose.x + frame * pose.speed_x, pose.y + frame * pose.speed_y} {
    const double radians = std::acos(-1.0) / 180;
    const double tilt = pose.tilt * radians;
    const double skew = pose.skew * radians;
    const double cosine = pose.module * std::cos(pose.roll * radians);
    const double sine = pose.module * std::sin(pose.roll * radians);
    const auto seen = [&](double x, double y, double depth) {
      return Direction{cosine * x + sine * y, cosine * y - sine * x, depth / kDistance};
    };
    across_ = seen(std::cos(skew), 0, -std::sin(skew));
    down_ = seen(std::sin(tilt) * std::sin(skew), std::cos(tilt), std::sin(tilt) * std::cos(skew));
  }

  [[nodiscard]] Location in_frame(Location on_sheet) const {
    const double depth = std::max(1 + on_sheet.x * across_.depth + on_sheet.y * down_.depth, 0.01);
    return {middle_.x + (on_sheet.x * across_.x + on_sheet.y * down_.x) / depth,
            middle_.y + (on_sheet.x * across_.y + on_sheet.y * down_.y) / depth};
  }

  [[nodiscard]] Location on_sheet(Location in_frame) const {
    const double x = in_frame.x - middle_.x;
    const double y = in_frame.y - middle_.y;
    const Location across{across_.x - x * across_.depth, across_.y - y * across_.depth};
    const Location down{down_.x - x * down_.depth, down_.y - y * down_.depth};
    const double area = across.x * down.y - across.y * down.x;
    return {(x * down.y - y * down.x) / area, (y * across.x - x * across.y) / area};
  }

 private:
  struct Direction {
    double x;
    double y;
    double depth;
  };

  Location middle_;
  Direction across_{};  // one module along each of the sheet's axes
  Direction down_{};
};

void draw(const Scene& scene, const Scene::Item& item, int frame, std::vector<float>& levels) {
  const Sheet& sheet = item.sheet;
  const Perspective view(item.pose, frame);
  const std::array corners{view.in_frame({sheet.left, sheet.top}), view.in_frame({sheet.right, sheet.top}),
                           view.in_frame({sheet.left, sheet.bottom}), view.in_frame({sheet.right, sheet.bottom})};
  const auto range = [&](double Location::*coordinate, double size) {
    const auto [least, most] =
        std::minmax({corners[0].*coordinate, corners[1].*coordinate, corners[2].*coordinate, corners[3].*coordinate});
    return std::pair{static_cast<int>(std::clamp(least, 0.0, size)), static_cast<int>(std::clamp(most + 1, 0.0, size))};
  };
  const auto [first_x, end_x] = range(&Location::x, scene.width);
  const auto [first_y, end_y] = range(&Location::y, scene.height);

  for (int y = first_y; y < end_y; ++y) {
    for (int x = first_x; x < end_x; ++x) {
      const Location spot = view.on_sheet({x + 0.5, y + 0.5});
      if (!(spot.x >= sheet.left && spot.x < sheet.right && spot.y >= sheet.top && spot.y < sheet.bottom)) continue;
      // A pixel gathers the light of its whole square.
      const double per_column = view.on_sheet({x + 1.5, y + 0.5}).x - spot.x;
      const double per_row = view.on_sheet({x + 0.5, y + 1.5}).x - spot.x;
      const double ink = sheet.ink_at(spot.x, spot.y, std::sqrt(per_column * per_column + per_row * per_row));
      levels[static_cast<std::size_t>(y) * scene.width + x] = static_cast<float>(kPaperLevel - scene.contrast * ink);
    }
  }
}

// Blurs down the columns, and swaps rows for columns. Twice is a Gaussian blur.
std::vector<float> blurred_and_swapped(const std::vector<float>& levels, int width, int height, double deviation) {
  const int reach = static_cast<int>(std::ceil(3 * deviation));
  std::vector<float> weights;
  float total = 0;
  for (int off = -reach; off <= reach; ++off)
    total += weights.emplace_back(static_cast<float>(std::exp(-off * off / (2 * deviation * deviation))));

  std::vector<float> swapped(levels.size());
  std::vector<float> sums(width);
  for (int y = 0; y < height; ++y) {
    std::fill(sums.begin(), sums.end(), 0.0F);
    for (int off = -reach; off <= reach; ++off) {
      const float* row = &levels[static_cast<std::size_t>(std::clamp(y + off, 0, height - 1)) * width];
      const float weight = weights[off + reach] / total;
      for (int x = 0; x < width; ++x) sums[x] += weight * row[x];
    }
    for (int x = 0; x < width; ++x) swapped[static_cast<std::size_t>(x) * height + y] = sums[x];
  }
  return swapped;
}

std::vector<float> levels_of(const Scene& scene, int frame) {
  const auto ground = static_cast<float>(kPaperLevel - scene.contrast / 3);
  std::vector<float> levels(static_cast<std::size_t>(scene.width) * scene.height, ground);
  for (const Scene::Item& item : scene.items) draw(scene, item, frame, levels);
  if (scene.blur > 0.01) {
    levels = blurred_and_swapped(levels, scene.width, scene.height, scene.blur);
    levels = blurred_and_swapped(levels, scene.height, scene.width, scene.blur);
  }
  for (int x = 0; x < scene.width && scene.light != 1; ++x) {
    const double light = (1 + (scene.light - 1) * x / scene.width) / std::max(scene.light, 1.0);
    for (std::size_t at = x; at < levels.size(); at += scene.width) levels[at] *= static_cast<float>(light);
  }
  return levels;
}

}  // namespace

Pose centred_on_paper(Pose pose, const Sheet& sheet) {
  const double roll = pose.roll * std::acos(-1.0) / 180;
  const double off_centre = pose.module * (sheet.left + sheet.right) / 2;
  pose.x -= off_centre * std::cos(roll);
  pose.y += off_centre * std::sin(roll);
  return pose;
}

void Scene::add_clutter(int count, Random& random) {
  for (int index = 0; index < count; ++index) {
    Pose pose;
    pose.x = random.uniform(0, width);
    pose.y = random.uniform(0, height);
    pose.module = random.uniform(1.5, 3) * std::max(width, height) / 640;
    pose.roll = random.uniform(0, 360);
    const double across = random.uniform(40, 120);
    const double down = random.uniform(30, 80);
    const auto make = index % 2 == 0 ? Sheet::stripes : Sheet::text;
    items.insert(items.begin(), {make(across, down, random), pose});
  }
}

SceneCamera::SceneCamera(Scene scene) : scene_(std::move(scene)) {
  for (const Scene::Item& item : scene_.items) moves_ = moves_ || item.pose.speed_x != 0 || item.pose.speed_y != 0;
}

GreyImage SceneCamera::next_frame(Random& random) {
  if (frames_ == 0 || moves_) levels_ = levels_of(scene_, frames_);
  ++frames_;
  GreyImage frame{scene_.width, scene_.height, std::vector<std::uint8_t>(levels_.size())};
  std::transform(levels_.begin(), levels_.end(), frame.pixels.begin(), [&](double level) {
    if (scene_.noise > 0) level += scene_.noise * random.normal();
    return static_cast<std::uint8_t>(std::clamp(256 * level, 0.0, 255.0));
  });
  return frame;
}

}  // namespace eanupc
