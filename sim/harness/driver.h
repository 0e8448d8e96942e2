#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <vector>

#include "harness/engine.h"

namespace eanupc {

// The waveform matcher's work on the candidates that it finished.
struct MatchWork {
  void add(std::uint64_t candidate_clocks) {
    ++candidates;
    clocks += candidate_clocks;
    most_clocks = std::max(most_clocks, candidate_clocks);
  }

  std::uint64_t candidates = 0;
  std::uint64_t clocks = 0;
  std::uint64_t most_clocks = 0;  // for one
};

// Counts of events, by their bit in a word of pulses.
template <std::size_t Kinds>
using EventCounts = std::array<std::uint64_t, Kinds>;

template <std::size_t Kinds>
void count_events(EventCounts<Kinds>& counts, unsigned pulses) {
  for (std::size_t bit = 0; pulses >> bit != 0; ++bit) counts.at(bit) += pulses >> bit & 1U;
}

template <std::size_t Kinds>
std::uint64_t sum_of(const EventCounts<Kinds>& counts, unsigned kinds) {
  std::uint64_t sum = 0;
  for (std::size_t bit = 0; bit < Kinds; ++bit) sum += counts.at(bit) * (kinds >> bit & 1U);
  return sum;
}

// What came out of the core.
struct Observations {
  // `kinds` is a mask of Drop, or of LostFrame.
  [[nodiscard]] std::uint64_t dropped(unsigned kinds) const { return sum_of(drops, kinds); }
  [[nodiscard]] std::uint64_t lost(unsigned kinds) const { return sum_of(lost_frames, kinds); }

  std::vector<Read> reads;      // as they reach the voter
  std::vector<Result> results;  // without the no-reads
  std::uint64_t no_reads = 0;
  std::uint64_t elements = 0;
  std::array<std::uint64_t, kRejectionCodes> rejections{};
  EventCounts<Drop::kKinds> drops{};
  std::uint16_t dropped_count = 0;
  std::uint64_t samples = 0;
  std::uint64_t clocks = 0;
  std::uint64_t busy_clocks = 0;
  MatchWork matching;
  // With a camera.
  std::uint64_t frames = 0;
  std::vector<Place> places;  // one for each result
  std::uint64_t regions = 0;  // that were visited
  EventCounts<LostFrame::kKinds> lost_frames{};
};

enum class ScanEnd { kNoMark, kScan, kPresentation };

// A scanner that makes 1,000 scans a second, of up to 2,048 samples, with a clock of 100 MHz.
inline constexpr int kUsualScanPeriod = 100'000;
inline constexpr int kPeriodSamples = Decoder::kBurstSamples;

struct Pace {
  // Only the waveform matcher and a queue of samples have a use for the time between scans.
  static Pace of(const Parameters& parameters, int scan_period = kUsualScanPeriod) {
    return {parameters.matching || parameters.queues_samples() ? scan_period : 0, parameters.min_sample_clocks};
  }

  int scan_period = 0;  // clocks from the start of one scan to the next. A long scan gets that for each kPeriodSamples.
  int sample_clocks = 1;  // from one sample to the next
};

// Feeds a core, and notes what it gives.
class Driver {
 public:
  Driver(Engine<Decoder>& engine, const Settings& settings, Pace pace = {}) : engine_(engine), pace_(pace) {
    pins.settings = settings;
  }

  // One clock, with the other inputs as they are in `pins`.
  const Decoder::Outputs& tick(const Sample& sample);
  // The same, and then the clocks that must pass before the next sample.
  void give(const Sample& sample);
  void feed(const std::vector<Level>& levels, ScanEnd end);
  void idle(int clocks);
  // As Decoder::skip(), if the engine allows it.
  int skip(int most);
  // Idles until all is done, or for `most` clocks.
  void settle(int most = std::numeric_limits<int>::max());

  Decoder::Inputs pins;
  Observations seen;

 private:
  Engine<Decoder>& engine_;
  Pace pace_;
  int burst_ = 0;  // samples since the last pause
  bool long_scan_ = false;
  std::uint64_t match_began_ = 0;
  Result offered_;
};

// The sample at `index` of a scan, with its marks.
Sample sample_at(const std::vector<Level>& levels, std::size_t index, ScanEnd end);

}  // namespace eanupc
