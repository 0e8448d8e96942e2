#pragma once

#include <algorithm>
#include <bitset>

#include "eanupc/signals.h"

namespace eanupc {

// Weighs one read against its rivals among the slots: numbers of the same layout that differ in a few digits.
class Weigher {
 public:
  void add(const Read& read, int slot, const Read& other, int support) {
    int differences = 0;
    for (std::uint64_t bits = read.gtin ^ other.gtin; bits != 0; bits >>= 4) differences += (bits & 0xF) != 0 ? 1 : 0;
    const bool alike =
        is_short(read) ? other.type == read.type && differences <= 4 : !is_short(other) && differences <= 6;
    if (!alike || differences == 0) return;
    against_ = std::min(against_ + support, kMostAgainst);
    weak_[slot] = support < kMostAgainst;
  }

  static int with_vote(int support, const Read& read, const Settings& settings) {
    const int vote = read.margin - 2 * settings.security;
    // A short symbol has fewer checks, so its poor reads count against it.
    return std::clamp(support + (is_short(read) ? vote : std::max(vote, 0)), 0, 63);
  }
  [[nodiscard]] bool is_enough(int support, const Settings& settings) const {
    return support - against_ >= settings.confirm_margin;
  }
  // The slot holds a rival with less support than could be taken from it.
  [[nodiscard]] bool is_weak(int slot) const { return weak_[slot]; }

 private:
  static constexpr int kMostAgainst = 32;

  static bool is_short(const Read& read) { return read.type == SymbolType::kEan8 || read.type == SymbolType::kUpcE; }

  int against_ = 0;
  std::bitset<8> weak_;
};

}  // namespace eanupc
