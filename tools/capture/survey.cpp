#include "capture/survey.h"

#include <array>
#include <utility>

namespace eanupc {
namespace {

// Fewer than the shortest symbol has, so that every symbol fills several windows.
constexpr std::size_t kWindow = 24;
constexpr std::size_t kFewestWindows = 5;
// In mean stripes. A symbol's widest is 2.5, and its narrowest quiet zone over 4.
constexpr double kNarrowestGap = 3.3;

struct Stripe {
  double width;
  double swing;   // from the extreme before to its own
  double travel;  // the sum of its steps, which noise makes more than the swing
  bool high;
};

// Finds the stripes and bursts at one scale.
class Watcher {
 public:
  Watcher(double hysteresis, double span) : hysteresis_(hysteresis), span_(span) {}

  void push(double value) {
    if (std::isnan(last_)) last_ = peak_ = valley_ = extreme_ = value;
    travel_ += std::abs(value - last_);
    last_ = value;
    peak_ = std::max(peak_, value);
    valley_ = std::min(valley_, value);
    const bool falls = heading_ >= 0 && value < peak_ - hysteresis_;
    if (falls || (heading_ <= 0 && value > valley_ + hysteresis_)) {
      const double extreme = falls ? peak_ : valley_;
      add({width_, std::abs(extreme - extreme_), travel_, falls});
      heading_ = falls ? -1 : 1;
      extreme_ = extreme;
      peak_ = valley_ = value;
      width_ = travel_ = 0;
    }
    ++width_;
  }

  void finish() { count_gap({width_, 0, 0, heading_ > 0}, burst_mean_); }

  std::size_t edges = 0;
  std::size_t irregular = 0;  // stripes unlike the last of their level
  std::size_t windows = 0;    // that look like bars
  double log_widths = 0;      // the sum over those
  std::size_t high_gaps = 0;
  std::size_t low_gaps = 0;

 private:
  static bool differ(const Stripe& a, const Stripe& b, double mean) {
    return std::abs(a.width - b.width) > std::max(1.0, 0.3 * mean);
  }

  [[nodiscard]] const Stripe& ago(std::size_t count) const { return latest_[(edges - count) % latest_.size()]; }

  void count_gap(const Stripe& stripe, double mean) {
    if (mean > 0 && stripe.width > kNarrowestGap * mean) ++(stripe.high ? high_gaps : low_gaps);
  }

  void add(const Stripe& stripe) {
    count_gap(stripe, burst_mean_);
    latest_[++edges % latest_.size()] = stripe;
    if (edges > 2 && differ(stripe, ago(2), stripe.width)) ++irregular;
    burst_mean_ = edges > kWindow ? mean_if_bars() : 0;
    if (burst_mean_ == 0) return;
    ++windows;
    log_widths += std::log(burst_mean_);
    count_gap(ago(kWindow), burst_mean_);
  }

  // The mean width of the latest stripes, or 0 if they do not look like bars.
  [[nodiscard]] double mean_if_bars() const {
    Stripe sum{};
    double narrowest = HUGE_VAL;
    double widest = 0;
    for (std::size_t back = 0; back < kWindow; ++back) {
      const Stripe& stripe = ago(back);
      sum = {sum.width + stripe.width, sum.swing + stripe.swing, sum.travel + stripe.travel, false};
      narrowest = std::min(narrowest, stripe.width);
      widest = std::max(widest, stripe.width);
    }
    const double mean = sum.width / kWindow;
    // Noise has stripes of one sample too, but does not swing across most of the range.
    const bool resolved = narrowest >= 2 || (mean >= 2.4 && sum.swing > 0.55 * span_ * kWindow);
    if (!resolved || narrowest < mean / 5 || widest > kNarrowestGap * mean || sum.travel > 1.5 * sum.swing) return 0;
    std::size_t changes = 0;
    for (std::size_t back = 2; back < kWindow; ++back) changes += differ(ago(back), ago(back - 2), mean) ? 1 : 0;
    return changes >= kWindow / 4 ? mean : 0;
  }

