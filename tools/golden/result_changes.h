// Tells how the results of two runs of one stimulus differ.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace eanupc {

struct OfferedResult {
  std::uint64_t cycle;  // on which it first shows
  std::string fields;
};

struct ResultChanges {
  std::uint64_t kept = 0;   // both runs have these
  std::uint64_t moved = 0;  // those of them that show on another cycle
  std::vector<OfferedResult> gone;
  std::vector<OfferedResult> added;
};

// Each list is in the order of its cycles. A result that has changed is one that is gone, and one that is added.
ResultChanges changes_between(const std::vector<OfferedResult>& before, const std::vector<OfferedResult>& after);

}  // namespace eanupc
