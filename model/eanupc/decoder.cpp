#include "eanupc/decoder.h"

#include <algorithm>

namespace eanupc {

Decoder::Decoder(const Parameters& parameters)
    : parameters_(checked(parameters)),
      edge_timing_(parameters),
      classifier_(parameters),
      state_machine_(parameters),
      busy_timer_(Classifier::latency_of(parameters) + StateMachine::latency_of(parameters) - 1),
      voter_(parameters) {
  if (parameters.matching) matcher_.emplace(parameters);
}

void Decoder::tick(const Inputs& in) {
  if (in.reset) {
    *this = Decoder(parameters_);
  } else if (parameters_.minimal) {
    tick_stages(in, settings_in_effect(parameters_, in.settings));
  } else {
    tick_stages(in, in.settings);
  }
}

void Decoder::tick_stages(const Inputs& in, const Settings& settings) {
  // Last stage first, so that each takes what the one before it showed up to this clock edge.
  drop_counter_.tick(out_.dropped);
  out_.dropped_count = drop_counter_.out();
  voter_.tick(out_.vote_marks, out_.vote, in.result_ready, settings);
  if (out_.result.valid || voter_.out().result.valid || parameters_.minimal) out_.result = voter_.out().result;
  out_.dropped = voter_.out().dropped;

  // The matcher works on long after the last sample, when clocks change nothing in the stages before it.
  clocks_since_sample_ = in.sample.valid ? 0 : std::min(clocks_since_sample_ + 1, kSettlingClocks);
  if (matcher_) tick_matcher(in);
  if (parameters_.is_serial()) {
    busy_timer_.tick(out_.edges.marks);
    out_.busy = busy_timer_.is_on();
    if (out_.busy) clocks_since_sample_ = 0;
  }
  if (clocks_since_sample_ < kSettlingClocks) tick_edge_pipeline(in.sample, settings);

  out_.vote_marks = matcher_ ? matcher_->votes().marks : out_.read_marks;
  const Read& vote = matcher_ ? matcher_->votes().vote : out_.read;
  if (out_.vote.valid || vote.valid) out_.vote = vote;
}

int Decoder::skip(int most) {
  const bool at_rest = clocks_since_sample_ == kSettlingClocks && clocks_since_voting_ >= Voter::kSettlingClocks;
  return matcher_ && at_rest ? matcher_->skip(most) : 0;
}

void Decoder::tick_matcher(const Inputs& in) {
  Matcher& matcher = matcher_.value();
  matcher.tick(in.settings);
  if (clocks_since_sample_ < kSettlingClocks)
    matcher.take_in(in.sample.level, out_.edges.element, out_.read_marks, out_.read, in.settings);
  const bool voting = out_.vote_marks.sample() || out_.result.valid;
  clocks_since_voting_ = voting ? 0 : std::min(clocks_since_voting_ + 1, kSettlingClocks);
  out_.busy = matcher.out().busy;
  out_.space = matcher.out().space;
  out_.match_candidate = matcher.out().candidate;
  out_.match = matcher.trace();
  out_.dropped |= matcher.out().dropped;
}

void Decoder::tick_edge_pipeline(const Sample& sample, const Settings& settings) {
  const Readiness ready{!out_.edges.element.valid && !classifier_.is_busy(), !state_machine_.is_checking()};
  state_machine_.tick(classifier_.out(), settings);
  classifier_.tick({edge_timing_.out().marks, edge_timing_.out().element});
  edge_timing_.tick(sample, ready);

  const StateMachine::Outputs& symbols = state_machine_.out();
  out_.rejection = symbols.rejection;
  out_.edges = edge_timing_.out();
  out_.classified = classifier_.out();
  out_.candidate = symbols.candidate;
  out_.read_marks = symbols.marks;
  out_.read = symbols.read;
  out_.dropped |= symbols.dropped;
  if (edge_timing_.dropped_sample()) out_.dropped |= Drop::kSample;
}

}  // namespace eanupc