  double hysteresis_;
  double span_;
  double last_ = NAN;
  double peak_ = 0;
  double valley_ = 0;
  double extreme_ = 0;
  int heading_ = 0;
  double width_ = 0;
  double travel_ = 0;
  std::array<Stripe, 32> latest_{};
  double burst_mean_ = 0;
};

// Watcher n sees the means of 2^n samples. Noise hides the bars from the first ones, and blur from the last.
std::vector<Watcher> watch(const Series& samples, const ValueRange& range, double hysteresis) {
  const double span = range.high - range.low;
  std::vector<Watcher> watchers(1, Watcher(hysteresis * span, span));
  while (samples.size() >> watchers.size() >= 4 * kWindow) watchers.push_back(watchers[0]);
  std::vector<double> waiting(watchers.size());
  std::size_t count = 0;
  samples.each([&](double value) {
    value = std::clamp(value, range.low, range.high);
    for (std::size_t scale = 0; scale < watchers.size(); ++scale) {
      watchers[scale].push(value);
      if ((count >> scale & 1) == 0) {
        waiting[scale] = value;
        break;
      }
      value = (value + waiting[scale]) / 2;
    }
    ++count;
  });
  for (Watcher& watcher : watchers) watcher.finish();
  return watchers;
}

class Correlation {
 public:
  void add(double a, double b) {
    if (!std::isfinite(a + b)) return;
    ++count_;
    const double from_a = a - mean_a_;
    const double from_b = b - mean_b_;
    mean_a_ += from_a / count_;
    mean_b_ += from_b / count_;
    aa_ += from_a * (a - mean_a_);
    bb_ += from_b * (b - mean_b_);
    ab_ += from_a * (b - mean_b_);
  }
  [[nodiscard]] double value() const { return aa_ * bb_ > 0 ? ab_ / std::sqrt(aa_ * bb_) : 0; }

 private:
  double count_ = 0;
  double mean_a_ = 0;
  double mean_b_ = 0;
  double aa_ = 0;
  double bb_ = 0;
  double ab_ = 0;
};

bool is_white_noise(const Series& samples) {
  Correlation neighbours;
  double last = NAN;
  samples.each([&](double value) { neighbours.add(std::exchange(last, value), value); });
  return neighbours.value() < 0.3;
}

}  // namespace

ValueRange spike_free_range(const Series& samples) {
  // The extremes that last for three samples.
  ValueRange held{HUGE_VAL, -HUGE_VAL};
  std::array<double, 2> before{};
  std::size_t count = 0;
  samples.each([&](double value) {
    if (++count > before.size()) {
      held.low = std::min(held.low, std::max({before[0], before[1], value}));
      held.high = std::max(held.high, std::min({before[0], before[1], value}));
    }
    before = {before[1], value};
  });
  const double span = held.high - held.low;
  return count > 4 * kWindow && span > 0 && span < samples.span() / 3 ? held
                                                                      : ValueRange{samples.lowest(), samples.highest()};
}

Survey survey(const Series& samples, const ValueRange& range) {
  Survey found;
  bool irregular = false;
  bool clock = false;
  // The second look is for faint bars beside something stronger.
  for (const bool faint : {false, true}) {
    const std::vector<Watcher> watchers = watch(samples, range, faint ? 1.0 / 12 : 1.0 / 4);
    if (!faint) {
      found.edges = watchers[0].edges;
      irregular = found.edges >= kWindow && watchers[0].irregular * 4 > found.edges;
      clock = found.edges >= kWindow && watchers[0].irregular * 16 < found.edges;
    }
    const auto best = std::max_element(watchers.begin(), watchers.end(),
                                       [](const Watcher& a, const Watcher& b) { return a.windows < b.windows; });
    if (best->windows < kFewestWindows) continue;
    // The beats of a clock that is barely sampled can look like bars.
    if (!clock) found.likeness = !faint && best->windows * 8 >= best->edges ? Survey::kBars : Survey::kPerhapsBars;
    found.stripe = std::ldexp(std::exp(best->log_widths / static_cast<double>(best->windows)),
                              static_cast<int>(best - watchers.begin()));
    found.share = static_cast<double>(best->windows) / static_cast<double>(best->edges);
    found.high_gaps = best->high_gaps;
    found.low_gaps = best->low_gaps;
    return found;
  }
  if (irregular && !is_white_noise(samples)) found.likeness = Survey::kPerhapsBars;
  return found;
}

bool are_alike(const Series& a, const Series& b) {
  // Two different symbols share their quiet zones and guards, which alone can bring them to 0.7.
  constexpr double kLeastCorrelation = 0.8;
  Correlation correlation;
  Series::Cursor other(b);
  a.each([&](double value) { correlation.add(value, other.next()); });
  return std::abs(correlation.value()) > kLeastCorrelation;
}

}  // namespace eanupc
