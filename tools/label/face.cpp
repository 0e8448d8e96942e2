#include "label/face.h"

#include <cmath>
#include <map>

namespace eanupc {
namespace {

using Path = std::vector<svg::Point>;

// A part of an ellipse. Angles are in degrees, anticlockwise from the right.
Path arc(double x, double y, double radius_x, double radius_y, int from, int to) {
  constexpr double kDegree = 3.14159265358979323846 / 180;
  const int steps = std::abs(to - from) / 12 + 1;
  Path path;
  for (int step = 0; step <= steps; ++step) {
    const double angle = kDegree * (from + (to - from) * static_cast<double>(step) / steps);
    path.push_back({x + radius_x * std::cos(angle), y - radius_y * std::sin(angle)});
  }
  return path;
}

Path operator+(Path path, const Path& more) {
  path.insert(path.end(), more.begin(), more.end());
  return path;
}

// The middles of the strokes, in a box 6 wide and 10 high, from the top left.
const std::vector<Path>& glyph_of(char character) {
  static const std::map<char, std::vector<Path>> kGlyphs{
      {'0', {arc(3, 3.4, 3, 3.4, 0, 180) + arc(3, 6.6, 3, 3.4, 180, 360) + Path{{6, 3.4}}}},
      {'1', {Path{{0.8, 2.6}, {4, 0}, {4, 10}}}},
      {'2', {arc(3, 2.6, 2.8, 2.6, 150, -45) + arc(3.4, 10, 3.2, 4, 120, 180) + Path{{6, 10}}}},
      {'3', {Path{{0.2, 0}, {5.6, 0}} + arc(2.7, 6.95, 3.2, 3.05, 95, -142)}},
      {'4', {Path{{3.4, 0}, {0, 7.2}, {6, 7.2}}, Path{{4.5, 4.8}, {4.5, 10}}}},
      {'5', {Path{{5.4, 0}, {0.9, 0}} + arc(2.4, 6.9, 3.4, 3.1, 120, -128)}},
      {'6', {Path{{4.2, 0}} + arc(3, 6.9, 3, 3.1, 150, 510)}},
      {'7', {Path{{0, 0}, {6, 0}, {2, 10}}}},
      {'8', {arc(3, 2.3, 2.5, 2.3, 0, 360), arc(3, 7.3, 3, 2.7, 0, 360)}},
      {'9', {Path{{1.8, 10}} + arc(3, 3.1, 3, 3.1, -30, 330)}},
      {'<', {Path{{6, 1}, {0, 5}, {6, 9}}}},
      {'>', {Path{{0, 1}, {6, 5}, {0, 9}}}},
      {' ', {}},
      {'.', {Path{{3, 9.6}, {3, 10}}}},
      {'-', {Path{{0, 5}, {6, 5}}}},
      {'+', {Path{{0, 5}, {6, 5}}, Path{{3, 2}, {3, 8}}}},
      {'%', {Path{{6, 0}, {0, 10}}, arc(1.2, 1.6, 1.2, 1.4, 0, 360), arc(4.8, 8.4, 1.2, 1.4, 0, 360)}},
      {'A', {Path{{0, 10}, {3, 0}, {6, 10}}, Path{{1, 7}, {5, 7}}}},
      {'C', {arc(3.4, 5, 3.4, 5, 45, 315)}},
      {'E', {Path{{6, 0}, {0, 0}, {0, 10}, {6, 10}}, Path{{0, 5}, {5, 5}}}},
      {'I', {Path{{3, 0}, {3, 10}}, Path{{1, 0}, {5, 0}}, Path{{1, 10}, {5, 10}}}},
      {'K', {Path{{0, 0}, {0, 10}}, Path{{6, 0}, {0.6, 5}, {6, 10}}}},
      {'N', {Path{{0, 10}, {0, 0}, {6, 10}, {6, 0}}}},
      {'O', {arc(3, 5, 3, 5, 0, 360)}},
      {'R', {Path{{0, 10}, {0, 0}} + arc(3, 2.7, 2.8, 2.7, 90, -90) + Path{{0, 5.4}}, Path{{3, 5.4}, {6, 10}}}},
      {'S', {arc(3, 2.5, 2.8, 2.5, 30, 270) + arc(3, 7.5, 3, 2.5, 90, -150)}},
      {'T', {Path{{0, 0}, {6, 0}}, Path{{3, 0}, {3, 10}}}},
      {'X', {Path{{0, 0}, {6, 10}}, Path{{6, 0}, {0, 10}}}},
      {'Z', {Path{{0, 0}, {6, 0}, {0, 10}, {6, 10}}}},
  };
  return kGlyphs.at(character);
}

}  // namespace

void write_text(Artwork& artwork, std::string_view text, svg::Point top_left, double height, std::uint8_t grey) {
  const double weight = 0.115 * height;
  const svg::Point unit{(kGlyphAspect * height - weight) / 6, (height - weight) / 10};
  for (const char character : text) {
    for (Path path : glyph_of(character)) {
      for (svg::Point& point : path)
        point = {top_left.x + weight / 2 + point.x * unit.x, top_left.y + weight / 2 + point.y * unit.y};
      artwork.strokes.push_back({path, weight, grey});
    }
    top_left.x += 0.8 * height;
  }
}

}  // namespace eanupc
