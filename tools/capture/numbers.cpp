#include "capture/numbers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

#include "common/from_chars.h"
#include "common/lines.h"

namespace eanupc {
namespace {

constexpr std::string_view kDigits = "0123456789";
constexpr std::string_view kHexDigits = "0123456789abcdefABCDEF_";
constexpr std::size_t kNone = std::string_view::npos;

bool made_of(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == kNone;
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }

// SCPI instruments give 9.9E+37 for infinity, and 9.91E+37 for no value.
std::optional<double> plain_number(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') text.remove_prefix(1);
  double value = 0;
  if (!parse_number(text, value)) return std::nullopt;
  if (value == 9.91e37) return NAN;
  return std::abs(value) > 9e37 ? std::copysign(HUGE_VAL, value) : value;
}

std::optional<double> special_value(std::string_view cell) {
  constexpr std::array<std::string_view, 12> kOverRange{
      "inf", "infinity", "∞", "1.#inf", "ol", "ovl", "ovf", "over", "overload", "overflow", "overrange", "over range"};
  constexpr std::array<std::string_view, 4> kUnderRange{"under", "underflow", "underrange", "under range"};
  const bool negative = starts_with(cell, "-");
  const std::string word = lower_case(cell.substr(negative || starts_with(cell, "+") ? 1 : 0));
  if (std::count(kOverRange.begin(), kOverRange.end(), word) > 0) return negative ? -HUGE_VAL : HUGE_VAL;
  if (std::count(kUnderRange.begin(), kUnderRange.end(), word) > 0) return -HUGE_VAL;
  if (word == "nan") return NAN;
  return std::nullopt;
}

// Seconds since midnight, from hh:mm:ss.fff with any date before it and any zone after it.
std::optional<double> time_of_day(std::string_view cell) {
  const std::size_t colon = cell.find(':');
  if (colon == kNone || colon == 0 || cell.size() < colon + 6 || cell[colon + 3] != ':' || !is_digit(cell[0]))
    return std::nullopt;
  const std::size_t start = cell.find_last_not_of(kDigits, colon - 1) + 1;
  const std::size_t end = std::min(cell.find_first_not_of("0123456789.", colon + 4), cell.size());
  if (!made_of(cell.substr(0, colon), "0123456789-/.T ") ||
      (end < cell.size() && !made_of(cell.substr(end), "0123456789+-:Z")))
    return std::nullopt;
  const auto hours = plain_number(cell.substr(start, colon - start));
  const auto minutes = plain_number(cell.substr(colon + 1, 2));
  const auto seconds = plain_number(cell.substr(colon + 4, end - colon - 4));
  if (!hours || !minutes || !seconds) return std::nullopt;
  return (*hours * 60 + *minutes) * 60 + *seconds;
}

// Takes a unit off the end of the cell, and returns the factor of its prefix.
double take_unit(std::string_view& cell) {
  if (cell.empty() || is_digit(cell.back())) return 1;
  const std::size_t end = cell.find_last_of(kDigits) + 1;
  for (const std::string_view unit : {"V", "s"}) {
    if (const auto factor = factor_of(trimmed(cell.substr(end)), unit)) {
      cell = cell.substr(0, end);
      return *factor;
    }
  }
  return 1;
}

// With this decimal mark. The other mark, a space or an apostrophe may part the thousands.
std::optional<double> number_with(char mark, std::string_view cell) {
  std::string plain;
  std::size_t digits = 0;  // since the start, or since a thousands mark
  bool grouped = false;
  bool whole_part = true;
  for (const char c : cell) {
    const bool groups = c != mark && (c == '.' || c == ',' || c == ' ' || c == '\'');
    if (groups) {
      if (!whole_part || digits == 0 || digits > 3 || (grouped ? digits != 3 : plain[plain.size() - digits] == '0'))
        return std::nullopt;
      grouped = true;
      digits = 0;
      continue;
    }
    if (whole_part && is_digit(c)) ++digits;
    if (c == mark || c == 'e' || c == 'E') whole_part = false;
    plain += c == mark ? '.' : c;
  }
  return grouped && digits != 3 ? std::nullopt : plain_number(plain);
}

}  // namespace

bool could_be_number(std::string_view cell) {
  if (cell.find_first_of(kDigits) == kNone && special_value(cell)) return true;
  cell = without_list_marks(cell);
  return !cell.empty() && (NumberReader().read(cell) || made_of(cell, kHexDigits));
}

bool is_wordy(std::string_view cell) {
  return !cell.empty() && std::string_view("0123456789+-.,#").find(cell[0]) == kNone;
}

std::string_view without_list_marks(std::string_view cell) {
  if (cell.empty() || (is_digit(cell.front()) && is_digit(cell.back()))) return cell;
  if (cell.back() == ';') cell.remove_suffix(1);
  cell = trimmed(cell, "[]{} ");
  if (starts_with(cell, "np.") && ends_with(cell, ")")) return trimmed(cell.substr(cell.find('(') + 1), ")");
  const std::string_view bare = cell.substr(0, cell.find_last_not_of(cell.find('.') != kNone ? "f" : "uUlL") + 1);
  return !is_wordy(bare) && made_of(bare, "0123456789abcdefABCDEFx+-.") ? bare : cell;
}

bool is_time_of_day(std::string_view cell) { return time_of_day(cell).has_value(); }

std::optional<double> factor_of(std::string_view text, std::string_view unit) {
  constexpr std::array<std::pair<std::string_view, double>, 11> kPrefixes{{{"", 1},
                                                                           {"f", 1e-15},
                                                                           {"p", 1e-12},
                                                                           {"n", 1e-9},
                                                                           {"u", 1e-6},
                                                                           {"\u00B5", 1e-6},
                                                                           {"\u03BC", 1e-6},
                                                                           {"m", 1e-3},
                                                                           {"k", 1e3},
                                                                           {"M", 1e6},
                                                                           {"G", 1e9}}};
  if (!ends_with(text, unit)) return std::nullopt;
  text.remove_suffix(unit.size());
  for (const auto& [prefix, factor] : kPrefixes) {
    if (text == prefix) return factor;
  }
  return std::nullopt;
}

int radix_of(const std::vector<std::string_view>& cells) {
  std::size_t lettered = 0;
  std::size_t decimal = 0;
  std::size_t binary = 0;
  bool padded = false;
  const std::size_t last_length = cells.empty() ? 0 : without_list_marks(cells.back()).size();
  for (const std::string_view marked : cells) {
    const std::string_view cell = without_list_marks(marked);
    if (!made_of(cell, kHexDigits)) {
      decimal += cell.find_first_of(".,+-") != kNone && could_be_number(cell) ? 1 : 0;
    } else if (!made_of(cell, kDigits)) {
      ++lettered;
    } else if (cell.size() >= 4 && cell.size() == last_length && made_of(cell, "01")) {
      ++binary;
      padded = padded || cell[0] == '0' || cell.size() >= 8;
    }
  }
  if (padded && binary * 10 >= cells.size() * 9) return 2;
  // A few such cells are faults, and are to be reported.
  return lettered >= 3 && lettered * 50 >= cells.size() && lettered > decimal ? 16 : 10;
}

void NumberReader::preview(const std::vector<std::string_view>& cells) {
  for (auto cell = cells.rbegin(); cell != cells.rend() && mark_ == 0; ++cell) {
    NumberReader fresh(radix_);
    fresh.read(*cell);
    mark_ = fresh.mark_;
  }
}

std::optional<double> NumberReader::read(std::string_view cell) {
  unclear_ = false;
  if (cell.empty()) return NAN;
  cell = without_list_marks(cell);
  if (cell.empty()) return std::nullopt;
  if (const auto value = radix_ == 10 ? read_decimal(cell) : read_word(cell, radix_)) return value;
  if (unclear_) return std::nullopt;
  if (const auto value = read_prefixed(cell)) return value;
  if (const auto value = special_value(cell)) return value;
  if (made_of(cell, "xXzZ")) return NAN;
  return time_of_day(cell);
}

std::string NumberReader::complaint(std::string_view cell) const {
  const std::string start = "holds " + in_quotes(cell);
  if (unclear_) return start + ", and its marks may be decimal or part the thousands; give --decimal";
  if (cell == "...") return start + ", which stands for numbers that were left out; print or save all of them";
  if (radix_ != 10) return start + ", which is not a number in base " + std::to_string(radix_);
  return start + ", which is not a number" + (made_of(cell, kHexDigits) ? "; if it is hex, give --radix hex" : "");
}

// A word with an unknown digit, as a simulator writes it, is missing.
std::optional<double> NumberReader::read_word(std::string_view digits, int radix) {
  const int digit_bits = radix == 16 ? 4 : radix == 8 ? 3 : 1;
  double value = 0;
  int bits = 0;
  for (const char c : digits) {
    if (c == '_') continue;
    const char letter = static_cast<char>(c | 0x20);
    const int digit = is_digit(c) ? c - '0' : letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : radix;
    const bool unknown = letter == 'x' || letter == 'z';
    if (unknown ? bits == digit_bits && value == 0 : digit >= radix) return std::nullopt;  // "0x" is a prefix
    value = unknown ? NAN : value * radix + digit;
    bits += digit_bits;
  }
  if (bits == 0 || bits > 1000) return std::nullopt;
  bits_ = std::max(bits_, bits);
  return value;
}

// 0x1F, 1Fh and 0b101, or Verilog's 12'h01F.
std::optional<double> NumberReader::read_prefixed(std::string_view cell) {
  const std::string_view before_last = cell.substr(0, cell.size() - 1);
  if (cell.size() > 2 && cell.back() == 'h' && made_of(before_last, "0123456789ABCDEF"))
    return read_word(before_last, 16);
  const std::size_t quote = cell.find_first_not_of(kDigits);
  const bool verilog = quote != kNone && cell[quote] == '\'';
  const std::size_t at = verilog ? quote + 1 : 1;
  if (at + 1 >= cell.size() || (!verilog && cell[0] != '0')) return std::nullopt;
  const char letter = static_cast<char>(cell[at] | 0x20);
  if (letter == (verilog ? 'h' : 'x')) return read_word(cell.substr(at + 1), 16);
  if (letter == 'b') return read_word(cell.substr(at + 1), 2);
  return verilog && letter == 'd' ? plain_number(cell.substr(at + 1)) : std::nullopt;
}

std::optional<double> NumberReader::read_decimal(std::string_view cell) {
  // The usual cells come first, as a record has millions.
  const bool whole = std::all_of(cell.begin() + (cell[0] == '-' ? 1 : 0), cell.end(), is_digit);
  if (whole || mark_ == '.') {
    if (const auto value = plain_number(cell)) {
      if (mark_ == 0 && std::abs(*value) >= 100 && std::abs(*value) < 1000) has_hundreds_ = true;
      unclear_ = mark_ == 0 && has_hundreds_ && assumed_mark_ != 0;
      return unclear_ ? std::nullopt : value;
    }
  }
  const double factor = take_unit(cell);
  const auto scaled = [&](std::optional<double> value) { return value ? std::optional(*value * factor) : value; };
  if (mark_ != 0) return scaled(number_with(mark_, cell));

  const auto with_point = number_with('.', cell);
  const auto with_comma = number_with(',', cell);
  const std::size_t place = cell.find_first_of(".,");
  if (place == kNone || (!with_point && !with_comma)) return scaled(with_point);
  if (with_point && with_comma) {
    assumed_mark_ = cell[place];
    unclear_ = has_hundreds_;
  } else {
    const char shown = with_point ? '.' : ',';
    unclear_ = assumed_mark_ != 0 && assumed_mark_ != shown;
    if (!unclear_) mark_ = shown;
  }
  return unclear_ ? std::nullopt : scaled((mark_ != 0 ? mark_ : assumed_mark_) == '.' ? with_point : with_comma);
}

}  // namespace eanupc
