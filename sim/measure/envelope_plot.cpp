#include "measure/envelope_plot.h"

#include <fmt/format.h>

#include <algorithm>

namespace eanupc {
namespace {

constexpr double kLeft = 56;
constexpr double kRight = 500;
constexpr const char* kScanColour = "#0072b2";
constexpr const char* kResultColour = "#d55e00";

using Series = std::vector<double>;

double x_of(std::size_t index, std::size_t count) {
  return kLeft + (kRight - kLeft) * static_cast<double>(index) / static_cast<double>(count - 1);
}

std::string text(double x, double y, const char* anchor, const std::string& words, const char* colour = "#222") {
  return fmt::format("<text x='{:.1f}' y='{:.1f}' text-anchor='{}' fill='{}'>{}</text>\n", x, y, anchor, colour, words);
}

// Percentages from 0 to `most`.
struct Panel {
  double top;
  double height;
  double most;
  int divisions;

  [[nodiscard]] double y_of(double percent) const { return top + height * (1 - percent / most); }

  [[nodiscard]] std::string line(const Series& series, const char* colour) const {
    std::string places;
    std::string dots;
    for (std::size_t index = 0; index < series.size(); ++index) {
      const double x = x_of(index, series.size());
      places += fmt::format("{:.1f},{:.1f} ", x, y_of(series[index]));
      dots += fmt::format("<circle cx='{:.1f}' cy='{:.1f}' r='2.5'/>", x, y_of(series[index]));
    }
    return fmt::format("<g fill='{0}'><polyline fill='none' stroke='{0}' stroke-width='1.5' points='{1}'/>{2}</g>\n",
                       colour, places, dots);
  }

  [[nodiscard]] std::string draw(const std::string& name, const Series& scans, const Series& results) const {
    std::string svg = text(kLeft, top - 10, "start", name);
    for (int division = 0; division <= divisions; ++division) {
      const double percent = most * division / divisions;
      svg += fmt::format("<path stroke='#ddd' d='M{} {:.1f}H{}'/>\n", kLeft, y_of(percent), kRight);
      svg += text(kLeft - 8, y_of(percent) + 4, "end", fmt::format("{:g} %", percent));
    }
    return svg + line(results, kResultColour) + line(scans, kScanColour);
  }
};

}  // namespace

std::string plot_envelope(const std::string& title, const std::string& axis, const std::vector<SweepPoint>& points) {
  const auto percent = [](std::uint64_t part, std::uint64_t whole) {
    return 100 * static_cast<double>(part) / static_cast<double>(whole);
  };
  Series right_reads;
  Series wrong_reads;
  Series right_results;
  Series wrong_results;
  std::string labels;
  double most_wrong = 0.2;
  for (const auto& [value, tally] : points) {
    labels += text(x_of(right_reads.size(), points.size()), 338, "middle", fmt::format("{:g}", value));
    right_reads.push_back(percent(tally.right_reads, tally.scans));
    wrong_reads.push_back(percent(tally.wrong_reads, tally.scans));
    right_results.push_back(percent(tally.right_results, tally.presentations));
    wrong_results.push_back(percent(tally.wrong_results.size(), tally.presentations));
    while (most_wrong < std::max(wrong_reads.back(), wrong_results.back())) most_wrong *= 2;
  }
  return "<svg xmlns='http://www.w3.org/2000/svg' width='524' height='372' font-family='sans-serif' font-size='11' "
         "stroke='none'>\n"
         "<rect width='100%' height='100%' fill='white'/>\n" +
         text(kLeft, 18, "start", title) + text(kRight - 130, 42, "end", "single scans", kScanColour) +
         text(kRight, 42, "end", "results, after the voter", kResultColour) +
         Panel{52, 160, 100, 4}.draw("Right", right_reads, right_results) +
         Panel{250, 70, most_wrong, 2}.draw("Wrong", wrong_reads, wrong_results) + labels +
         text((kLeft + kRight) / 2, 360, "middle", axis) + "</svg>\n";
}

}  // namespace eanupc
