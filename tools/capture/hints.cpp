#include "capture/hints.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <optional>

namespace eanupc {
namespace {

using Levels = std::vector<double>;  // from 0 for the scan's darkest to 1 for its lightest

constexpr std::size_t kMostExamined = 1 << 17;  // samples
constexpr std::size_t kFewestStripes = 24;

// The start of the middle scan.
Levels levels_of(const Capture& capture) {
  Levels levels;
  capture.read(capture.scan_count() / 2, [&](const Scan& piece) {
    const std::size_t room = std::min(piece.size(), kMostExamined - levels.size());
    levels.insert(levels.end(), piece.begin(), piece.begin() + static_cast<std::ptrdiff_t>(room));
  });
  const auto [lowest, highest] = std::minmax_element(levels.begin(), levels.end());
  if (levels.empty() || *lowest == *highest) return {};
  std::transform(levels.begin(), levels.end(), levels.begin(),
                 [low = *lowest, span = *highest - *lowest](double level) { return (level - low) / span; });
  return levels;
}

// The samples from pulse to pulse, if the signal's steps repeat at one distance all along it, as no symbol's do.
std::optional<std::size_t> period_of_pulses(const std::vector<double>& samples) {
  constexpr std::size_t kLongestPeriod = 256;
  constexpr double kLeastLikeness = 0.75;
  std::vector<double> steps(samples.size());
  std::adjacent_difference(samples.begin(), samples.end(), steps.begin());
  steps[0] = 0;
  const auto product = [&](std::size_t lag) {
    return std::inner_product(steps.begin() + static_cast<std::ptrdiff_t>(lag), steps.end(), steps.begin(), 0.0);
  };
  const double energy = product(0);
  bool has_dipped = false;  // any smooth signal is like itself at short lags
  for (std::size_t lag = 1; energy > 0 && lag <= kLongestPeriod && lag * 2 * kFewestStripes < steps.size(); ++lag) {
    const double likeness = product(lag) / energy;
    if (has_dipped && likeness > kLeastLikeness && product(lag + 1) <= product(lag)) return lag;
    has_dipped = has_dipped || likeness < 0;
  }
  return std::nullopt;
}

// The lengths of the stretches between swings from under `low` to over `high` and back.
std::vector<std::size_t> stripes_in(const Levels& levels, double low, double high) {
  std::vector<std::size_t> stripes{0};
  bool is_high = levels[0] > (low + high) / 2;
  for (const double level : levels) {
    if (is_high ? level < low : level > high) {
      is_high = !is_high;
      stripes.push_back(0);
    }
    ++stripes.back();
  }
  return stripes;
}

// Paper is a scan's lightest level. Behind a coupling capacitor, any steady level is the middle one.
bool rests_in_the_middle(const Levels& levels) {
  Levels sorted = levels;
  std::sort(sorted.begin(), sorted.end());
  const double median = sorted[sorted.size() / 2];
  const auto resting = static_cast<std::size_t>(
      std::count_if(levels.begin(), levels.end(), [&](double level) { return std::abs(level - median) < 0.025; }));
  return resting * 4 > levels.size() && stripes_in(levels, median - 0.15, median + 0.15).size() >= kFewestStripes;
}

// Whether the stripes at the start of this list are bars, with no wide one before them.
bool starts_with_bars(const std::vector<std::size_t>& stripes) {
  if (stripes.size() <= kFewestStripes) return false;
  const auto [narrowest, widest] = std::minmax_element(stripes.begin() + 1, stripes.begin() + kFewestStripes);
  const bool are_bars = 2 * *widest >= 3 * *narrowest && *widest <= 6 * *narrowest;  // they are 1 to 4 modules wide
  return are_bars && stripes[0] < 4 * *narrowest;
}

bool has_bars_at_an_end(const Levels& levels) {
  constexpr std::size_t kMostStripes = 100;  // a symbol with an add-on has 91, and more are a texture
  std::vector<std::size_t> stripes = stripes_in(levels, 0.45, 0.55);
  if (stripes.size() > kMostStripes) return false;
  return starts_with_bars(stripes) || starts_with_bars({stripes.rbegin(), stripes.rend()});
}

}  // namespace

std::optional<std::string> hint_of_pulses(const Series& samples) {
  constexpr std::size_t kMostCorrelated = 1 << 15;
  std::vector<double> start(std::min(samples.size(), kMostCorrelated));
  Series::Cursor cursor(samples);
  for (double& sample : start) sample = cursor.next();
  const std::optional<std::size_t> period = period_of_pulses(start);
  if (!period) return std::nullopt;
  return fmt::format(
      "it has a pulse every {0} samples, as a CCD's raw output has from its reset pulses; give --average {0}, or "
      "record one sample for each pixel",
      *period);
}

std::vector<std::string> hints_for(const Capture& capture) {
  const Findings& findings = capture.findings();
  std::vector<std::string> hints = findings.doubts;
  const Levels levels = levels_of(capture);
  if (levels.empty() || !hints.empty()) return hints;

  if (!findings.image && rests_in_the_middle(levels)) {
    hints.emplace_back(
        "it swings both ways from its resting level, so it has been differentiated, as by the AC coupling of a sound "
        "card; record it with DC coupling or a larger capacitor, or sweep faster");
  } else if (has_bars_at_an_end(levels)) {
    hints.push_back(
        fmt::format("bars run up to the {}, which cuts off a quiet zone; {}, or for a whole EAN-13 or UPC-A give "
                    "--reduced-quiet",
                    findings.image ? "picture's edge" : "end of the scan",
                    findings.image ? "add a white border" : "record more on each side"));
  }
  return hints;
}

}  // namespace eanupc
