#include "eanupc/symbology/symbol.h"

#include <stdexcept>

namespace eanupc {
namespace {

[[noreturn]] void refuse(const std::string& why) { throw std::invalid_argument(why); }

std::string digits_of(std::string_view text) {
  std::string digits;
  for (const char c : text) {
    if (c >= '0' && c <= '9') {
      digits += c;
    } else if (c != ' ' && c != '-') {
      refuse("only digits can be encoded, as DIGITS or DIGITS+ADDON");
    }
  }
  return digits;
}

void require_check_digit(char given, char right) {
  if (given != right) refuse(std::string("the check digit should be ") + right);
}

std::string completed(std::string digits, std::size_t length, SymbolType type) {
  if (digits.size() + 1 == length) return digits + check_digit(digits);
  if (digits.size() != length) {
    refuse(std::string(name_of(type)) + " takes " + std::to_string(length) + " digits, or " +
           std::to_string(length - 1) + " without the check digit");
  }
  require_check_digit(digits.back(), check_digit(digits.substr(0, length - 1)));
  return digits;
}

Symbol parse_upce(std::string digits) {
  if (digits.size() == 6) return upce_symbol(digits);
  if (digits.size() == 13 && digits[0] == '0') digits.erase(0, 1);
  const bool is_short = digits.size() == 7 || digits.size() == 8;
  if (!is_short && digits.size() != 11 && digits.size() != 12) {
    refuse("UPC-E takes its 6 digits, the 8 that it prints, or the 12 that they stand for");
  }
  if (digits.size() == 7 && digits[0] != '0' && upce_symbol(digits.substr(0, 6)).gtin.back() == digits.back())
    refuse("if this is a UPC-E with its check digit, it lacks the leading 0: give 0" + digits);
  if (digits[0] > '1') refuse("UPC-E holds only numbers that start with 0, or outside the standard with 1");
  if (is_short) {
    Symbol symbol = upce_symbol(digits.substr(1, 6), digits[0]);
    if (digits.size() == 8) require_check_digit(digits.back(), symbol.gtin.back());
    return symbol;
  }
  const auto six = compress_upce(completed(digits, 12, SymbolType::kUpcE).substr(0, 11));
  if (!six) refuse("this number has too few zeros for UPC-E; it needs UPC-A");
  return upce_symbol(*six, digits[0]);
}

// They are a UPC-A, but with the prefix of a book more likely an ISBN that lacks its check digit.
SymbolType type_of_twelve(const std::string& digits, std::string_view typed) {
  if (digits.rfind("978", 0) == 0 || digits.rfind("979", 0) == 0) {
    if (has_right_check_digit(digits) && typed.find('-') != 3)
      refuse("may be a UPC-A, or an ISBN without its check digit; name the type, upca or ean13");
    return SymbolType::kEan13;
  }
  if (!has_right_check_digit(digits)) {
    refuse(std::string("as UPC-A the check digit should be ") + check_digit(digits.substr(0, 11)) +
           "; for EAN-13, add the check digit " + check_digit(digits) + " or name the type");
  }
  return SymbolType::kUpcA;
}

SymbolType implied_type(const std::string& digits, std::string_view typed) {
  const std::size_t length = digits.size();
  if (length == 7 || length == 8) return SymbolType::kEan8;
  if (length == 10) {
    const std::string book = "978" + digits.substr(0, 9);
    refuse("no symbol has 10 digits; as an old ISBN, this is printed as " + book + check_digit(book));
  }
  if (length == 11) return SymbolType::kUpcA;
  if (length == 12) return type_of_twelve(digits, typed);
  if (length == 13) return SymbolType::kEan13;
  refuse("give 13 digits for EAN-13, 12 for UPC-A or 8 for EAN-8; for UPC-E, name the type as well");
}

Symbol parse_main(const std::string& digits, SymbolType type) {
  if (type == SymbolType::kUpcE) return parse_upce(digits);
  if (type == SymbolType::kEan8) return {type, completed(digits, 8, type), "", ""};
  const std::string gtin = type == SymbolType::kUpcA ? '0' + completed(digits, 12, type) : completed(digits, 13, type);
  return {gtin[0] == '0' ? SymbolType::kUpcA : SymbolType::kEan13, gtin, "", ""};
}

}  // namespace

std::string to_string(const Symbol& symbol) {
  return std::string(name_of(symbol.type)) + ' ' + symbol.gtin + (symbol.addon.empty() ? "" : '+' + symbol.addon);
}

char check_digit(std::string_view digits) {
  int sum = 0;
  int weight = 3;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, weight = 4 - weight) {
    sum += weight * (*digit - '0');
  }
  return static_cast<char>('0' + (10 - sum % 10) % 10);
}

bool has_right_check_digit(std::string_view digits) {
  return check_digit(digits.substr(0, digits.size() - 1)) == digits.back();
}

std::string expand_upce(std::string_view six, char system) {
  const std::string d(six);
  if (d[5] <= '2') return system + d.substr(0, 2) + d[5] + "0000" + d.substr(2, 3);
  if (d[5] == '3') return system + d.substr(0, 3) + "00000" + d.substr(3, 2);
  if (d[5] == '4') return system + d.substr(0, 4) + "00000" + d[4];
  return system + d.substr(0, 5) + "0000" + d[5];
}

std::optional<std::string> compress_upce(std::string_view eleven) {
  const std::string d(eleven);
  // Trying the rules in this order is the same as keeping to the standard's conditions on each.
  for (const std::string& six : {d.substr(1, 2) + d.substr(8, 3) + d[3], d.substr(1, 3) + d.substr(9, 2) + '3',
                                 d.substr(1, 4) + d[10] + '4', d.substr(1, 5) + d[10]}) {
    if (expand_upce(six, d[0]) == d) return six;
  }
  return std::nullopt;
}

Symbol upce_symbol(std::string_view six, char system) {
  const std::string eleven = expand_upce(six, system);
  return {SymbolType::kUpcE, '0' + eleven + check_digit(eleven), "", std::string(six)};
}

std::string_view addon_sets(std::string_view digits) {
  const auto at = [&](std::size_t place) { return digits[place] - '0'; };
  if (digits.size() == 2) return kAddon2Sets[(10 * at(0) + at(1)) % 4];
  return kAddon5Sets[(3 * (at(0) + at(2) + at(4)) + 9 * (at(1) + at(3))) % 10];
}

Symbol parse_symbol(std::string_view text, std::optional<SymbolType> type) {
  const std::size_t plus = text.find('+');
  const std::string digits = digits_of(text.substr(0, plus));
  Symbol symbol = parse_main(digits, type ? *type : implied_type(digits, text));
  if (plus != std::string_view::npos) {
    symbol.addon = digits_of(text.substr(plus + 1));
    if (symbol.addon.size() != 2 && symbol.addon.size() != 5) refuse("an add-on has 2 or 5 digits");
    if (symbol.type == SymbolType::kEan8) refuse("an add-on follows EAN-13, UPC-A or UPC-E, never EAN-8");
  }
  return symbol;
}

}  // namespace eanupc
