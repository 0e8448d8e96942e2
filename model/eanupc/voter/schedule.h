#pragma once

#include "eanupc/parameters.h"
#include "eanupc/voter/result_register.h"

namespace eanupc {

// The clocks that the voter spends in its longer states. It takes one for each word of a narrow RAM.
struct VoterSchedule {
  int search;
  int pass;  // to fetch a slot, or to store it
  int report;

  static VoterSchedule of(const Parameters& parameters) {
    // A MINIMAL core compares a read as it is spelt, and has its tally in flip-flops.
    if (parameters.minimal) return {0, 1, ResultRegister::kDigits};
    constexpr int kClocksToChoose = 3;
    const bool has_32_bits = parameters.grading || parameters.vote_slots > 4;
    const int number_words = has_32_bits ? 2 : 4;
    const int addon_words = has_32_bits ? 1 : 2;  // a slot has a second add-on
    const int words = has_32_bits ? 5 : 8;
    return {parameters.vote_slots * number_words + kClocksToChoose, words + addon_words, words};
  }
};

}  // namespace eanupc
