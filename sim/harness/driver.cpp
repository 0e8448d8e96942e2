#include "harness/driver.h"

namespace eanupc {

const Decoder::Outputs& Driver::tick(const Sample& sample) {
  if (offered_.valid && pins.result_ready && !pins.reset) {
    if (offered_.no_read) {
      ++seen.no_reads;
    } else {
      seen.results.push_back(offered_);
    }
  }
  pins.sample = sample;
  const Decoder::Outputs& out = engine_.tick(pins);
  if (out.result.valid || offered_.valid) offered_ = out.result;

  ++seen.clocks;
  if (out.edges.element.valid) ++seen.elements;
  if (sample.valid) ++seen.samples;
  if (out.busy) ++seen.busy_clocks;
  if (out.match_candidate.valid) match_began_ = seen.clocks;
  if (out.match.done) seen.matching.add(seen.clocks - match_began_);
  if (out.vote.valid) seen.reads.push_back(out.vote);
  if (out.rejection != Rejection::kNone) ++seen.rejections.at(static_cast<std::size_t>(out.rejection));
  count_events(seen.drops, out.dropped);
  seen.dropped_count = out.dropped_count;
  return out;
}

void Driver::give(const Sample& sample) {
  tick(sample);
  idle(pace_.sample_clocks - 1);
}

void Driver::feed(const std::vector<Level>& levels, ScanEnd end) {
  for (std::size_t index = 0; index < levels.size(); ++index) {
    const Sample sample = sample_at(levels, index, end);
    give(sample);
    if (++burst_ < kPeriodSamples && !sample.end_of_scan) continue;
    const std::int64_t period =
        long_scan_ ? std::int64_t{pace_.scan_period} * burst_ / kPeriodSamples : pace_.scan_period;
    settle(static_cast<int>(period) - burst_ * pace_.sample_clocks);
    burst_ = 0;
    long_scan_ = !sample.end_of_scan;
  }
}

void Driver::settle(int most) {
  settle_with([&] {
    if (most <= 0) return false;
    const int skipped = skip(most - 1);
    most -= skipped + 1;
    return tick({}).busy;
  });
}

int Driver::skip(int most) {
  Decoder* const model = engine_.unwatched_model();
  const int skipped = model != nullptr ? model->skip(most) : 0;
  seen.clocks += skipped;
  seen.busy_clocks += skipped;
  return skipped;
}

void Driver::idle(int clocks) {
  while (clocks-- > 0) tick({});
}

Sample sample_at(const std::vector<Level>& levels, std::size_t index, ScanEnd end) {
  const bool last = index + 1 == levels.size();
  return {true, levels[index], last && end != ScanEnd::kNoMark, last && end == ScanEnd::kPresentation};
}

}  // namespace eanupc
