#include "regress/player.h"

namespace eanupc {

void Player::play() {
  for (std::size_t scan = 0; scan < scenario_.scans.size(); ++scan) {
    const bool last = scan + 1 == scenario_.scans.size();
    const ScanEnd end = last ? ScanEnd::kPresentation : scenario_.marks ? ScanEnd::kScan : ScanEnd::kNoMark;
    for (std::size_t index = 0; index < scenario_.scans[scan].size(); ++index) {
      Sample sample = sample_at(scenario_.scans[scan], index, end);
      sample.reverse_sweep = scenario_.oscillates && scan % 2 == 1;
      // An idle clock carries marks that must be ignored.
      while (scenario_.gap_chance > 0 && random_.chance(scenario_.gap_chance))
        tick({false, 0, true, true, true, false});
      tick(sample);
      for (int clock = 1; clock < scenario_.sample_clocks && hurried_for_ == 0; ++clock) tick({});
      if (hurried_for_ > 0) --hurried_for_;
      if (scenario_.rests && (sample.end_of_scan || (index + 1) % kPeriodSamples == 0)) rest();
    }
  }
  for (int again = 0; again < 3; ++again) rest();  // a stalled port takes longer
}

void Player::rest() {
  settle_with([this] { return tick({}); });
}

bool Player::tick(Sample sample) {
  driver.pins.reset = false;
  if (scenario_.stall_chance > 0) driver.pins.result_ready = !random_.chance(scenario_.stall_chance);
  if (scenario_.disturbed) disturb(sample);
  driver.pins.sample = sample;
  if (clocks_ != nullptr) clocks_->push_back(driver.pins);
  const Decoder::Outputs& out = driver.tick(sample);
  const Element& element = out.edges.element;
  if (element.valid) runs.back().push_back(element);
  if (element.last) runs.emplace_back();
  return out.busy;
}

void Player::disturb(Sample& sample) {
  switch (random_.integer(0, 3000)) {
    case 0:
      driver.pins.reset = true;
      ++resets;
      break;
    case 1:
      disabled_for_ = random_.integer(1, 40);
      break;
    case 2:
      sample.end_of_scan = true;
      break;
    case 3:
      presentations_for_ = random_.integer(1, 6);
      break;
    case 4:
    case 5:
      driver.pins.settings = random_settings(random_);
      break;
    case 6:
      if (scenario_.sample_clocks > 1) hurried_for_ = random_.integer(1, 6);
      break;
    default:
      break;
  }
  if (disabled_for_ > 0 && disabled_for_-- > 0) sample.enable = false;
  if (presentations_for_ > 0 && presentations_for_-- > 0) sample.end_of_presentation = true;
}

}  // namespace eanupc
