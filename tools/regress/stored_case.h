// A case as the inputs of each clock. It needs no random numbers, so it replays the same in every later version.
// docs/formats.md gives its format.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "regress/expectation.h"
#include "regress/report.h"

namespace eanupc {

inline constexpr int kCaseFormatVersion = 1;
inline constexpr std::size_t kMostStoredClocks = 20'000'000;

struct StoredCase {
  // Throws Mismatch, and returns any other fault, or an empty string.
  [[nodiscard]] std::string replay(const DecoderFactory& make) const;

  Configuration configuration{};
  std::uint64_t state_seed = 0;
  std::vector<Decoder::Inputs> clocks;
  ExpectedLines expectation;
};

// `origin` is a note for the reader.
std::string to_json(const StoredCase& stored, const std::string& origin);
// Throws FileError.
StoredCase parse_stored_case(std::string_view text);

}  // namespace eanupc
