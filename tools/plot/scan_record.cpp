#include "plot/scan_record.h"

#include <algorithm>
#include <utility>

namespace eanupc {
namespace {

constexpr std::int64_t kPieceSamples = 4 * ScanRecord::kContext;
constexpr int kTimerClocks = 32;  // more than the latency of edge timing

}  // namespace

ScanRecorder::ScanRecorder(const Parameters& parameters, Sink sink)
    : parameters_(parameters), sink_(std::move(sink)), timer_(parameters), finder_(parameters.joining) {}

void ScanRecorder::watch(const Decoder::Inputs& in, const Decoder::Outputs& out) {
  settings_ = in.settings;
  if (in.sample.valid) levels_.push_back(in.sample.level);
  watch_edges(out.edges);
  if (out.classified.character.valid) elements_.at(characters_++ - first_element_).character = out.classified.character;
  if (out.classified.grade.valid) elements_.at(grades_++ - first_element_).grade = out.classified.grade;
  watch_checks(out);
  watch_matcher(out);
  if (!out.vote_marks.sample()) return;
  ++checked_;
  if (out.vote_marks.end_of_scan() || checked_ - first_level_ == kPieceSamples) send(out.vote_marks.end_of_scan());
}

void ScanRecorder::watch_edges(const EdgeTiming::Outputs& edges) {
  // The analogue timer sends a finished element one clock ahead of its sample's marks.
  const bool is_early = edges.element.valid && !edges.element.last && !parameters_.is_binary();
  if (edges.marks.sample()) {
    const Sample sample{true, levels_.at(timed_ - first_level_), edges.marks.end_of_scan()};
    if (early_) place(*early_, sample);
    early_.reset();
    if (edges.element.valid && !is_early) place(edges.element, sample);
    timer_.tick(sample);
    ++timed_;
    if (sample.end_of_scan) timed_scan_start_ = timed_;
  }
  if (is_early) early_ = edges.element;
}

void ScanRecorder::place(const Element& element, const Sample& sample) {
  const auto now = static_cast<double>(timed_ - timed_scan_start_);
  // A digitised edge is seen a sample late, as a bounce is ruled out.
  const double end = parameters_.is_binary() ? now - (element.last ? 0.5 : 1.5)
                                             : now + 0.5 - (element.last ? 0 : samples_since_edge(sample));
  const double width = element.width / (parameters_.is_binary() ? 1.0 : 8.0);
  // In a long quiet zone, noise can take the place of the edge that opened it, and the bar before is sent again with
  // all that has passed since. It must not hide the elements on which a symbol was read.
  const bool follows_run =
      !elements_.empty() && elements_.back().element.last && elements_.back().sample >= timed_scan_start_;
  const double earliest = follows_run && element.bar ? std::min(elements_.back().place.last, end) : -HUGE_VAL;
  elements_.push_back({{{std::max(end - width, earliest), end}, element, {}, {}}, timed_});
}

// If the scan ended on this sample, the timer would send all since its latest edge as an unfinished element.
double ScanRecorder::samples_since_edge(Sample sample) const {
  EdgeTiming timer = timer_;
  sample.end_of_scan = true;
  timer.tick(sample);
  // The end of the scan before may still be in the pipeline, so the last end is the one that counts.
  double since = 0;
  for (int clock = 0; clock < kTimerClocks; ++clock) {
    timer.tick({});
    if (timer.out().marks.end_of_scan()) since = timer.out().element.width / 8.0;
  }
  return since;
}

void ScanRecorder::watch_checks(const Decoder::Outputs& out) {
  dispatcher_.tick(classified_.marks, classified_.character, finder_.out(), settings_);
  finder_.tick(classified_.character, settings_);
  classified_ = out.classified;

  if (!candidates_.empty()) {
    if (out.read.valid) candidates_.back().read = out.read;
    if (out.rejection != Rejection::kNone) candidates_.back().rejection = out.rejection;
  }
  if (!out.candidate.valid) return;
  Job job = dispatcher_.out().job;
  static_cast<Candidate&>(job) = out.candidate;
  const std::int64_t newest = characters_ - 1;
  candidates_.push_back({job, newest - static_cast<std::int8_t>(newest - job.anchor), {}, Rejection::kNone});
}

void ScanRecorder::watch_matcher(const Decoder::Outputs& out) {
  if (const MatchCandidate& candidate = out.match_candidate; candidate.valid) {
    const double first = timed_ - wrapped_time(8 * timed_ - candidate.start) / 8.0 - 0.5;
    match_ = {{first, first + candidate.span / 8.0}, {}, {}, {}, {}};
  }
  // A pass reaches its end only if it is the best so far. Those of add-ons come after the verdict.
  const MatchTrace& trace = out.match;
  if (trace.pass.valid && trace.pass.characters == characters_of(trace.pass.layout)) {
    match_.pass = trace.pass;
    match_.choices.clear();
  }
  if (trace.done && is_addon(match_.pass.layout) && !matches_.empty()) matches_.back().addon = match_.choices;
  if (trace.choice.valid) match_.choices.insert(match_.choices.begin(), trace.choice);
  if (!trace.verdict.valid || match_.choices.empty()) return;
  match_.verdict = trace.verdict;
  Stretch& place = matches_.emplace_back(match_).place;
  const double quarter = place.length() / quarters_of(match_.pass.layout);
  place = {place.first - quarter * trace.verdict.before, place.last + quarter * trace.verdict.after};
  match_.choices.clear();
}

void ScanRecorder::send(bool ends_scan) {
  const std::int64_t first = first_level_ - checked_scan_start_;
  const std::int64_t end = checked_ - checked_scan_start_;
  ScanRecord record{scan_,
                    first,
                    {static_cast<double>(first == 0 ? -ScanRecord::kContext : first + ScanRecord::kContext),
                     static_cast<double>(ends_scan ? end : end - ScanRecord::kContext)},
                    {levels_.begin(), levels_.begin() + (end - first)},
                    {},
                    {},
                    {},
                    settings_,
                    parameters_.grading};
  for (const Sent& element : elements_) {
    if (element.sample < checked_) record.elements.push_back(element);
  }
  for (std::size_t index = record.elements.size(); index-- > 1;) {
    const PlacedElement& later = record.elements[index];
    record.elements[index - 1].covered_from = std::min(later.covered_from, later.place.first);
  }
  for (CheckedCandidate candidate : candidates_) {
    candidate.closing -= first_element_;
    if (candidate.closing <= static_cast<std::int64_t>(record.elements.size())) record.candidates.push_back(candidate);
  }
  for (PlacedMatch match : matches_) {
    match.place = {match.place.first - checked_scan_start_, match.place.last - checked_scan_start_};
    if (match.place.first >= first && match.place.last < end) record.matches.push_back(std::move(match));
  }
  sink_(record);

  const std::int64_t kept_from = ends_scan ? checked_ : checked_ - 2 * ScanRecord::kContext;
  levels_.erase(levels_.begin(), levels_.begin() + (kept_from - first_level_));
  first_level_ = kept_from;
  for (; !elements_.empty() && elements_.front().sample < kept_from; ++first_element_) elements_.pop_front();
  while (!candidates_.empty() && candidates_.front().closing < first_element_) candidates_.pop_front();
  while (!matches_.empty() && matches_.front().place.last < kept_from) matches_.pop_front();
  if (!ends_scan) return;
  ++scan_;
  checked_scan_start_ = checked_;
}

}  // namespace eanupc
