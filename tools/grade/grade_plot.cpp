#include <fmt/format.h>

#include <algorithm>

#include "common/svg.h"
#include "grade/grade_report.h"
#include "grade/parts.h"

namespace eanupc {

std::string grade_as_svg(const std::string& file, const SymbolGrade& graded) {
  using svg::Anchor;
  constexpr double kWidth = 1100;
  const ScanGrade& scan = graded.scans.at(graded.worst_scan);
  const svg::Axes axes{{0, static_cast<double>(scan.profile.size()), 70, kWidth - 130}, {0, 100, 340, 90}};
  svg::Canvas canvas;
  canvas.text({20, 26}, Anchor::kStart, fmt::format("{}: {}", file, verdict_of(graded)), {svg::kInk, 14, true});
  canvas.text({20, 46}, Anchor::kStart,
              limit_of(graded) + (graded.limit ? "" : fmt::format(" This is scan {}.", scan.scan)), {svg::kInk, 12});

  const auto shade = [&](double start, double end, const char* colour, double opacity) {
    canvas.fill({axes.x(start), axes.y.end, axes.x(std::min(end, axes.x.most)), axes.y.start}, colour, opacity);
  };
  // A long record with no symbol has more bars than the plot has pixels.
  if (static_cast<double>(scan.elements.size()) < kWidth) {
    for (const ProfileElement& element : scan.elements) {
      if (element.bar) shade(element.start, element.end, svg::kGrey, 0.15);
    }
  }
  if (graded.limit) shade(scan[*graded.limit].start, scan[*graded.limit].end, svg::kRed, 0.2);
  axes.draw_grid(canvas, {0, 25, 50, 75, 100}, " %");
  for (const SymbolPart& part : scan.symbol ? parts_of(*scan.symbol) : std::vector<SymbolPart>()) {
    const double start = axes.x(scan.elements[part.first].start);
    const double end = axes.x(scan.elements[part.first + part.count - 1].end);
    if (part.first > 0) canvas.line({start, 70}, {start, axes.y.end}, svg::kFaint);
    if (part.digit != 0)
      canvas.text({(start + end) / 2, 82}, Anchor::kMiddle, std::string(1, part.digit), {svg::kInk, 13, true});
  }

  double room_from = 0;  // the names must not overlap where the contrast is low
  for (const auto& [name, level, colour] :
       {std::tuple("Rmax", scan.lightest, svg::kGreen), std::tuple("threshold", scan.threshold(), svg::kOrange),
        std::tuple("Rmin", scan.darkest, svg::kPurple)}) {
    const double y = axes.y(100 * level);
    canvas.line({axes.x.start, y}, {axes.x.end, y}, colour);
    room_from = std::max(y + 4, room_from + 13);
    const std::string amount = scan.levels == Levels::kRelative ? "" : fmt::format(" {:.1f} %", 100 * level);
    canvas.text({axes.x.end + 8, room_from}, Anchor::kStart, name + amount, {colour});
  }
  Profile percents = scan.profile;
  for (double& value : percents) value *= 100;
  axes.draw_series(canvas, 0.5, percents, svg::kBlue);
  svg::draw_ruler(canvas, axes.x, 350, "samples");

  for (int index = 0; index < kPrintParameters; ++index) {
    const auto parameter = static_cast<PrintParameter>(index);
    const double x = 70 + 125 * index;
    canvas.text({x, 396}, Anchor::kStart, name_of(parameter), {svg::kGrey});
    canvas.text({x, 413}, Anchor::kStart, value_of(parameter, scan),
                {graded.limit == parameter ? svg::kRed : svg::kInk, 13, true});
  }
  canvas.text({20, 442}, Anchor::kStart, basis_of(graded), {svg::kGrey});
  return canvas.document(kWidth, 455);
}

}  // namespace eanupc
