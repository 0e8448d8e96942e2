#include "capture/sampling.h"

#include <fmt/format.h>

#include <utility>

#include "common/lines.h"

namespace eanupc {
namespace {

Series gated(const Series& values, const Channel* valid) {
  if (valid == nullptr) return values;
  Series kept = values.sibling();
  Gate gate(valid);
  values.each([&](double value) {
    if (gate.next()) kept.push(value);
  });
  return kept;
}

double as_signed(double word, int bits) { return word >= std::ldexp(1, bits - 1) ? word - std::ldexp(1, bits) : word; }

// Read in the wrong way, a signal leaps across the whole range as it passes the middle.
bool looks_signed(const Series& words, int bits) {
  double unsigned_leaps = 0;
  double signed_leaps = 0;
  double last = NAN;
  words.each([&](double word) {
    if (std::isfinite(word + last)) {
      unsigned_leaps += std::pow(word - last, 2);
      signed_leaps += std::pow(as_signed(word, bits) - as_signed(last, bits), 2);
    }
    last = word;
  });
  return signed_leaps * 1.25 < unsigned_leaps;
}

// An over-range mark becomes the extreme on its side, and a missing value the one before it.
Series filled(const Series& values) {
  if (values.missing() + values.over_range() == 0) return values;
  const double margin = values.span() > 0 ? 0 : 1;
  Series result = values.sibling();
  double last = NAN;
  std::size_t owed = 0;
  values.each([&](double value) {
    if (!std::isnan(value)) last = std::clamp(value, values.lowest() - margin, values.highest() + margin);
    for (++owed; owed > 0 && !std::isnan(last); --owed) result.push(last);
  });
  return result;
}

struct Changes {
  explicit Changes(const Series& values) {
    double last = NAN;
    values.each([&](double value) {
      const double step = std::abs(value - std::exchange(last, value));
      all += step > 0 ? 1 : 0;
      large += step > values.span() / 2 ? 1 : 0;
    });
  }
  [[nodiscard]] bool are_logic() const { return large * 5 >= all * 4; }

