// What a waveform dump holds, whether it is VCD or FST.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace eanupc {

inline constexpr std::size_t kMostDumpVariables = 500'000;
inline constexpr std::size_t kMostScopeLength = 1024;
inline constexpr std::size_t kMostDumpBits = std::size_t{1} << 20;  // of one variable

constexpr std::uint64_t mask_of(int bits) { return bits >= 64 ? UINT64_MAX : (std::uint64_t{1} << bits) - 1; }

// The low 64 bits of a value in four states. A bit that is x or z is set in `unknown`, and clear in `ones`.
struct Logic {
  std::uint64_t ones = 0;
  std::uint64_t unknown = UINT64_MAX;
};

// From binary digits, of Verilog or of VHDL, extended to the left as VCD does. Returns false if one is neither.
bool parse_logic(std::string_view digits, Logic& value);

struct BitRange {
  int lowest;
  int bits;
};

// The "[7:0]" or "[3]" that ends a name, if one does.
std::optional<BitRange> range_of(std::string_view name);

// A dump gives values by code, and codes count from 0. Signals that are one net can share a code.
struct DumpSignal {
  struct Part {
    std::size_t code;
    int lowest;  // the index of its lowest bit
    int bits;
  };

  std::string scope;  // with dots between the levels
  std::string name;   // without its range
  bool real = false;
  int lowest = 0;
  int bits = 0;
  std::vector<Part> parts;  // more than one if a vector was dumped in bits or slices

  [[nodiscard]] std::string path() const { return scope.empty() ? name : scope + '.' + name; }
  // Bits that no part gives are unknown.
  [[nodiscard]] Logic value(const std::vector<Logic>& by_code) const;
};

// Gathers declarations into signals. Past a limit it throws FileError.
class DumpHeader {
 public:
  void enter(std::string_view scope);
  void leave();
  // `reference` is a name, with any index or range after it.
  void declare(std::string_view reference, int bits, bool real, std::size_t code);

  [[nodiscard]] const std::vector<DumpSignal>& signals() const { return signals_; }

 private:
  std::string scope_;
  std::vector<std::size_t> outer_lengths_;
  std::vector<DumpSignal> signals_;
  std::map<std::string, std::size_t> by_path_;
  std::size_t variables_ = 0;
};

}  // namespace eanupc
