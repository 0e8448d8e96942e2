// What crosses the boundaries between the parts of the waveform matcher. A record that is not valid is all zeros.
#pragma once

#include <cstdint>

#include "eanupc/signals.h"

namespace eanupc {

// The number of a sample since reset. The RTL keeps the low 15 bits, which is enough for the differences that it takes.
using Stamp = std::uint64_t;

// A time is in eighths of a sample since reset, and wraps where the ring of samples does.
inline constexpr std::uint32_t kRingSamples = 1 << 14;
constexpr std::uint32_t wrapped_time(std::uint64_t eighths) { return eighths % (8 * kRingSamples); }

// A light element. There are also unfinished ones of no width: on a scan's first sample, and where a run of elements
// ends in the dark.
struct Space {
  bool valid = false;
  bool unfinished = false;  // it will come again at its full width, unless the scan has ended
  bool opens_scan = false;
  bool ends_run = false;
  std::uint32_t end = 0;
  Width width = 0;

  [[nodiscard]] std::uint32_t start() const { return wrapped_time(std::uint64_t{end} - width); }
};

// What lies between two spaces that could be quiet zones.
struct MatchCandidate {
  bool valid = false;
  std::uint32_t start = 0;
  std::uint32_t span = 0;
  std::uint8_t layouts = 0;  // a mask of the types that it could be; as a layout, UPC-A is EAN-13
};

// What lies beyond one end of a candidate.
struct Surroundings {
  Width gap = 0;           // the quiet zone
  std::uint32_t room = 0;  // of the same scan, beyond that
};

struct MatchJob : MatchCandidate {
  Surroundings before;
  Surroundings after;
};

// One level of the resampled signal.
struct GridPoint {
  bool valid = false;
  std::uint16_t level = 0;
};

// How one window of the grid compares with the patterns. A misfit is 256 times the squared sine of the angle.
struct Fit {
  bool valid = false;
  std::uint8_t pattern = 0;  // the best; see patterns.h
  std::uint8_t misfit = 0;
  std::uint8_t gap = 0;  // by how much the second best is worse
};

// The values below 4 are those of SymbolType, and the upper bit marks an add-on of that length.
enum class MatchLayout : std::uint8_t { kEan13 = 0, kEan8 = 2, kUpcE = 3, kAddon2 = 5, kAddon5 = 6 };

// One search along a candidate, in one direction and with one set of patterns.
struct MatchPass {
  bool valid = false;
  MatchLayout layout = MatchLayout::kEan13;
  bool reverse = false;
  std::uint8_t look = 0;        // see patterns.h
  std::uint8_t characters = 0;  // that it matched before it gave up
  std::uint16_t cost = 0;
};

// A character of the best pass. They come last first.
struct MatchChoice {
  bool valid = false;
  std::uint8_t pattern = 0;
  std::uint8_t offset = 0;  // five bits, signed, in quarters of a module
};

enum class MatchOutcome : std::uint8_t { kRead, kNoFit, kSets, kShade, kCheckDigit, kMargin, kTypeOff };

// The end of the work on one layout of a candidate.
struct MatchVerdict {
  bool valid = false;
  MatchOutcome outcome = MatchOutcome::kRead;
  std::uint8_t margin = 0;  // zero with no fit
  std::uint8_t bend = 0;    // six bits, signed: how far the grid's middle was moved, in eighths of a module
  std::uint8_t before = 0;  // how far its ends were moved outwards, in quarters of a module
  std::uint8_t after = 0;
};

struct MatchTrace {
  GridPoint point;
  Fit fit;
  MatchPass pass;
  MatchChoice choice;
  MatchVerdict verdict;
  bool done = false;  // with the candidate
};

}  // namespace eanupc