  std::size_t all = 0;
  std::size_t large = 0;
};

// Calls `visit` with each value and how long it lasts. The last lasts 0 if the record ends on a change.
template <class Visit>
void each_hold(const Series& values, const Series& times, const Channel* valid, Visit visit) {
  Series::Cursor clock(times);
  Gate gate(valid);
  double time = clock.next();
  double held = NAN;
  double length = 0;
  values.each([&](double value) {
    const double start = std::exchange(time, clock.next());
    if (!gate.next()) return;
    if (value != held && length > 0) visit(held, std::exchange(length, 0));
    held = value;
    if (time > start) length += time - start;
  });
  if (!std::isnan(held)) visit(held, length);
}

std::string seconds(std::optional<double> time) { return time ? fmt::format(", {:.6g} s apart", *time) : ""; }

}  // namespace

Gate::Gate(const Channel* valid) {
  if (valid == nullptr) return;
  const Series& values = valid->values;
  cursor_.emplace(values);
  threshold_ = values.span() > 0 ? values.lowest() + values.span() / 2 : 0.5;
  const std::string name = short_name(valid->name);
  active_low_ = ends_with(name, "_n") || ends_with(name, "_ni") || ends_with(name, "_no");
}

bool Gate::next() {
  if (!cursor_) return true;
  const double level = cursor_->next();
  return active_low_ ? level < threshold_ : level > threshold_;
}

Sampler::Sampler(const Recording& recording, const InputOptions& options) : recording_(recording), options_(options) {
  if (!recording.time) return;
  times_ = filled(recording.time->channel.values);
  spacing_ = spacing_of(*times_);
}

// Rounding makes rows share a time, and then the time leaps by no more than those rows would have taken.
Sampler::Spacing Sampler::spacing_of(const Series& times) {
  if (times.span() == 0) return Spacing::kEven;
  const double step = times.span() / static_cast<double>(times.size() - 1);
  double row = 0;
  double last = times.lowest();
  double leap = 0;
  double rows_before = 0;
  double rows_after = 0;
  double longest = 0;
  double drift = 0;
  std::size_t leaps = 0;
  bool explained = true;
  const auto check_leap = [&] { explained = explained && leap <= 1.05 * step * (rows_before + rows_after); };
  times.each([&](double time) {
    drift = std::max(drift, std::abs(time - times.lowest() - row++ * step));
    if (time != last) {
      check_leap();
      leap = time - std::exchange(last, time);
      longest = std::max(longest, leap);
      rows_before = std::exchange(rows_after, 0);
      ++leaps;
    }
    ++rows_after;
  });
  check_leap();
  if (drift < step / 20) return Spacing::kEven;
  if (explained && drift <= 2 * longest) return leaps + 1 == times.size() ? Spacing::kRounded : Spacing::kRepeating;
  return leaps * 4 < times.size() * 3 ? Spacing::kBunched : Spacing::kUneven;
}

bool Sampler::follows_times(const Series& values) const {
  if (!recording_.time) return false;
  if (recording_.time->kind == TimeAxis::kChanges) return true;
  if (spacing_ == Spacing::kEven) return false;
  if (spacing_ == Spacing::kUneven && recording_.time->kind == TimeAxis::kInstrument) return true;
  // A short list of transitions can pass for rounded times, and one that gives both ends of each edge for bunched.
  const Changes changes(values);
  return changes.are_logic() &&
         (spacing_ == Spacing::kRounded || spacing_ == Spacing::kUneven || changes.all * 3 > values.size());
}

void Sampler::resample(Sampled& sampled, const Channel* valid) const {
  constexpr std::size_t kMostJudgedHolds = 1 << 18;
  constexpr std::size_t kFewestHolds = 24;
  constexpr double kStepsInShortPulse = 16;
  if (!times_ || !recording_.time) return;
  const Series values = std::exchange(sampled.samples, sampled.samples.sibling());
  std::vector<double> lengths;
  Series levels = values.sibling();
  each_hold(values, *times_, valid, [&](double value, double length) {
    if (lengths.size() == kMostJudgedHolds || length == 0) return;
    lengths.push_back(length);
    levels.push(value);
  });
  if (lengths.empty()) return;
  std::sort(lengths.begin(), lengths.end());
  const double short_hold = lengths[lengths.size() / 5];  // the very shortest may be glitches
  // With too few for a symbol, any long one is a pause.
  const double long_hold = lengths.size() < kFewestHolds ? short_hold : lengths[lengths.size() * 9 / 10];

  const std::optional<double> unit = recording_.time->unit;
  const double step = options_.time_step ? *options_.time_step / unit.value_or(1)
                                         : short_hold / (Changes(levels).are_logic() ? kStepsInShortPulse : 1);
  // Hours between scans need not be simulated. A last level of no stated length is taken to stay.
  const double longest_pause = std::max(1000 * long_hold, 32768 * step);
  const auto steps_in = [&](double length) {
    return std::min(length > 0 ? length : 8 * long_hold, longest_pause) / step;
  };
  double end = 0;
  bool cut = false;
  each_hold(values, *times_, valid, [&](double /*value*/, double length) {
    end += steps_in(length);
    cut = cut || length > longest_pause;
  });
  if (!(end <= static_cast<double>(options_.most_resampled))) {
    throw FileError(
        fmt::format("would have more than the limit of {} million samples at even steps; give a longer "
                    "--time-step, or another --channel",
                    options_.most_resampled / 1'000'000));
  }

  end = 0;
  each_hold(values, *times_, valid, [&](double value, double length) {
    end += steps_in(length);
    for (auto count = static_cast<std::size_t>(std::llround(end)); sampled.samples.size() < count;)
      sampled.samples.push(value);
  });
  if (valid == nullptr && (unit || options_.time_step)) sampled.time_step = step * unit.value_or(1);
  sampled.notes.push_back(fmt::format("time: each value holds until the next in {}; sampled evenly{}{}",
                                      recording_.time->channel.label(), seconds(sampled.time_step),
                                      cut ? "; long pauses are cut short" : ""));
}

Sampled Sampler::sample(const Channel& channel, const Channel* valid) const {
  const Series kept = gated(channel.values, valid);
  const bool timed = follows_times(kept);
  Sampled sampled{timed ? channel.values : kept, std::nullopt, {}};
  if (valid != nullptr)
    sampled.notes.push_back(
        fmt::format("valid: {}, on {} of {} rows", valid->label(), kept.size(), channel.values.size()));
  if (channel.bits > 1 && (options_.is_signed ? *options_.is_signed : looks_signed(kept, channel.bits))) {
    const Series words = std::exchange(sampled.samples, kept.sibling());
    words.each([&](double word) { sampled.samples.push(as_signed(word, channel.bits)); });
    sampled.notes.push_back(fmt::format("sign: two's complement of {} bits", channel.bits));
  }
  if (kept.over_range() > 0)
    sampled.notes.push_back(fmt::format("over range: {}, taken as the extremes", kept.over_range()));
  if (kept.missing() > 0)
    sampled.notes.push_back(fmt::format("missing: {}, each taken as the value before", kept.missing()));
  sampled.samples = filled(sampled.samples);
  if (timed) {
    resample(sampled, valid);
    return sampled;
  }

  // Once rows are dropped, the time between those that are left is not known.
  const std::optional<TimeAxis>& time = recording_.time;
  if (kept.size() == channel.values.size()) {
    sampled.time_step = recording_.time_step;
    if (time && time->unit && time->channel.values.span() > 0 && (spacing_ == Spacing::kEven || !sampled.time_step))
      sampled.time_step = *time->unit * time->channel.values.span() / static_cast<double>(kept.size() - 1);
  }
  if (options_.time_step) sampled.time_step = options_.time_step;
  sampled.notes.push_back(fmt::format("time: {}samples taken as evenly spaced{}",
                                      time ? "column " + time->channel.label() + "; " : "",
                                      seconds(sampled.time_step)));
  return sampled;
}

}  // namespace eanupc
