// Counts right and wrong reads of known symbols.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "harness/driver.h"
#include "stimulus/scan.h"

namespace eanupc {

struct Tally {
  std::uint64_t presentations = 0;
  std::uint64_t scans = 0;
  std::uint64_t right_reads = 0;
  std::uint64_t wrong_reads = 0;
  std::uint64_t right_results = 0;
  std::uint64_t addons = 0;                // among the right results
  std::vector<std::string> wrong_results;  // each with what was printed

  // Adds one presentation. A read or result that lacks its add-on is still right.
  void add(const Symbol& printed, const Observations& seen, int scan_count);
  Tally& operator+=(const Tally& other);
  [[nodiscard]] std::uint64_t results() const { return right_results + wrong_results.size(); }
};

// The core that is measured. It is always the model, as the RTL equals it and is slower.
struct Subject {
  std::string config = "full";
  Settings settings;
  bool camera = false;  // the imager stands before it
};

// Makes the next scan, given what the core has seen so far. An empty one ends the presentation.
using ScanSource = std::function<Scan(const Observations& seen, int scan)>;

Tally present(const Subject& subject, const Symbol& printed, const ScanSource& source);

// Adds up trial(first) to trial(first + count - 1), on every processor. The sum does not depend on how many there are.
Tally run_trials(std::uint64_t first, std::uint64_t count, const std::function<Tally(std::uint64_t)>& trial);

// The mean that would give this few events only one time in twenty (Poisson).
double upper_bound_95(std::uint64_t events);

}  // namespace eanupc
