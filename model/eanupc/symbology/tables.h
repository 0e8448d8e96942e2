// The tables of ISO/IEC 15420.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace eanupc {

// The values are the core's type codes.
enum class SymbolType : std::uint8_t { kEan13, kUpcA, kEan8, kUpcE };

inline constexpr std::array<SymbolType, 4> kSymbolTypes{SymbolType::kEan13, SymbolType::kUpcA, SymbolType::kEan8,
                                                        SymbolType::kUpcE};

constexpr std::string_view name_of(SymbolType type) {
  constexpr std::array<std::string_view, 4> kNames{"EAN-13", "UPC-A", "EAN-8", "UPC-E"};
  return kNames[static_cast<std::size_t>(type)];
}

// Element widths in modules. Set C has those of set A, starting with a bar. Set B has them backwards.
using CharacterWidths = std::array<int, 4>;
inline constexpr std::array<CharacterWidths, 10> kSetAWidths{{{3, 2, 1, 1},
                                                              {2, 2, 2, 1},
                                                              {2, 1, 2, 2},
                                                              {1, 4, 1, 1},
                                                              {1, 1, 3, 2},
                                                              {1, 2, 3, 1},
                                                              {1, 1, 1, 4},
                                                              {1, 3, 1, 2},
                                                              {1, 2, 1, 3},
                                                              {3, 1, 1, 2}}};

constexpr CharacterWidths character_widths(int digit, char set) {
  const CharacterWidths& a = kSetAWidths[digit];
  return set == 'B' ? CharacterWidths{a[3], a[2], a[1], a[0]} : a;
}

// The value that each choice of sets carries is its index.
inline constexpr std::array<std::string_view, 10> kEan13Sets{"AAAAAA", "AABABB", "AABBAB", "AABBBA", "ABAABB",
                                                             "ABBAAB", "ABBBAA", "ABABAB", "ABABBA", "ABBABA"};
inline constexpr std::array<std::string_view, 10> kUpcESets{"BBBAAA", "BBABAA", "BBAABA", "BBAAAB", "BABBAA",
                                                            "BAABBA", "BAAABB", "BABABA", "BABAAB", "BAABAB"};
inline constexpr std::array<std::string_view, 10> kAddon5Sets{"BBAAA", "BABAA", "BAABA", "BAAAB", "ABBAA",
                                                              "AABBA", "AAABB", "ABABA", "ABAAB", "AABAB"};
inline constexpr std::array<std::string_view, 4> kAddon2Sets{"AA", "AB", "BA", "BB"};

// UPC-E with a leading 1 has A for B and B for A.
inline std::string swapped_sets(std::string_view sets) {
  std::string swapped(sets);
  for (char& set : swapped) set = set == 'A' ? 'B' : set == 'B' ? 'A' : set;
  return swapped;
}

template <std::size_t N>
constexpr std::optional<int> value_of_sets(const std::array<std::string_view, N>& table, std::string_view sets) {
  for (std::size_t value = 0; value < N; ++value) {
    if (table[value] == sets) return static_cast<int>(value);
  }
  return std::nullopt;
}

// The least quiet zones, in modules.
struct QuietZones {
  int left;
  int right;
};

constexpr QuietZones quiet_zones(SymbolType type) {
  constexpr std::array<QuietZones, 4> kZones{{{11, 7}, {9, 9}, {7, 7}, {9, 7}}};
  return kZones[static_cast<std::size_t>(type)];
}

inline constexpr int kAddonQuietZone = 5;
inline constexpr int kWidestAddonGap = 12;
// A printed gap of 12X can measure more, so the decode takes any that is under this.
inline constexpr int kAddonGapLimit = 14;

}  // namespace eanupc
