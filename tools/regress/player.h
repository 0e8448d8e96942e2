#pragma once

#include <vector>

#include "harness/driver.h"
#include "regress/scenario.h"

namespace eanupc {

// Feeds a scenario with its gaps, stalls and disturbances, and keeps the runs of elements.
class Player {
 public:
  // With `clocks`, it also keeps the inputs of each clock there.
  Player(Engine<Decoder>& engine, const Scenario& scenario, Random random, std::vector<Decoder::Inputs>* clocks)
      : driver(engine, scenario.settings), scenario_(scenario), random_(random), clocks_(clocks) {}

  void play();

  Driver driver;
  std::vector<std::vector<Element>> runs{1};
  std::uint64_t resets = 0;

 private:
  void rest();
  // Returns whether the core is busy.
  bool tick(Sample sample);
  void disturb(Sample& sample);

  const Scenario& scenario_;
  Random random_;
  std::vector<Decoder::Inputs>* clocks_;
  int disabled_for_ = 0;
  int hurried_for_ = 0;  // samples, which come too soon
  int presentations_for_ = 0;
};

}  // namespace eanupc
