#include "eanupc/matcher/matcher.h"

namespace eanupc {
namespace {

std::uint8_t layouts_for(const Settings& settings) {
  if (settings.strict || settings.polarities == 0) return 0;
  const unsigned types = settings.types & settings.match_types;
  return types | ((types & bit_of(SymbolType::kUpcA)) != 0 ? bit_of(SymbolType::kEan13) : 0);
}

}  // namespace

void Matcher::tick(const Settings& settings) {
  const Arbiter::Outputs& arbiter = arbiter_.out();
  const Stamp samples = intake_.out().samples;
  const bool waits = (arbiter_.is_idle() && finder_.is_empty() && reads_.is_empty()) || finder_.needs_samples();
  out_.busy = !waits || player_.is_busy(arbiter.decided);
  player_.tick(intake_.out().marks, arbiter.votes ? &arbiter.vote : nullptr, arbiter.decided);

  if (arbiter.launches) reader_.start(finder_.job(), ring_, settings);
  const Arbiter::Commands commands = arbiter_.tick({reads_, finder_, reader_.out(), samples});
  reader_.tick(commands.cancel);
  finder_.tick(commands.finder, samples, layouts_for(settings));
  reads_.tick(commands.pop_read);

  out_.candidate = arbiter.launches ? static_cast<const MatchCandidate&>(finder_.job()) : MatchCandidate{};
  out_.dropped =
      (arbiter.dropped_candidate || finder_.dropped() ? Drop::kMatch : 0) | (arbiter.dropped_vote ? Drop::kVote : 0);
}

void Matcher::take_in(Level level, const Element& element, Marks read_marks, const Read& read,
                      const Settings& settings) {
  const Intake::Outputs& taken = intake_.out();
  if (taken.marks.sample()) {
    ring_.add(taken.samples, taken.level);
    if (taken.space.valid) finder_.add({taken.space, taken.samples});
    if (taken.read) reads_.push({held_read_, taken.samples});
  }
  intake_.tick({level, element, read_marks, read.valid}, settings);
  if (read.valid) held_read_ = read;
  out_.space = taken.space;
}

}  // namespace eanupc
