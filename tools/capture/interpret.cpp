// From all that a file holds to the one signal that the core is fed.
#include <fmt/format.h>

#include <utility>

#include "capture/formats.h"
#include "capture/hints.h"
#include "capture/sampling.h"
#include "capture/survey.h"

namespace eanupc {
namespace {

// In samples. A stripe is about 1.6 modules, so these are 35 and 12 samples a module.
constexpr double kWidestStripe = 56;
constexpr double kReducedStripe = 20;
// A channel with less than this share of another's swing is picking up crosstalk or noise.
constexpr double kFaintShare = 1.0 / 5;

struct Examined {
  [[nodiscard]] double span() const { return (range.high - range.low) * channel->volts.value_or(1); }
  // A stronger channel is not the source of bars that are clearer than its own: it is more likely noise.
  [[nodiscard]] bool is_pickup_of(const Examined& other) const {
    return span() < other.span() * kFaintShare && found.share <= other.found.share;
  }

  const Channel* channel;
  Sampled sampled;
  ValueRange range;
  Survey found;
};

bool is_logic(const Channel& channel) {
  if (channel.values.lowest() < 0 || channel.values.highest() > 1) return false;
  bool logic = true;
  channel.values.each([&](double value) { logic = logic && !(value > 0 && value < 1); });
  return logic;
}

// An index, an address or a timer: it goes one way by like steps, but where it wraps.
bool is_counter(const Channel& channel) {
  std::size_t steps = 0;
  std::size_t like_steps = 0;
  std::size_t rises = 0;
  double last = NAN;
  double last_step = NAN;
  channel.values.each([&](double value) {
    const double step = value - std::exchange(last, value);
    if (step == 0 || !std::isfinite(step)) return;
    ++steps;
    rises += step > 0 ? 1 : 0;
    like_steps += std::abs(step - std::exchange(last_step, step)) < std::abs(step) / 100 ? 1 : 0;
  });
  return like_steps * 4 > steps * 3 && std::min(rises, steps - rises) * 8 < steps;
}

// It has to be active for long enough to let a symbol through.
bool may_be_valid(const Channel& channel) {
  constexpr std::size_t kFewestRows = 32;
  if (valid_name(channel.name) == ValidName::kNo || !is_logic(channel)) return false;
  Gate gate(&channel);
  std::size_t active = 0;
  for (std::size_t row = 0; row < channel.values.size() && active < kFewestRows; ++row) active += gate.next() ? 1 : 0;
  return active == kFewestRows;
}

class ChannelChooser {
 public:
  ChannelChooser(const Recording& recording, const InputOptions& options)
      : channels_(recording.channels), options_(options), sampler_(recording, options) {
    if (options.valid == kNoColumn) return;
    if (!options.valid.empty()) {
      valids_.push_back(&channels_[find_channel(channels_, options.valid, "--valid")]);
      return;
    }
    for (const Channel& channel : channels_) {
      if (may_be_valid(channel)) valids_.push_back(&channel);
    }
  }

  [[nodiscard]] Examined choose() const {
    const std::vector<const Channel*> channels =
        options_.channel.empty() ? varying_channels()
                                 : std::vector{&channels_[find_channel(channels_, options_.channel, "--channel")]};
    Examined chosen = channels.size() == 1 ? examine(*channels[0]) : likeliest(channels);
    const std::vector<const Channel*> valids = valids_for(*chosen.channel);
    if (valids.size() > 1) {
      throw FileError(fmt::format("any of {} may mark the valid samples of {}; choose with --valid", labels_of(valids),
                                  chosen.channel->label()));
    }
    if (chosen.channel->fault) throw FileError(*chosen.channel->fault);
    for (const Channel* valid : valids) {
      if (valid->fault) throw FileError(*valid->fault);
    }
    return chosen;
  }

