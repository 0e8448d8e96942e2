// Runs random cases in lockstep, and checks what they give.
#pragma once

#include <cstdint>
#include <functional>

#include "regress/report.h"
#include "regress/stored_case.h"

namespace eanupc {

struct Case {
  // With `stored`, it also leaves there what it takes to run it again.
  Verdict run(const DecoderFactory& make, Coverage& coverage, StoredCase* stored = nullptr) const;

  Configuration configuration;
  Scenario scenario;
  std::uint64_t state_seed;  // of the RTL, before its reset
  Random random;             // for the gaps, stalls and disturbances
};

// It depends on nothing but the seed, the index and the choice of configuration.
Case case_of(const Regression& regression, std::uint64_t index);

struct Running {
  DecoderFactory make;
  int jobs;
  bool stops_at_mismatch;
  std::function<void(std::uint64_t done, std::uint64_t total)> progress;
};

RegressionReport run_shard(const Regression& regression, Shard shard, const Running& running);

}  // namespace eanupc
