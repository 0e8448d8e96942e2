// What crosses the boundaries between stages, field for field as on the RTL's ports.
// A record that is not valid is all zeros.
#pragma once

#include <cstdint>
#include <string_view>

#include "eanupc/settings.h"
#include "eanupc/symbology/symbol.h"

namespace eanupc {

using Level = std::uint16_t;
using Width = std::uint32_t;  // in samples if they are binary, otherwise in eighths of a sample

// The values are bits of Settings::addons.
enum class AddonLength : std::uint8_t { kNone = 0, kTwo = 1, kFive = 2 };

constexpr std::uint8_t bit_of(SymbolType type) { return 1U << static_cast<unsigned>(type); }
constexpr std::uint8_t bit_of(AddonLength length) { return static_cast<std::uint8_t>(length); }

constexpr std::size_t digits_in(AddonLength length) {
  return length == AddonLength::kFive ? 5 : length == AddonLength::kTwo ? 2 : 0;
}

// Bits of Settings::addon_mode. With neither, every number that can have an add-on waits for one.
struct AddonMode {
  enum : std::uint8_t { kRequire = 1, kByPrefix = 2 };
};

// Bits of Settings::polarities.
struct Polarity {
  enum : std::uint8_t { kDarkOnLight = 1, kLightOnDark = 2 };
};

inline constexpr std::uint32_t kSameSymbolUnit = 256;  // samples in a unit of Settings::same_symbol_time

struct Sample {
  bool valid = false;
  Level level = 0;
  bool end_of_scan = false;
  bool end_of_presentation = false;
  bool reverse_sweep = false;
  bool enable = true;
};

// Within one clock the order of events is: the sample, then an element or read, then the ends.
struct Marks {
  enum : std::uint8_t { kSample = 1, kEndOfScan = 2, kEndOfPresentation = 4, kReverseSweep = 8 };
  std::uint8_t bits = 0;

  [[nodiscard]] bool sample() const { return (bits & kSample) != 0; }
  [[nodiscard]] bool end_of_scan() const { return (bits & kEndOfScan) != 0; }
  [[nodiscard]] bool end_of_presentation() const { return (bits & kEndOfPresentation) != 0; }
  [[nodiscard]] bool reverse_sweep() const { return (bits & kReverseSweep) != 0; }
};

struct Element {
  bool valid = false;
  bool bar = false;
  bool last = false;  // it ends a run, and is unfinished
  Width width = 0;
  Width age = 0;       // of a finished analogue one: from its end to that of the sample that sends it
  bool faint = false;  // likewise: it falls short of the lightest or darkest level near it, as blur makes a narrow one
};

struct Pair {
  bool valid = false;
  Width newest = 0;
  Width width = 0;
};

struct WindowWidth {
  bool valid = false;
  Width width = 0;
};

// See ShapeCues.
struct Cues {
  enum : std::uint8_t {
    kSteady = 1,
    kWidening = 2,
    kOpensTight = 4,
    kOpensWide = 8,
    kClosesTight = 16,
    kClosesWide = 32,
    kGrowing = 64,
  };
  std::uint8_t bits = 0;

  [[nodiscard]] bool has(std::uint8_t cue) const { return (bits & cue) != 0; }
};

struct Character {
  bool valid = false;
  bool legal = false;
  std::uint8_t digit = 0;
  bool set_a = false;
  bool last = false;
  Cues cues;
  bool bar = false;  // the newest element is dark
};

// Without grading it has only a darkness, in whole half modules from -4 to 3.
struct Grade {
  bool valid = false;
  std::uint8_t margin = 0;    // decodability, in sixteenths
  std::uint8_t darkness = 0;  // seven bits, signed: b - 3.5, in sixteenths of a module
  bool crisp = false;         // none of its elements is faint, and it is finely sampled
};

struct Candidate {
  bool valid = false;
  SymbolType layout = SymbolType::kEan13;
  bool reverse = false;
  std::uint8_t addons = 0;
  bool half = false;  // half of an EAN-13, which has the layout of a UPC-E
};

enum class Rejection : std::uint8_t { kNone, kGuard, kSets, kQuietZone, kCheckDigit, kTypeOff };
inline constexpr int kRejectionCodes = 6;

std::string_view name_of(Rejection rejection);

enum class Source : std::uint8_t { kEdges, kHalves, kMatcher };

struct Read {
  bool valid = false;
  SymbolType type = SymbolType::kEan13;
  AddonLength addon_length = AddonLength::kNone;
  bool addon_doubtful = false;  // it decodes, but too narrowly to be given a vote; never set in a result
  bool reverse = false;
  std::uint32_t addon = 0;  // five BCD digits; an add-on of two has the upper two
  std::uint64_t gtin = 0;   // 13 BCD digits
  std::uint16_t scan = 0;
  std::uint16_t position = 0;
  std::uint16_t module_size = 0;  // in 64ths of a sample
  std::uint8_t margin = 0;
  Source source = Source::kEdges;
};

struct Result : Read {
  bool no_read = false;
  std::uint8_t reads = 0;
};

// Bits of the drop events.
struct Drop {
  enum : std::uint8_t {
    kLayout = 1,
    kCandidate = 2,
    kNumber = 4,
    kPresentation = 8,
    kResult = 16,
    kMatch = 32,
    kVote = 64,
    kSample = kMatch  // a core with slow samples has no matcher
  };
  static constexpr int kKinds = 7;
};

std::uint64_t to_bcd(std::string_view digits);
Symbol symbol_of(const Read& read);
Read read_of(const Symbol& symbol);

}  // namespace eanupc
