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
  if (out.read.valid) seen.reads.push_back(out.read);
  if (out.rejection != Rejection::kNone) ++seen.rejections.at(static_cast<std::size_t>(out.rejection));
  for (std::size_t bit = 0; out.dropped >> bit != 0; ++bit) seen.drops.at(bit) += out.dropped >> bit & 1U;
  seen.dropped_count = out.dropped_count;
  return out;
}

void Driver::feed(const std::vector<Level>& levels, ScanEnd end) {
  for (std::size_t index = 0; index < levels.size(); ++index) tick(sample_at(levels, index, end));
}

void Driver::idle(int clocks) {
  while (clocks-- > 0) tick({});
}

Sample sample_at(const std::vector<Level>& levels, std::size_t index, ScanEnd end) {
  const bool last = index + 1 == levels.size();
  return {true, levels[index], last && end != ScanEnd::kNoMark, last && end == ScanEnd::kPresentation};
}

}  // namespace eanupc
