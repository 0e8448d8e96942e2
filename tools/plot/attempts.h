// Tells what the core made of a scan: each symbol that it read, rejected or lost, with the place and the cause.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plot/scan_record.h"

namespace eanupc {

// How far an attempt got.
enum class Reach : std::uint8_t {
  kNothing,
  kLost,      // the finder made no candidate of it
  kHalf,      // it was a half, and joined nothing
  kRejected,  // a check failed
  kRead,
};

struct SeenCharacter {
  Stretch place;
  char digit = '?';  // '?' if it is not legal
  std::string set;
  std::optional<int> margin;  // in sixteenths
  bool used = true;           // false in an add-on that was not accepted
};

struct PatternPoint {
  double sample;
  double level;
};

struct Attempt {
  Reach reach = Reach::kNothing;
  int merit = 0;  // the higher, the nearer to a good read
  Stretch place;  // from its first bar, as far as it was followed
  double module = 0;
  std::vector<SeenCharacter> characters;
  std::vector<std::vector<PatternPoint>> patterns;  // the matcher's, one for each character
  std::vector<Stretch> faults;
  std::string caption;
  bool slight = false;  // clutter gets this far by chance
};

// In their order along the scan. Of failures that overlap, only the one that got furthest is given, and a slight one
// only if there is nothing else.
std::vector<Attempt> attempts_in(const ScanRecord& record);

// The three kinds, for attempts_in: what the state machine checked, what its finder followed without making a
// candidate, and what the waveform matcher judged.
std::vector<Attempt> checked_attempts(const ScanRecord& record);
std::vector<Attempt> lost_attempts(const ScanRecord& record);
std::vector<Attempt> matched_attempts(const ScanRecord& record);

}  // namespace eanupc
