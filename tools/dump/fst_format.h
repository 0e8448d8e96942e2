// FST, the compressed dump of GTKWave, Verilator, Icarus and GHDL. This is what its reader and its writer share.
//
// A "word" is 64 bits, high byte first. A "varint" has 7 bits a byte, lowest first, and the top bit says that more
// follow. A file is a row of blocks. Each is a byte for its type, a word for its length with that word, and a body:
//
//   header     first and last time, a known double, memory used, and the counts of scopes, variables, signals and
//   blocks
//              of changes; then the time unit, and who wrote it
//   changes    one block for each stretch of time; fst_changes.h describes it
//   geometry   the width of each signal
//   hierarchy  the scopes and variables. Each variable is a new signal, or another name for an earlier one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace eanupc::fst {

enum class BlockType : std::uint8_t {
  kHeader = 0,
  kChanges = 1,
  kBlackouts = 2,
  kGeometry = 3,
  kGzipHierarchy = 4,
  kSharedChanges = 5,  // signals with the same changes share them
  kLz4Hierarchy = 6,
  kTwiceLz4Hierarchy = 7,
  kSignedIndexChanges = 8,  // as kSharedChanges, with a shorter index
  kGzipFile = 254,          // holds a whole FST
  kUnfinished = 255,
};

// How the changes of each signal are packed. Any other letter also means zlib.
enum class Packing : char { kZlib = 'Z', kLz4 = '4', kFastLz = 'F' };

// The first byte of an entry in the hierarchy. Any lower value is the type of a variable.
enum class Entry : std::uint8_t { kAttribute = 252, kEndOfAttribute = 253, kScope = 254, kEndOfScope = 255 };

enum class VariableType : std::uint8_t {
  kReal = 3,
  kRealParameter = 4,
  kWire = 16,
  kExtendedPort = 18,
  kRealTime = 20,
  kString = 21,
  kShortReal = 29,
};

inline constexpr std::size_t kWordBytes = 8;

// What a single bit can be besides 0 and 1, by its code.
inline constexpr std::string_view kOtherStates = "xzhuwl-?";

}  // namespace eanupc::fst
