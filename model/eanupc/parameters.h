#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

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

  [[nodiscard]] bool is_binary() const { return sample_bits == 1; }
  [[nodiscard]] std::uint32_t widest() const { return (1U << width_bits) - 1; }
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

}  // namespace eanupc
