// Random lockstep, with checks that do not rest on the model: the printed number and the reference decode.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "harness/engine.h"

namespace eanupc {

// Counts of what a regression met, by group and name.
using Coverage = std::map<std::string, std::map<std::string, std::uint64_t>>;

struct Regression {
  std::uint64_t seed = 1;
  std::vector<Configuration> configurations;  // cases take these in turn
  Coverage coverage;

  // Runs the first `scans` of a case. Throws Mismatch, and returns any other fault, or an empty string.
  std::string run_case(std::uint64_t index, int scans, const DecoderFactory& make = make_decoder);

  [[nodiscard]] std::string command_for(std::uint64_t index, int scans) const;
};

}  // namespace eanupc
