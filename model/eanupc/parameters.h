#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "eanupc/settings.h"

namespace eanupc {

// The parameters of eanupc_decoder. docs/ports.md gives their ranges.
struct Parameters {
  int sample_bits;
  int width_bits;
  bool grading;
  int vote_slots;
  int queue_depth;
  bool joining;
  bool matching;
  int min_sample_clocks = 1;
  bool minimal = false;

  [[nodiscard]] bool is_binary() const { return sample_bits == 1; }
  [[nodiscard]] std::uint32_t widest() const { return (1U << width_bits) - 1; }
  // Slow samples let the classifier and the state machine work one bit a clock. Unless they are very slow, they queue.
  [[nodiscard]] bool is_serial() const { return min_sample_clocks >= (is_binary() ? kQueuedClocks : kUnhurriedClocks); }
  [[nodiscard]] bool queues_samples() const { return is_serial() && min_sample_clocks < kUnhurriedClocks; }
  [[nodiscard]] int element_clocks() const { return is_serial() ? std::max(width_bits, 14) + 4 : 1; }

 private:
  static constexpr int kQueuedClocks = 4;
  static constexpr int kUnhurriedClocks = 64;
};

struct Configuration {
  std::string_view name;
  Parameters parameters;
};

// As in rtl/eanupc_configurations.txt.
const std::vector<Configuration>& configurations();

// These throw std::invalid_argument, and name what is wrong.
const Configuration& configuration(std::string_view name);
const Parameters& checked(const Parameters& parameters);

// A MINIMAL core keeps the usual values of the settings that it leaves out.
Settings settings_in_effect(const Parameters& parameters, const Settings& settings);

}  // namespace eanupc
