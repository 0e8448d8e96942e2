// std::from_chars for any number, though libc++ may have none for double.
#pragma once

#include <charconv>
#include <string_view>

namespace eanupc {

// Gives what std::from_chars does, by the C library, and whatever the locale. It is several times slower.
std::from_chars_result double_by_strtod(std::string_view text, double& value);

// Reads the decimal number that starts the text.
template <class Whole>
std::from_chars_result leading_number(std::string_view text, Whole& value) {
  return std::from_chars(text.data(), text.data() + text.size(), value);
}

inline std::from_chars_result leading_number(std::string_view text, double& value) {
#ifdef __cpp_lib_to_chars
  return std::from_chars(text.data(), text.data() + text.size(), value);
#else
  return double_by_strtod(text, value);
#endif
}

// Returns false unless the whole text is a decimal number that fits.
template <class Number>
bool parse_number(std::string_view text, Number& value) {
  const auto [end, error] = leading_number(text, value);
  return error == std::errc() && end == text.data() + text.size();
}

}  // namespace eanupc
