#pragma once

#include "eanupc/parameters.h"

namespace eanupc {

// The hardware keeps a read in words of a narrow RAM, and takes a clock for each.
struct BallotWords {
  int number;
  int all;

  static BallotWords of(const Parameters& parameters) {
    const bool has_32_bits = parameters.grading || parameters.vote_slots > 4;
    return has_32_bits ? BallotWords{2, 5} : BallotWords{4, 8};
  }
};

}  // namespace eanupc
