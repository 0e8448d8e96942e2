// The numbers that EAN/UPC symbols hold.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "eanupc/symbology/tables.h"

namespace eanupc {

struct Symbol {
  SymbolType type = SymbolType::kEan13;
  std::string gtin;   // 13 digits, or 8 for EAN-8
  std::string addon;  // 0, 2 or 5 digits
  std::string upce;   // the six digits that a UPC-E prints; a read does not keep them

  friend bool operator==(const Symbol& a, const Symbol& b) {
    return a.type == b.type && a.gtin == b.gtin && a.addon == b.addon;
  }
  friend bool operator!=(const Symbol& a, const Symbol& b) { return !(a == b); }
};

// Such as "EAN-13 9780201379624+51495".
std::string to_string(const Symbol& symbol);

// The digit that completes `digits`.
char check_digit(std::string_view digits);
bool has_right_check_digit(std::string_view digits);

// The 11 digits that the six of a UPC-E stand for, without the check digit. The first is the number
// system: 0 in the standard, and 1 in a common extension that swaps the sets.
std::string expand_upce(std::string_view six, char system = '0');
// The six digits that an encoder uses for 11, if any will do.
std::optional<std::string> compress_upce(std::string_view eleven);
Symbol upce_symbol(std::string_view six, char system = '0');

// The sets of an add-on of two or five digits.
std::string_view addon_sets(std::string_view digits);

// Reads DIGITS[+ADDON], and adds a missing check digit. Spaces and hyphens are ignored. Without a type,
// 7 or 8 digits are an EAN-8, 11 or 12 a UPC-A, and 13 an EAN-13, as are the first 12 of an ISBN.
// Throws std::invalid_argument, with a message that says what would be right.
Symbol parse_symbol(std::string_view text, std::optional<SymbolType> type = std::nullopt);

}  // namespace eanupc
