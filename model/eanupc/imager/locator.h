#pragma once

#include <vector>

#include "eanupc/imager/records.h"
#include "eanupc/signals.h"

namespace eanupc::imager {

// The band that is played as a scan: the middle one first, and the outer ones last.
constexpr int band_of(int scan, int bands) {
  const int turn = scan % bands;
  return turn % 2 == 0 ? bands / 2 + turn / 2 : bands / 2 - 1 - turn / 2;
}

// Finds the place in the frame of a result: the pixel that lay in its band at its position.
class Locator {
 public:
  explicit Locator(const ImagerParameters& parameters)
      : bands_(parameters.bands), bins_(parameters.bins), log_(static_cast<std::size_t>(kLoggedVisits) * bands_) {}

  // `left_out` counts the bins before the scan's first sample.
  void log(std::uint16_t scan, const Plan& plan, int left_out) { log_[scan % log_.size()] = {plan, left_out}; }
  void tick(const Result& result, bool ready, std::uint16_t played_scan);
  [[nodiscard]] const Place& out() const { return out_; }

 private:
  static constexpr int kLoggedVisits = 64;
  // The oldest could be overwritten while the hardware walks.
  static constexpr int kKnownVisits = kLoggedVisits - 4;

  struct LoggedScan {
    Plan plan;
    int left_out = 0;
  };
  struct Walk {
    Place place;
    int clocks = 0;
  };

  [[nodiscard]] Walk walk_to(const Result& result) const;

  int bands_;
  int bins_;
  std::vector<LoggedScan> log_;
  Walk walk_;
  Place out_;
};

}  // namespace eanupc::imager
