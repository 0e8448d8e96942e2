#include "eanupc/signals.h"

#include <array>

namespace eanupc {
namespace {

std::string from_bcd(std::uint64_t bcd, int count) {
  std::string digits;
  while (count-- > 0) digits += static_cast<char>('0' + (bcd >> (4 * count) & 0xF));
  return digits;
}

}  // namespace

std::string_view name_of(Rejection rejection) {
  constexpr std::array<std::string_view, kRejectionCodes> kNames{"none",       "guard",       "set pattern",
                                                                 "quiet zone", "check digit", "type switched off"};
  return kNames.at(static_cast<std::size_t>(rejection));
}

std::uint64_t to_bcd(std::string_view digits) {
  std::uint64_t bcd = 0;
  for (const char digit : digits) bcd = bcd << 4 | static_cast<unsigned>(digit - '0');
  return bcd;
}

Symbol symbol_of(const Read& read) {
  return {read.type, from_bcd(read.gtin, read.type == SymbolType::kEan8 ? 8 : 13),
          from_bcd(read.addon, 5).substr(0, digits_in(read.addon_length)), ""};
}

Read read_of(const Symbol& symbol) {
  Read read;
  read.valid = true;
  read.type = symbol.type;
  read.gtin = to_bcd(symbol.gtin);
  if (!symbol.addon.empty()) {
    read.addon_length = symbol.addon.size() == 2 ? AddonLength::kTwo : AddonLength::kFive;
    read.addon = static_cast<std::uint32_t>(to_bcd(symbol.addon) << (4 * (5 - symbol.addon.size())));
  }
  return read;
}

}  // namespace eanupc
