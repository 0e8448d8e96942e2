#include "label/artwork.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "capture/capture.h"

namespace eanupc {
namespace {

using svg::Box;
using svg::Point;

double distance_to_line(Point point, Point from, Point to) {
  const Point along{to.x - from.x, to.y - from.y};
  const double squared = std::max(along.x * along.x + along.y * along.y, 1e-12);
  const double share = std::clamp(((point.x - from.x) * along.x + (point.y - from.y) * along.y) / squared, 0.0, 1.0);
  return std::hypot(point.x - from.x - share * along.x, point.y - from.y - share * along.y);
}

// Inks each dot of the box whose centre passes the test.
template <class Test>
void ink(GreyImage& image, double dots_per_mm, const Box& box, std::uint8_t grey, Test is_inked) {
  const auto dot = [&](double mm, int most) {
    return std::clamp(static_cast<int>(std::lround(mm * dots_per_mm)), 0, most);
  };
  for (int y = dot(box.top, image.height); y < dot(box.bottom, image.height); ++y) {
    for (int x = dot(box.left, image.width), end = dot(box.right, image.width); x < end; ++x) {
      if (is_inked(Point{(x + 0.5) / dots_per_mm, (y + 0.5) / dots_per_mm}))
        image.pixels[static_cast<std::size_t>(y) * image.width + x] = grey;
    }
  }
}

}  // namespace

void Artwork::add(const Artwork& part, Point at) {
  for (const auto& [box, grey] : part.bars)
    bars.push_back({{box.left + at.x, box.top + at.y, box.right + at.x, box.bottom + at.y}, grey});
  for (const Stroke& stroke : part.strokes) {
    for (Point& point : strokes.emplace_back(stroke).points) point = {point.x + at.x, point.y + at.y};
  }
}

std::string as_svg(const Artwork& artwork) {
  const auto colour = [](int grey) { return fmt::format("#{0:02x}{0:02x}{0:02x}", grey); };
  std::string text = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.6g}mm" height="{1:.6g}mm" viewBox="0 0 {0:.6g} {1:.6g}">
<title>{2}</title>
<rect width="{0:.6g}" height="{1:.6g}" fill="#ffffff"/>
)",
      artwork.width, artwork.height, svg::escaped(artwork.title));
  for (const auto& [box, grey] : artwork.bars) {
    text += fmt::format(R"(<rect x="{:.4f}" y="{:.4f}" width="{:.4f}" height="{:.4f}" fill="{}"/>)", box.left, box.top,
                        box.right - box.left, box.bottom - box.top, colour(grey));
    text += '\n';
  }
  text += R"(<g fill="none" stroke-linecap="round" stroke-linejoin="round">)";
  for (const auto& [points, width, grey] : artwork.strokes) {
    text += fmt::format("\n<polyline stroke=\"{}\" stroke-width=\"{:.3f}\" points=\"", colour(grey), width);
    for (const Point& point : points) text += fmt::format("{:.3f},{:.3f} ", point.x, point.y);
    text += "\"/>";
  }
  return text + "\n</g>\n</svg>\n";
}

std::string as_png(const Artwork& artwork, double dots_per_mm) {
  const double dots = artwork.width * artwork.height * dots_per_mm * dots_per_mm;
  if (dots > kMostSamples) {
    throw FileError(fmt::format("would have over {} million pixels; give {:.0f} dpi or less, or write an SVG",
                                kMostSamples / 1'000'000,
                                std::floor(25.4 * dots_per_mm * std::sqrt(kMostSamples / dots))));
  }
  GreyImage image{static_cast<int>(std::lround(artwork.width * dots_per_mm)),
                  static_cast<int>(std::lround(artwork.height * dots_per_mm)),
                  {}};
  image.pixels.assign(static_cast<std::size_t>(image.width) * image.height, 0xFF);
  for (const auto& [box, grey] : artwork.bars) ink(image, dots_per_mm, box, grey, [](Point) { return true; });
  for (const Artwork::Stroke& stroke : artwork.strokes) {
    const double radius = std::max(stroke.width, 1 / dots_per_mm) / 2;
    for (std::size_t next = 1; next < stroke.points.size(); ++next) {
      const Point from = stroke.points[next - 1];
      const Point to = stroke.points[next];
      const Box reach{std::min(from.x, to.x) - radius, std::min(from.y, to.y) - radius, std::max(from.x, to.x) + radius,
                      std::max(from.y, to.y) + radius};
      ink(image, dots_per_mm, reach, stroke.grey, [&](Point dot) { return distance_to_line(dot, from, to) <= radius; });
    }
  }
  return encode_png(image, dots_per_mm);
}

}  // namespace eanupc
