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

void end_scan(std::vector<std::size_t>& scan_ends, std::size_t samples) {
  if (samples > (scan_ends.empty() ? 0 : scan_ends.back())) scan_ends.push_back(samples);
}

// The ends of the scans, counted in the rows that are valid.
std::vector<std::size_t> gated_ends(const std::vector<std::size_t>& row_ends, const Channel* valid) {
  std::vector<std::size_t> scan_ends;
  Gate gate(valid);
  std::size_t row = 0;
  std::size_t kept = 0;
  for (const std::size_t end : row_ends) {
    for (; row < end; ++row) kept += gate.next() ? 1 : 0;
    end_scan(scan_ends, kept);
  }
  return scan_ends;
}

// The times of several records as those of one: each record follows the one before it by that one's mean step.
Series joined(const Series& times) {
  Series result = times.sibling();
  double first = NAN;
  double last = NAN;
  double rows = 0;
  double offset = 0;
  times.each([&](double time) {
    if (time < last) {
      offset += last - time + (last - first) / (rows - 1);
      rows = 0;
    }
    if (rows++ == 0) first = time;
    last = time;
    result.push(time + offset);
  });
  return result;
}

// Whether most rows follow each other far sooner than the mean step would have it.
bool come_in_bursts(const Series& times, double mean_step) {
  std::size_t soon = 0;
  double last = NAN;
  times.each([&](double time) { soon += time - std::exchange(last, time) < mean_step / 4 ? 1 : 0; });
  return soon * 4 > times.size() * 3;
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

// Calls `visit` with each value and how long it lasts, and `end_record` after the last of each record. That one lasts 0
// if the record ends on a change.
template <class Visit, class EndRecord = void (*)()>
void each_hold(
    const Series& values, const Series& times, const Channel* valid, Visit visit, EndRecord end_record = [] {}) {
  Series::Cursor clock(times);
  Gate gate(valid);
  double time = clock.next();
  double held = NAN;
  double length = 0;
  values.each([&](double value) {
    const double start = std::exchange(time, clock.next());
    if (gate.next()) {
      if (value != held && length > 0) visit(held, std::exchange(length, 0));
      held = value;
      if (time > start) length += time - start;
    }
    if (time >= start || std::isnan(held)) return;
    visit(std::exchange(held, NAN), std::exchange(length, 0));
    end_record();
  });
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
  const Series unbroken = recording.scan_ends.empty() ? *times_ : joined(*times_);
  if (unbroken.size() > 1) mean_step_ = unbroken.span() / static_cast<double>(unbroken.size() - 1);
  spacing_ = spacing_of(unbroken);
  come_in_bursts_ = recording.time->kind != TimeAxis::kChanges && spacing_ == Spacing::kUneven &&
                    come_in_bursts(unbroken, mean_step_);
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
  const bool is_logic = Changes(levels).are_logic();
  const double step =
      options_.time_step ? *options_.time_step / unit.value_or(1) : short_hold / (is_logic ? kStepsInShortPulse : 1);
  if (come_in_bursts_ && !is_logic) {
    sampled.doubts.emplace_back(
        "its time stamps come in bursts, as those do that a computer puts on samples as it receives them; if the "
        "samples were evenly spaced, give --time-column none");
  }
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
  const auto hold = [&](double value, double length) {
    end += steps_in(length);
    for (auto count = static_cast<std::size_t>(std::llround(end)); sampled.samples.size() < count;)
      sampled.samples.push(value);
  };
  each_hold(values, *times_, valid, hold, [&] { end_scan(sampled.scan_ends, sampled.samples.size()); });
  if (valid == nullptr && (unit || options_.time_step)) sampled.time_step = step * unit.value_or(1);
  sampled.notes.push_back(fmt::format("time: each value holds until the next in {}; sampled evenly{}{}",
                                      recording_.time->channel.label(), seconds(sampled.time_step),
                                      cut ? "; long pauses are cut short" : ""));
}

Sampled Sampler::sample(const Channel& channel, const Channel* valid) const {
  const Series kept = gated(channel.values, valid);
  const bool timed = follows_times(kept);
  Sampled sampled{timed ? channel.values : kept, std::nullopt, {}, {}, {}};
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

  sampled.scan_ends = gated_ends(recording_.scan_ends, valid);
  end_scan(sampled.scan_ends, sampled.samples.size());

  // Once rows are dropped, the time between those that are left is not known.
  const std::optional<TimeAxis>& time = recording_.time;
  if (kept.size() == channel.values.size()) {
    sampled.time_step = recording_.time_step;
    if (time && time->unit && mean_step_ > 0 && (spacing_ == Spacing::kEven || !sampled.time_step))
      sampled.time_step = *time->unit * mean_step_;
  }
  if (options_.time_step) sampled.time_step = options_.time_step;
  sampled.notes.push_back(fmt::format("time: {}samples taken as evenly spaced{}",
                                      time ? "column " + time->channel.label() + "; " : "",
                                      seconds(sampled.time_step)));
  return sampled;
}

}  // namespace eanupc
