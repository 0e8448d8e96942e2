// The checks of a regression that do not rest on the model: the printed number, and the reference decode.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "regress/player.h"

namespace eanupc {

// What a case must give, as lines of text under the name of each check. Stored cases hold both, so neither may change.
using ExpectedLines = std::map<std::string, std::vector<std::string>>;

inline constexpr const char* kCleanReads = "reads of clean scans";
inline constexpr const char* kCleanResults = "results of clean scans";
inline constexpr const char* kStrictReads = "strict reads, by the reference decode";

ExpectedLines expectation_of(const Scenario& scenario, const Player& player, const Parameters& parameters);

// The first difference, or an empty string.
std::string difference(const ExpectedLines& expectation, const Observations& seen);

}  // namespace eanupc
