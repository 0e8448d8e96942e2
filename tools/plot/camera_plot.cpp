#include "plot/camera_plot.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "capture/capture.h"
#include "common/svg.h"
#include "harness/frame_feeder.h"

namespace eanupc {
namespace {

constexpr double kPictureSide = 900;  // the longer one, as it is drawn
constexpr double kPictureMargin = 16;
constexpr double kPictureTop = 72;
constexpr double kLeastPlotWidth = 640;

struct Visit {
  imager::Outline outline;
  imager::Plan plan;
};

// Only frames move the imager on, so it needs no decoder to make the same visits again.
class VisitWatcher final : public FrameFeeder {
 public:
  VisitWatcher() { settle(); }

  void tick(const Pixel& pixel) override {
    model_.tick({false, pixel, false, {}, false});
    if (!model_.out().plan.valid) return;
    visits.resize(seen_.frames);
    visits.push_back({model_.outline(), model_.out().plan});
  }
  Observations& seen() override { return seen_; }

  std::vector<Visit> visits;  // by the frame in which each is gathered

 private:
  bool idle() override {
    tick({});
    return model_.out().busy;
  }
  Imager* unwatched_imager() override { return &model_; }

  Imager model_{kLargestImager};
  Observations seen_;
};

std::vector<Visit> visits_to(const GreyImage& picture, std::size_t frames) {
  VisitWatcher watcher;
  while (watcher.seen().frames < frames) watcher.show(picture);
  watcher.visits.resize(frames);
  return watcher.visits;
}

// By a whole factor, to no less than it is drawn. It is paler too, so that what is drawn on it stands out.
GreyImage backdrop_of(const GreyImage& picture) {
  const int factor = std::clamp(static_cast<int>(std::max(picture.width, picture.height) / kPictureSide), 1,
                                std::min(picture.width, picture.height));
  GreyImage small{picture.width / factor, picture.height / factor, {}};
  for (int y = 0; y < small.height; ++y) {
    for (int x = 0; x < small.width; ++x) {
      std::int64_t sum = 0;
      for (int at = 0; at < factor * factor; ++at)
        sum += picture.row(y * factor + at / factor)[x * factor + at % factor];
      small.pixels.push_back(static_cast<std::uint8_t>(64 + sum * 3 / 4 / (factor * factor)));
    }
  }
  return small;
}

// What is left of a convex polygon where `height` is not negative. That must be linear.
template <class Height>
std::vector<svg::Point> part_above(const std::vector<svg::Point>& corners, Height height) {
  std::vector<svg::Point> kept;
  for (std::size_t index = 0; index < corners.size(); ++index) {
    const svg::Point from = corners[index];
    const svg::Point to = corners[(index + 1) % corners.size()];
    if (height(from) >= 0) kept.push_back(from);
    if ((height(from) >= 0) == (height(to) >= 0)) continue;
    const double share = height(from) / (height(from) - height(to));
    kept.push_back({from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
  }
  return kept;
}

class CameraPlot {
 public:
  explicit CameraPlot(const GreyImage& picture)
      : width_(picture.width), height_(picture.height), scale_(kPictureSide / std::max(width_, height_)) {
    const svg::Point corner = drawn({width_, height_});
    canvas_.image({kPictureMargin, kPictureTop, corner.x, corner.y}, encode_png(backdrop_of(picture)));
  }

  // Each tile that was in any region, and darker for each visit.
  void draw_regions(const std::vector<Visit>& visits) {
    std::vector<int> counts;
    imager::Tiling tiling;
    for (const Visit& visit : visits) {
      if (!visit.plan.valid) continue;
      tiling = visit.outline.tiling;
      counts.resize(tiling.count());
      for (int tile = 0; tile < tiling.count(); ++tile) counts[tile] += visit.outline.members[tile] ? 1 : 0;
    }
    for (int tile = 0; tile < tiling.count(); ++tile) {
      const int column = tile % tiling.columns;
      const int row = tile / tiling.columns;
      const double side = tiling.side();
      const svg::Point corner = drawn({column * side, row * side});
      if (counts[tile] > 0) {
        canvas_.fill({corner.x, corner.y, corner.x + side * scale_, corner.y + side * scale_}, svg::kOrange,
                     std::min(12 + 3 * counts[tile], 36) / 100.0);
      }
    }
  }

  void draw_band(const imager::Plan& plan, int band, const char* colour) {
    const double slot = static_cast<double>(imager::kOne) / kLargestImager.bands;
    std::vector<svg::Point> corners{{0, 0}, {width_, 0}, {width_, height_}, {0, height_}};
    const auto keep_between = [&](const imager::Axis& axis, double from, double to) {
      const auto place = [&](svg::Point at) { return axis.origin + at.x * axis.step_x + at.y * axis.step_y; };
      corners = part_above(corners, [&](svg::Point at) { return place(at) - from; });
      corners = part_above(corners, [&](svg::Point at) { return to - place(at); });
    };
    keep_between(plan.bin_axis, 0, imager::kOne);
    keep_between(plan.band_axis, band * slot, band * slot + std::min<double>(plan.thickness, slot));
    for (svg::Point& corner : corners) corner = drawn(corner);
    canvas_.polygon(corners, colour, 0.45);
  }

  // A dot, and an arrow from the first guard towards the last.
  void draw_place(const Place& place) {
    const svg::Point at = drawn({static_cast<double>(place.x), static_cast<double>(place.y)});
    const auto towards = [&](double degrees, double length) {
      const double radians = (place.degrees() + degrees) * std::acos(-1.0) / 180;
      return svg::Point{at.x + length * std::cos(radians), at.y - length * std::sin(radians)};
    };
    canvas_.polyline({at, towards(0, 36)}, svg::kRed, 4);
    canvas_.polygon({towards(0, 48), towards(14, 32), towards(-14, 32)}, svg::kRed, 1);
    canvas_.dots({at}, svg::kRed, 6);
  }

  void draw_number(const Result& result, const Place& place) {
    const svg::Point at = drawn({static_cast<double>(place.x), static_cast<double>(place.y)});
    const svg::Font font{svg::kInk, 13, true};
    const std::string words = to_string(symbol_of(result));
    const double half = font.width_of(words) / 2 + 8;
    const double middle = std::max(std::min(at.x, document_width() - half), half);
    const double baseline = at.y + (place.degrees() < 180 ? 26 : -16);  // away from the arrow
    canvas_.fill({middle - half, baseline - 14, middle + half, baseline + 5}, "white", 0.9);
    canvas_.text({middle, baseline}, svg::Anchor::kMiddle, words, font);
  }

  std::string finish(const std::string& title, const std::string& summary) {
    canvas_.text({kPictureMargin, 22}, svg::Anchor::kStart, title, {svg::kInk, 14, true});
    canvas_.text({kPictureMargin, 42}, svg::Anchor::kStart, summary, {svg::kInk, 12});
    double x = kPictureMargin;
    for (const auto& [colour, words] : {std::pair{svg::kOrange, "regions"},
                                        {svg::kGreen, "bands that were read"},
                                        {svg::kBlue, "other bands of that visit"},
                                        {svg::kRed, "results"}}) {
      canvas_.fill({x, 52, x + 10, 62}, colour);
      canvas_.text({x + 14, 61}, svg::Anchor::kStart, words);
      x += 32 + svg::Font{}.width_of(words);
    }
    return canvas_.document(document_width(), std::ceil(drawn({0, height_}).y + kPictureMargin));
  }

 private:
  [[nodiscard]] svg::Point drawn(svg::Point at) const {
    return {kPictureMargin + at.x * scale_, kPictureTop + at.y * scale_};
  }
  [[nodiscard]] double document_width() const {
    return std::max(std::ceil(drawn({width_, 0}).x + kPictureMargin), kLeastPlotWidth);
  }

  double width_;
  double height_;
  double scale_;
  svg::Canvas canvas_;
};

}  // namespace

std::string plot_camera(const GreyImage& picture, const Observations& seen, const std::string& title,
                        const std::string& summary) {
  const int bands = kLargestImager.bands;
  const std::vector<Visit> visits = visits_to(picture, seen.frames);
  CameraPlot plot(picture);
  plot.draw_regions(visits);

  // The visit of each result's best read, or with no result the first.
  std::set<int> shown;
  for (const Result& result : seen.results) shown.insert(result.scan / bands);
  const auto first = std::find_if(visits.begin(), visits.end(), [](const Visit& visit) { return visit.plan.valid; });
  if (shown.empty() && first != visits.end()) shown.insert(static_cast<int>(first - visits.begin()));
  for (const int visit : shown) {
    for (int scan = visit * bands; scan < (visit + 1) * bands; ++scan) {
      const bool read =
          std::any_of(seen.reads.begin(), seen.reads.end(), [&](const Read& each) { return each.scan == scan; });
      plot.draw_band(visits.at(visit).plan, imager::band_of(scan, bands), read ? svg::kGreen : svg::kBlue);
    }
  }
  for (const Place& place : seen.places) plot.draw_place(place);
  for (std::size_t index = 0; index < seen.results.size(); ++index)
    plot.draw_number(seen.results[index], seen.places[index]);
  return plot.finish(title, summary);
}

}  // namespace eanupc
