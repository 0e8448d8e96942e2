// Drawing in SVG: a canvas, scales and axes. It knows nothing of bar codes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace eanupc::svg {

// These stay apart for readers who are blind to some colours.
inline constexpr const char* kInk = "#222";
inline constexpr const char* kGrey = "#777";
inline constexpr const char* kFaint = "#ddd";
inline constexpr const char* kBlue = "#0072b2";
inline constexpr const char* kGreen = "#007a5a";
inline constexpr const char* kPurple = "#8a4fa8";
inline constexpr const char* kOrange = "#e69f00";
inline constexpr const char* kRed = "#d55e00";

// In pixels, from the top left.
struct Point {
  double x;
  double y;
};

struct Box {
  double left;
  double top;
  double right;
  double bottom;
};

enum class Anchor { kStart, kMiddle, kEnd };

struct Font {
  const char* colour = kInk;
  int size = 11;
  bool bold = false;

  // An estimate, as the viewer chooses the face.
  [[nodiscard]] double width_of(std::string_view text) const { return (bold ? 0.66 : 0.56) * size * text.size(); }
};

// Any bytes as the text of an XML element. What is not printable UTF-8 becomes U+FFFD.
std::string escaped(std::string_view text);

class Canvas {
 public:
  // `at` is on the baseline.
  void text(Point at, Anchor anchor, std::string_view words, const Font& font = {});
  void line(Point from, Point to, const char* colour);
  void polyline(const std::vector<Point>& points, const char* colour, double width = 1.5);
  void dots(const std::vector<Point>& points, const char* colour, double radius);
  void fill(const Box& box, const char* colour, double opacity = 1);
  void polygon(const std::vector<Point>& corners, const char* colour, double opacity);
  // `png` is the file's bytes.
  void image(const Box& box, std::string_view png);

  [[nodiscard]] std::string document(double width, double height) const;

 private:
  std::string body_;
};

// Maps the values from `least` to `most` onto the pixels from `start` to `end`.
struct Scale {
  double least;
  double most;
  double start;
  double end;

  [[nodiscard]] double operator()(double value) const {
    return start + (end - start) * (value - least) / (most - least);
  }
  // Up to about `count` round whole numbers in the range.
  [[nodiscard]] std::vector<double> whole_ticks(int count) const;
};

// A panel with a scale each way.
struct Axes {
  Scale x;
  Scale y;

  // A rule across the panel at each value, with the value and `unit` to its left.
  void draw_grid(Canvas& canvas, const std::vector<double>& values, std::string_view unit = "") const;
  // A curve through values at x = first, first + 1 and so on. Where several share a pixel, only their extremes are
  // kept, so the size of the drawing is bounded.
  void draw_series(Canvas& canvas, double first, const std::vector<double>& values, const char* colour) const;
};

// A horizontal axis at `y`, with whole numbers under it and its name to the left.
void draw_ruler(Canvas& canvas, const Scale& x, double y, std::string_view name);

}  // namespace eanupc::svg
