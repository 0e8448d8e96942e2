#include "measure/envelope_plot.h"

#include <fmt/format.h>

#include <algorithm>

#include "common/svg.h"

namespace eanupc {
namespace {

using svg::Anchor;

constexpr double kLeft = 56;
constexpr double kRight = 500;
constexpr const char* kScanColour = svg::kBlue;
constexpr const char* kResultColour = svg::kRed;

using Series = std::vector<double>;

void draw_series(svg::Canvas& canvas, const svg::Axes& axes, const Series& series, const char* colour) {
  std::vector<svg::Point> points;
  for (const double percent : series) points.push_back({axes.x(static_cast<double>(points.size())), axes.y(percent)});
  canvas.polyline(points, colour);
  canvas.dots(points, colour, 2.5);
}

void draw_panel(svg::Canvas& canvas, const svg::Axes& axes, int divisions, const char* name, const Series& scans,
                const Series& results) {
  canvas.text({kLeft, axes.y.end - 10}, Anchor::kStart, name);
  Series rules;
  for (int division = 0; division <= divisions; ++division) rules.push_back(axes.y.most * division / divisions);
  axes.draw_grid(canvas, rules, " %");
  draw_series(canvas, axes, results, kResultColour);
  draw_series(canvas, axes, scans, kScanColour);
}

}  // namespace

std::string plot_envelope(const std::string& title, const std::string& axis, const std::vector<SweepPoint>& points) {
  const auto percent = [](std::uint64_t part, std::uint64_t whole) {
    return 100 * static_cast<double>(part) / static_cast<double>(whole);
  };
  Series right_reads;
  Series wrong_reads;
  Series right_results;
  Series wrong_results;
  svg::Canvas canvas;
  const svg::Scale x{0, static_cast<double>(points.size() - 1), kLeft, kRight};
  double most_wrong = 0.2;
  for (const auto& [value, tally] : points) {
    canvas.text({x(static_cast<double>(right_reads.size())), 338}, Anchor::kMiddle, fmt::format("{:g}", value));
    right_reads.push_back(percent(tally.right_reads, tally.scans));
    wrong_reads.push_back(percent(tally.wrong_reads, tally.scans));
    right_results.push_back(percent(tally.right_results, tally.presentations));
    wrong_results.push_back(percent(tally.wrong_results.size(), tally.presentations));
    while (most_wrong < std::max(wrong_reads.back(), wrong_results.back())) most_wrong *= 2;
  }
  canvas.text({kLeft, 18}, Anchor::kStart, title);
  canvas.text({kRight - 130, 42}, Anchor::kEnd, "single scans", {kScanColour});
  canvas.text({kRight, 42}, Anchor::kEnd, "results, after the voter", {kResultColour});
  draw_panel(canvas, {x, {0, 100, 212, 52}}, 4, "Right", right_reads, right_results);
  draw_panel(canvas, {x, {0, most_wrong, 320, 250}}, 2, "Wrong", wrong_reads, wrong_results);
  canvas.text({(kLeft + kRight) / 2, 360}, Anchor::kMiddle, axis);
  return canvas.document(524, 372);
}

}  // namespace eanupc
