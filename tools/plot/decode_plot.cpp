#include "plot/decode_plot.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/svg.h"

namespace eanupc {
namespace {

using svg::Anchor;

constexpr double kWidth = 1100;
constexpr double kLeft = 72;
constexpr double kRight = kWidth - 32;
constexpr std::size_t kMostEdges = 500;
constexpr std::size_t kMostAttempts = 10;

const char* colour_of(Reach reach) {
  if (reach == Reach::kNothing) return svg::kFaint;
  return reach == Reach::kRead ? svg::kGreen : reach == Reach::kRejected ? svg::kRed : svg::kPurple;
}

// In their order along the scan.
std::vector<Attempt> best_of(std::vector<Attempt> attempts) {
  std::stable_sort(attempts.begin(), attempts.end(), [](const auto& a, const auto& b) { return a.merit > b.merit; });
  attempts.resize(std::min(attempts.size(), kMostAttempts));
  std::sort(attempts.begin(), attempts.end(),
            [](const auto& a, const auto& b) { return a.place.first < b.place.first; });
  return attempts;
}

// Draws rows from the top down. Those of the passage share its scale of samples.
class DecodePlot {
 public:
  explicit DecodePlot(const Passage& passage)
      : passage_(passage),
        attempts_(best_of(passage.attempts)),
        x_{passage.samples.first - 0.5, passage.samples.last + 0.5, kLeft, kRight} {}

  void draw_heading(std::string_view title, std::string_view subtitle) {
    canvas_.text({kLeft, 24}, Anchor::kStart, title, {svg::kInk, 14, true});
    canvas_.text({kLeft, 43}, Anchor::kStart, subtitle, {svg::kInk, 12});
    y_ = 58;
  }

  // The furthest reach in each pixel, and a mark over the part that is drawn below.
  void draw_outline(const std::vector<Reach>& reaches, double unit, Stretch shown, const char* name) {
    const svg::Scale scale{-0.5, unit * reaches.size() - 0.5, kLeft, kRight};
    draw_key();
    const double top = y_ + 7;
    const auto pixels = static_cast<std::size_t>(kRight - kLeft);
    const auto reach_at = [&](std::size_t pixel) {
      const std::size_t first = pixel * reaches.size() / pixels;
      const std::size_t end = std::max((pixel + 1) * reaches.size() / pixels, first + 1);
      return *std::max_element(reaches.begin() + first, reaches.begin() + end);
    };
    for (std::size_t first = 0, end = 0; first < pixels; first = end) {
      while (end < pixels && reach_at(end) == reach_at(first)) ++end;
      canvas_.fill({kLeft + first, top, kLeft + end, top + 10}, colour_of(reach_at(first)));
    }
    canvas_.fill({scale(shown.first - 0.5) - 1, y_, scale(shown.last + 0.5) + 1, y_ + 5}, svg::kInk);
    svg::draw_ruler(canvas_, scale, top + 10, name);
    y_ = top + 42;
  }

  void draw_signal() {
    constexpr double kHeight = 190;
    const auto [low, high] = std::minmax_element(passage_.levels.begin(), passage_.levels.end());
    const double room = std::max(*high - *low, 1.0) / 16;
    const svg::Axes axes{x_, {*low - room, *high + room, y_ + kHeight, y_}};
    axes.draw_grid(canvas_, axes.y.whole_ticks(5));
    for (const Attempt& attempt : attempts_) {
      for (const Stretch& fault : attempt.faults) canvas_.fill(box(fault, y_, kHeight), colour_of(attempt.reach), 0.2);
    }
    axes.draw_series(canvas_, passage_.samples.first, passage_.levels, svg::kBlue);
    draw_patterns(axes.y);
    if (passage_.elements.size() <= kMostEdges) draw_edges(axes.y);
    y_ += kHeight;
    svg::draw_ruler(canvas_, x_, y_, "sample");
    y_ += 26;
  }

  void draw_elements() {
    constexpr double kHeight = 22;
    name_row("bars", y_ + 15);
    if (passage_.elements.size() > kMostEdges) {
      note(y_ + 15, fmt::format("{} elements are too many to draw; see --plot-samples", passage_.elements.size()));
    } else {
      for (const PlacedElement& each : passage_.elements) {
        const Stretch place{each.place.first, std::min(each.place.last, each.covered_from)};
        if (each.element.bar && place.length() > 0) canvas_.fill(box(place, y_, kHeight), svg::kInk);
      }
    }
    y_ += kHeight + 4;
  }

  void draw_characters() {
    if (attempts_.empty()) {
      note(y_ + 18, passage_.elements.empty()
                        ? "No edges were found here."
                        : "Nothing here starts like a symbol, with a quiet zone and then a guard.");
      y_ += 24;
      return;
    }
    const bool graded = std::any_of(attempts_.begin(), attempts_.end(), [](const Attempt& attempt) {
      return std::any_of(attempt.characters.begin(), attempt.characters.end(),
                         [](const SeenCharacter& character) { return character.margin.has_value(); });
    });
    const double height = graded ? 66 : 42;
    name_row("digit", y_ + 19);
    name_row("set", y_ + 35);
    if (graded) name_row("margin", y_ + 52);
    for (const Attempt& attempt : attempts_) {
      for (const SeenCharacter& character : attempt.characters)
        draw_character(character, character.used ? colour_of(attempt.reach) : svg::kGrey, height);
      canvas_.fill(box(attempt.place, y_ + height + 3, 3), colour_of(attempt.reach));
    }
    y_ += height + 6;
  }

