#pragma once

#include <algorithm>
#include <array>

#include "eanupc/signals.h"

namespace eanupc {

// The prefixes that each bit of Settings::addon_prefixes stands for, in BCD.
inline constexpr std::array<std::array<unsigned, 2>, 6> kAddonPrefixes{
    {{0x978, 0x979}, {0x977, 0x977}, {0x378, 0x379}, {0x414, 0x419}, {0x434, 0x439}, {0x491, 0x491}}};

// Says whether a number is to wait for an add-on, or must have one.
struct AddonRule {
  bool awaited;
  bool required;

  static AddonRule of(const Read& read, const Settings& settings) {
    bool chosen = (settings.addon_mode & AddonMode::kByPrefix) == 0;
    for (std::size_t bit = 0; bit < kAddonPrefixes.size(); ++bit) {
      const auto& group = kAddonPrefixes[bit];
      if ((settings.addon_prefixes >> bit & 1) != 0 && std::count(group.begin(), group.end(), read.gtin >> 40) > 0)
        chosen = true;
    }
    const bool applies = settings.addons != 0 && read.type != SymbolType::kEan8 && chosen;
    return {applies, applies && (settings.addon_mode & AddonMode::kRequire) != 0};
  }
};

}  // namespace eanupc
