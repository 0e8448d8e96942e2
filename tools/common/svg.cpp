#include "common/svg.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace eanupc::svg {
namespace {

// The bytes of the character that starts `text`, or 0 if it is not UTF-8, not printable or not allowed in XML.
std::size_t printable_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return lead >= 0x20 && lead != 0x7F ? 1 : 0;
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC0 || lead >= 0xF8 || length > text.size()) return 0;
  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return 0;
    code = code << 6 | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 3> kLeast{0xA0, 0x800, 0x10000};
  const bool reserved = (code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF;
  return code >= kLeast.at(length - 2) && !reserved ? length : 0;
}

std::string base64(std::string_view bytes) {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::string_view group = bytes.substr(at, 3);
    unsigned bits = 0;
    for (std::size_t byte = 0; byte < group.size(); ++byte)
      bits |= static_cast<unsigned char>(group[byte]) << (16 - 8 * byte);
    for (std::size_t digit = 0; digit < 4; ++digit)
      text += digit <= group.size() ? kDigits[bits >> (18 - 6 * digit) & 63] : '=';
  }
  return text;
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string markup;
  while (!text.empty()) {
    const std::size_t length = printable_length(text);
    const std::string_view character = length == 0 ? "\xEF\xBF\xBD" : text.substr(0, length);
    markup += character == "&" ? "&amp;" : character == "<" ? "&lt;" : character == ">" ? "&gt;" : character;
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return markup;
}

void Canvas::text(Point at, Anchor anchor, std::string_view words, const Font& font) {
  constexpr std::array<const char*, 3> kAnchors{"start", "middle", "end"};
  body_ += fmt::format("<text x='{:.1f}' y='{:.1f}' text-anchor='{}' fill='{}' font-size='{}'{}>{}</text>\n", at.x,
                       at.y, kAnchors.at(static_cast<std::size_t>(anchor)), font.colour, font.size,
                       font.bold ? " font-weight='bold'" : "", escaped(words));
}

void Canvas::line(Point from, Point to, const char* colour) {
  body_ += fmt::format("<path stroke='{}' d='M{:.1f} {:.1f}L{:.1f} {:.1f}'/>\n", colour, from.x, from.y, to.x, to.y);
}

void Canvas::polyline(const std::vector<Point>& points, const char* colour, double width) {
  body_ += fmt::format("<polyline fill='none' stroke='{}' stroke-width='{}' stroke-linejoin='round' points='", colour,
                       width);
  for (const Point& point : points) body_ += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
  body_ += "'/>\n";
}

void Canvas::dots(const std::vector<Point>& points, const char* colour, double radius) {
  body_ += fmt::format("<g fill='{}'>", colour);
  for (const Point& point : points)
    body_ += fmt::format("<circle cx='{:.1f}' cy='{:.1f}' r='{}'/>", point.x, point.y, radius);
  body_ += "</g>\n";
}

void Canvas::fill(const Box& box, const char* colour, double opacity) {
  body_ += fmt::format("<rect x='{:.1f}' y='{:.1f}' width='{:.1f}' height='{:.1f}' fill='{}'{}/>\n", box.left, box.top,
                       std::max(box.right - box.left, 0.0), std::max(box.bottom - box.top, 0.0), colour,
                       opacity < 1 ? fmt::format(" fill-opacity='{}'", opacity) : "");
}

void Canvas::polygon(const std::vector<Point>& corners, const char* colour, double opacity) {
  body_ += fmt::format("<polygon fill='{}' fill-opacity='{}' points='", colour, opacity);
  for (const Point& corner : corners) body_ += fmt::format("{:.1f},{:.1f} ", corner.x, corner.y);
  body_ += "'/>\n";
}

void Canvas::image(const Box& box, std::string_view png) {
  body_ += fmt::format(
      "<image xmlns:xlink='http://www.w3.org/1999/xlink' x='{:.1f}' y='{:.1f}' width='{:.1f}' height='{:.1f}' "
      "preserveAspectRatio='none' xlink:href='data:image/png;base64,{}'/>\n",
      box.left, box.top, box.right - box.left, box.bottom - box.top, base64(png));
}

std::string Canvas::document(double width, double height) const {
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0}' height='{1}' viewBox='0 0 {0} {1}' "
      "font-family='sans-serif'>\n<rect width='100%' height='100%' fill='white'/>\n{2}</svg>\n",
      width, height, body_);
}

std::vector<double> Scale::whole_ticks(int count) const {
  constexpr std::array<double, 3> kToNextStep{2, 2.5, 2};  // 1, 2, 5, 10 and so on
  double step = 1;
  for (std::size_t turn = 0; step * count < most - least; ++turn) step *= kToNextStep.at(turn % 3);
  std::vector<double> ticks;
  for (auto index = std::llround(std::ceil(least / step)); index * step <= most; ++index) ticks.push_back(index * step);
  return ticks;
}

void Axes::draw_grid(Canvas& canvas, const std::vector<double>& values, std::string_view unit) const {
  for (const double value : values) {
    canvas.line({x.start, y(value)}, {x.end, y(value)}, kFaint);
    canvas.text({x.start - 8, y(value) + 4}, Anchor::kEnd, fmt::format("{:g}{}", value, unit));
  }
}

void Axes::draw_series(Canvas& canvas, double first, const std::vector<double>& values, const char* colour) const {
  const auto in_pixel = static_cast<std::ptrdiff_t>(std::ceil((x.most - x.least) / (x.end - x.start)));
  std::vector<Point> points;
  for (auto from = values.begin(); from != values.end();) {
    const auto to = from + std::min(in_pixel, values.end() - from);
    const auto [low, high] = std::minmax_element(from, to);
    const auto add = [&](auto value) { points.push_back({x(first + (value - values.begin())), y(*value)}); };
    add(std::min(low, high));
    if (low != high) add(std::max(low, high));
    from = to;
  }
  canvas.polyline(points, colour, in_pixel > 1 ? 1 : 1.5);
}

void draw_ruler(Canvas& canvas, const Scale& x, double y, std::string_view name) {
  canvas.line({x.start, y}, {x.end, y}, kGrey);
  for (const double value : x.whole_ticks(12)) {
    canvas.line({x(value), y}, {x(value), y + 4}, kGrey);
    canvas.text({x(value), y + 16}, Anchor::kMiddle, fmt::format("{:.0f}", value));
  }
  canvas.text({x.start - 8, y + 4}, Anchor::kEnd, name, {kGrey});
}

}  // namespace eanupc::svg