  // A line each, under its attempt or its fault.
  void draw_captions() {
    for (const Attempt& attempt : attempts_) {
      const svg::Font font{colour_of(attempt.reach), 12, true};
      const svg::Box under = box(attempt.faults.empty() ? attempt.place : attempt.faults.front(), 0, 0);
      const double half = std::min(font.width_of(attempt.caption), kRight - kLeft) / 2;
      y_ += 18;
      canvas_.text({std::clamp((under.left + under.right) / 2, kLeft + half, kRight - half), y_}, Anchor::kMiddle,
                   attempt.caption, font);
    }
    if (passage_.attempts.size() == attempts_.size()) return;
    y_ += 18;
    note(y_, fmt::format("{} more are not drawn; see --plot-samples", passage_.attempts.size() - attempts_.size()));
  }

  [[nodiscard]] std::string document() const { return canvas_.document(kWidth, y_ + 14); }

 private:
  [[nodiscard]] svg::Box box(Stretch place, double top, double height) const {
    return {std::clamp(x_(place.first), kLeft, kRight), top, std::clamp(x_(place.last), kLeft, kRight), top + height};
  }

  void name_row(const char* name, double y) { canvas_.text({kLeft - 8, y}, Anchor::kEnd, name, {svg::kGrey}); }
  void note(double y, const std::string& words) { canvas_.text({kLeft, y}, Anchor::kStart, words, {svg::kGrey, 12}); }

  void draw_key() {
    double left = kRight - 230;
    for (const auto& [reach, name] :
         {std::pair(Reach::kRead, "read"), {Reach::kRejected, "rejected"}, {Reach::kLost, "given up"}}) {
      canvas_.fill({left, y_ - 24, left + 10, y_ - 14}, colour_of(reach));
      canvas_.text({left + 14, y_ - 15}, Anchor::kStart, name);
      left += 30 + svg::Font().width_of(name);
    }
  }

  void draw_patterns(const svg::Scale& y) {
    for (const Attempt& attempt : attempts_) {
      for (const std::vector<PatternPoint>& pattern : attempt.patterns) {
        std::vector<svg::Point> curve;
        for (const auto& [sample, level] : pattern) {
          if (sample >= x_.least && sample <= x_.most)
            curve.push_back({x_(sample), y(std::clamp(level, y.least, y.most))});
        }
        canvas_.polyline(curve, svg::kOrange);
      }
    }
  }

  // A dot on the signal at each edge. It is grey if a later element was counted across it.
  void draw_edges(const svg::Scale& y) {
    std::vector<svg::Point> counted;
    std::vector<svg::Point> passed_over;
    for (const PlacedElement& each : passage_.elements) {
      const double at = each.place.last - passage_.samples.first;
      if (each.element.last || at < 0 || at >= passage_.samples.length()) continue;
      const auto before = static_cast<std::size_t>(at);
      const double rise = passage_.levels[before + 1] - passage_.levels[before];
      (each.is_passed_over() ? passed_over : counted)
          .push_back({x_(each.place.last), y(passage_.levels[before] + rise * (at - before))});
    }
    canvas_.dots(passed_over, "#aaa", 1.8);
    canvas_.dots(counted, svg::kInk, 2.2);
  }

  void draw_character(const SeenCharacter& character, const char* colour, double height) {
    const svg::Box cell = box(character.place, y_, height);
    canvas_.fill({cell.left + 0.5, cell.top, cell.right - 0.5, cell.bottom}, colour, 0.12);
    if (cell.right - cell.left < 16) return;
    const double middle = (cell.left + cell.right) / 2;
    canvas_.text({middle, y_ + 20}, Anchor::kMiddle, std::string(1, character.digit),
                 {character.used ? svg::kInk : svg::kGrey, 16, true});
    canvas_.text({middle, y_ + 35}, Anchor::kMiddle, character.set);
    if (!character.margin) return;
    canvas_.text({middle, y_ + 52}, Anchor::kMiddle, std::to_string(*character.margin));
    const svg::Scale gauge{0, 15, cell.left + 4, cell.right - 4};
    canvas_.fill({gauge.start, y_ + 57, gauge.end, y_ + 61}, "white");
    canvas_.fill({gauge.start, y_ + 57, gauge(*character.margin), y_ + 61}, colour);
  }

  const Passage& passage_;
  std::vector<Attempt> attempts_;
  svg::Scale x_;
  svg::Canvas canvas_;
  double y_ = 0;  // the top of the next row
};

}  // namespace

std::string plot_decode(const Passage& passage, const Outline& outline, std::string_view title,
                        std::string_view subtitle) {
  DecodePlot plot(passage);
  plot.draw_heading(title, subtitle);
  if (outline.scans.size() > 1) {
    const auto scan = static_cast<double>(passage.scan);
    plot.draw_outline(outline.scans, 1, {scan, scan}, "scan");
  } else if (passage.samples.length() < outline.last_sample) {
    plot.draw_outline(outline.blocks, Outline::kBlockSamples, passage.samples, "record");
  }
  plot.draw_signal();
  plot.draw_elements();
  plot.draw_characters();
  plot.draw_captions();
  return plot.document();
}

}  // namespace eanupc