 private:
  [[nodiscard]] std::vector<const Channel*> varying_channels() const {
    std::vector<const Channel*> varying;
    for (const Channel& channel : channels_) {
      const std::vector<std::string> words = words_in_name(channel.name);
      const bool clock =
          std::any_of(words.begin(), words.end(), [](auto& word) { return word == "clk" || word == "clock"; });
      const bool varies = channel.values.span() > 0 || channel.values.over_range() > 0 || channel.fault;
      const bool marks_valid = std::count(valids_.begin(), valids_.end(), &channel) > 0;
      if (varies && !clock && !marks_valid && !is_bit_of_bus(channel, channels_)) varying.push_back(&channel);
    }
    if (varying.size() > 1) {
      const auto only_counts = [](const Channel* channel) { return is_counter(*channel); };
      varying.erase(std::remove_if(varying.begin(), varying.end(), only_counts), varying.end());
    }
    if (varying.empty()) varying.push_back(&channels_.back());
    return varying;
  }

  // Those with the plainest name, and then with the name most like the channel's.
  [[nodiscard]] std::vector<const Channel*> valids_for(const Channel& channel) const {
    std::vector<const Channel*> best;
    std::pair<ValidName, std::ptrdiff_t> best_rank{ValidName::kNo, 0};
    for (const Channel* valid : valids_) {
      const std::string& name = valid->name;
      const auto shared =
          std::mismatch(name.begin(), name.end(), channel.name.begin(), channel.name.end()).first - name.begin();
      const std::pair rank(valid_name(name), shared);
      // Beside a logic signal, an enable is more likely that of the laser.
      if (valid == &channel || (options_.valid.empty() && rank.first == ValidName::kPerhaps && is_logic(channel)))
        continue;
      if (rank > best_rank) best.clear();
      if (rank >= best_rank) best.push_back(valid);
      best_rank = std::max(best_rank, rank);
    }
    return best;
  }

  [[nodiscard]] Examined examine(const Channel& channel) const {
    const std::vector<const Channel*> valids = valids_for(channel);
    Sampled sampled = sampler_.sample(channel, valids.empty() ? nullptr : valids[0]);
    const ValueRange range = spike_free_range(sampled.samples);
    const Survey found = survey(sampled.samples, range);
    return {&channel, std::move(sampled), range, found};
  }

  [[nodiscard]] Examined likeliest(const std::vector<const Channel*>& channels) const {
    std::vector<Examined> candidates;
    candidates.reserve(channels.size());
    for (const Channel* channel : channels) candidates.push_back(examine(*channel));
    const auto rank = [](const Examined& each) {
      return std::pair(each.found.likeness,
                       each.found.likeness == Survey::kNoBars ? static_cast<double>(each.found.edges) : each.span());
    };
    const Examined& best = *std::max_element(candidates.begin(), candidates.end(),
                                             [&](const Examined& a, const Examined& b) { return rank(a) < rank(b); });
    for (const Channel* channel : channels) {
      // Its bad cells may be what hides the bars.
      if (channel->fault && best.found.likeness != Survey::kBars) throw FileError(*channel->fault);
    }
    std::vector<const Channel*> rivals;
    for (const Examined& other : candidates) {
      if (&other == &best || (other.found.likeness == best.found.likeness && best.found.likeness != Survey::kNoBars &&
                              (!other.is_pickup_of(best) || is_logic(*other.channel)) &&
                              !are_alike(best.channel->values, other.channel->values)))
        rivals.push_back(other.channel);
    }
    if (rivals.size() > 1)
      throw FileError(
          fmt::format("more than one channel looks like a bar code: {}; choose with --channel", labels_of(rivals)));
    return best;
  }

