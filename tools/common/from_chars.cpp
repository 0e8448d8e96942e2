#include "common/from_chars.h"

#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <string>

#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

namespace eanupc {
namespace {

// strtod takes more than from_chars does: blanks or a plus sign first, and hexadecimal. This cuts the text off there.
std::string_view decimal_part(std::string_view text) {
  if (text.find_first_of("+ \t\n\v\f\r") == 0) return {};
  const std::size_t sign = text.substr(0, 1) == "-" ? 1 : 0;
  const std::string_view prefix = text.substr(sign, 2);
  return prefix == "0x" || prefix == "0X" ? text.substr(0, sign + 1) : text;
}

}  // namespace

std::from_chars_result double_by_strtod(std::string_view text, double& value) {
  static auto* const plain_locale = newlocale(LC_ALL_MASK, "C", nullptr);
  const std::string terminated(decimal_part(text));
  char* end = nullptr;
  errno = 0;
  const double parsed = strtod_l(terminated.c_str(), &end, plain_locale);
  const char* const stop = text.data() + (end - terminated.c_str());
  if (stop == text.data()) return {stop, std::errc::invalid_argument};
  // strtod also reports a subnormal number, which from_chars takes.
  if (errno == ERANGE && (parsed == 0 || std::isinf(parsed))) return {stop, std::errc::result_out_of_range};
  value = parsed;
  return {stop, std::errc()};
}

}  // namespace eanupc
