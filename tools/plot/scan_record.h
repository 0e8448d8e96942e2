// Gathers what the core's ports show of each scan, and puts it in its place along the scan.
#pragma once

#include <cmath>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "eanupc/decoder.h"

namespace eanupc {

// In samples from the start of a scan. Sample n is taken at n.
struct Stretch {
  double first = 0;
  double last = 0;

  [[nodiscard]] double length() const { return last - first; }
  [[nodiscard]] bool overlaps(const Stretch& other) const { return first < other.last && other.first < last; }
};

struct PlacedElement {
  Stretch place;  // it can reach back over earlier ones, as a quiet zone is counted across faint edges
  Element element;
  Character character;  // of the four elements that end with this one
  Grade grade;
  double covered_from = HUGE_VAL;  // the earliest place to which a later element reaches back

  // It ends on a faint edge, which a quiet zone was counted across.
  [[nodiscard]] bool is_passed_over() const { return !element.last && place.last > covered_from + 1; }
};

struct CheckedCandidate {
  Job job;
  std::int64_t closing = 0;  // the index of the element that closed the main symbol, or would have
  Read read;
  Rejection rejection = Rejection::kNone;
};

// A path that the waveform matcher followed to its end.
struct PlacedMatch {
  Stretch place;
  MatchPass pass;
  std::vector<MatchChoice> choices;  // in the order of the number
  MatchVerdict verdict;
  std::vector<MatchChoice> addon;  // the ports do not give its place
};

// A scan, or a piece of a long one. Pieces overlap, and each owns the part that is far from its cut ends.
struct ScanRecord {
  static constexpr std::int64_t kContext = 250'000;  // samples beyond each end of the part that is owned

  std::uint64_t scan = 0;
  std::int64_t first_sample = 0;
  Stretch owned;
  std::vector<Level> levels;
  std::vector<PlacedElement> elements;
  std::vector<CheckedCandidate> candidates;
  std::vector<PlacedMatch> matches;
  Settings settings;
  bool graded = false;  // the core measures margins

  [[nodiscard]] Stretch extent() const {
    return {static_cast<double>(first_sample), static_cast<double>(first_sample + levels.size()) - 1};
  }
  [[nodiscard]] bool owns(double sample) const { return sample >= owned.first && sample < owned.last; }
};

// Watches one presentation from its reset, with enable_i high and no further reset. Its memory is bounded.
//
// The ports give an element's width but not its place, and a candidate's layout but not its elements. Those two come
// from the model's own stages, which are run on what the ports show.
class ScanRecorder {
 public:
  using Sink = std::function<void(const ScanRecord&)>;

  ScanRecorder(const Parameters& parameters, Sink sink);

  void watch(const Decoder::Inputs& in, const Decoder::Outputs& out);

 private:
  struct Sent : PlacedElement {
    std::int64_t sample = 0;  // on which it was sent
  };

  void watch_edges(const EdgeTiming::Outputs& edges);
  void place(const Element& element, const Sample& sample);
  [[nodiscard]] double samples_since_edge(Sample sample) const;
  void watch_checks(const Decoder::Outputs& out);
  void watch_matcher(const Decoder::Outputs& out);
  void send(bool ends_scan);

  Parameters parameters_;
  Sink sink_;
  Settings settings_;
  EdgeTiming timer_;
  Finder finder_;
  Dispatcher dispatcher_;
  Classifier::Outputs classified_;  // on the clock before
  std::optional<Element> early_;    // it has left edge timing, but its sample's marks have not

  // Samples and elements are counted from the reset here. Each stage is at a different one.
  std::deque<Level> levels_;
  std::deque<Sent> elements_;
  std::deque<CheckedCandidate> candidates_;
  PlacedMatch match_;
  std::deque<PlacedMatch> matches_;
  std::int64_t first_level_ = 0;
  std::int64_t first_element_ = 0;
  std::int64_t timed_ = 0;
  std::int64_t timed_scan_start_ = 0;
  std::int64_t characters_ = 0;
  std::int64_t grades_ = 0;
  std::int64_t checked_ = 0;
  std::int64_t checked_scan_start_ = 0;
  std::uint64_t scan_ = 0;
};

}  // namespace eanupc