  const std::vector<Channel>& channels_;
  const InputOptions& options_;
  Sampler sampler_;
  std::vector<const Channel*> valids_;
};

// The wide gaps around the bars are paper.
SignalPolarity polarity_of(const Survey& found) {
  const auto outvotes = [](std::size_t these, std::size_t those) { return these >= 2 && these >= 4 * those; };
  if (outvotes(found.high_gaps, found.low_gaps)) return SignalPolarity::kHighLight;
  return outvotes(found.low_gaps, found.high_gaps) ? SignalPolarity::kHighDark : SignalPolarity::kBoth;
}

std::size_t reduction_for(const Survey& found, std::size_t scan_length) {
  // A burst that does not fit in a scan, or has no gap beside it, is no symbol.
  const bool credible = found.high_gaps + found.low_gaps > 0 && found.stripe * 32 < static_cast<double>(scan_length);
  return credible && found.stripe > kWidestStripe ? static_cast<std::size_t>(found.stripe / kReducedStripe) : 1;
}

// The means of `count` samples. No mean spans two scans.
Series averaged(const Series& samples, std::size_t count, std::vector<std::size_t>& scan_ends) {
  Series means = samples.sibling();
  Series::Cursor cursor(samples);
  std::size_t at = 0;
  for (std::size_t& end : scan_ends) {
    while (at < end) {
      const std::size_t taken = std::min(count, end - at);
      double sum = 0;
      for (std::size_t index = 0; index < taken; ++index) sum += cursor.next();
      means.push(sum / static_cast<double>(taken));
      at += taken;
    }
    end = means.size();
  }
  return means;
}

}  // namespace

Capture interpret(Recording recording, const InputOptions& options) {
  if (recording.channels.empty()) throw FileError("has no channel of samples");
  Examined chosen = ChannelChooser(recording, options).choose();
  Series& samples = chosen.sampled.samples;
  if (samples.size() == 0) throw FileError(fmt::format("has no samples in channel {}", chosen.channel->label()));
  std::vector<std::size_t> scan_ends = std::move(chosen.sampled.scan_ends);

  Findings findings;
  findings.notes = std::move(recording.notes);
  findings.time_step = chosen.sampled.time_step;
  std::vector<std::string>& notes = findings.notes;
  findings.chose_channel = recording.channels.size() > 1 && options.channel.empty();
  findings.unit = chosen.channel->volts                       ? ValueUnit::kVolts
                  : chosen.channel->values.is_whole_numbers() ? ValueUnit::kCounts
                                                              : ValueUnit::kUnknown;
  findings.doubts = std::move(chosen.sampled.doubts);
  if (recording.time && scan_ends.size() > 1)
    findings.doubts.emplace_back("each new start of the time ends a scan; if it only wraps, give --time-column none");
  if (auto pulses = options.average.value_or(1) > 1 ? std::nullopt : hint_of_pulses(samples))
    findings.doubts.push_back(std::move(*pulses));
  notes.push_back("channel: " + chosen.channel->label());
  notes.insert(notes.end(), chosen.sampled.notes.begin(), chosen.sampled.notes.end());

  const std::size_t count = options.average.value_or(reduction_for(chosen.found, samples.size() / scan_ends.size()));
  if (count > 1) {
    findings.averaged = count;
    samples = averaged(samples, count, scan_ends);
    chosen.range = spike_free_range(samples);
    if (findings.time_step) *findings.time_step *= static_cast<double>(count);
  }
  notes.push_back(count > 1 ? fmt::format("average: {} samples to 1", count) : "average: none");

  const SignalPolarity polarity = options.polarity.value_or(polarity_of(chosen.found));
  findings.both_polarities = polarity == SignalPolarity::kBoth;
  notes.emplace_back(findings.both_polarities                ? "polarity: both are tried by the core"
                     : polarity == SignalPolarity::kHighDark ? "polarity: high is dark"
                                                             : "polarity: high is light");
  const ValueRange range = options.range.value_or(chosen.range);
  notes.push_back(fmt::format("range: {:.6g} to {:.6g}", range.low, range.high));
  const SampleScale scale =
      polarity == SignalPolarity::kHighDark ? SampleScale{range.high, range.low} : SampleScale{range.low, range.high};
  return {std::move(samples), std::move(scan_ends), scale, std::move(findings)};
}

}  // namespace eanupc
