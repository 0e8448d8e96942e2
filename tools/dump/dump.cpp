#include "dump/dump.h"

#include <fmt/format.h>

#include <algorithm>

#include "common/file_error.h"
#include "common/from_chars.h"

namespace eanupc {
namespace {

std::optional<int> index_of(std::string_view text) {
  std::int16_t index = 0;
  if (!parse_number(text, index)) return std::nullopt;
  return index;
}

// Takes off a last "[7:0]" or "[3]" that has this many bits, and returns its lower index. Any other names a word
// of a memory.
int take_range(std::string_view& name, int bits) {
  const std::optional<BitRange> range = range_of(name);
  if (!range || range->bits != bits) return 0;
  name = name.substr(0, name.rfind('['));
  return range->lowest;
}

std::string_view unescaped(std::string_view name) {
  while (!name.empty() && name.back() == ' ') name.remove_suffix(1);
  return name.substr(0, 1) == "\\" ? name.substr(1) : name;
}

}  // namespace

std::optional<BitRange> range_of(std::string_view name) {
  const std::size_t open = name.rfind('[');
  if (open == std::string_view::npos || open == 0 || name.back() != ']') return std::nullopt;
  const std::string_view range = name.substr(open + 1, name.size() - open - 2);
  const std::size_t colon = range.find(':');
  const std::optional<int> left = index_of(range.substr(0, colon));
  const std::optional<int> right = colon == std::string_view::npos ? left : index_of(range.substr(colon + 1));
  if (!left || !right) return std::nullopt;
  return BitRange{std::min(*left, *right), std::abs(*left - *right) + 1};
}

bool parse_logic(std::string_view digits, Logic& value) {
  constexpr std::string_view kUnknown = "xXzZuUwW-";
  if (digits.empty()) return false;
  value = {0, kUnknown.find(digits.front()) == std::string_view::npos ? 0 : UINT64_MAX};
  for (const char digit : digits) {
    value.ones <<= 1;
    value.unknown <<= 1;
    if (digit == '1' || digit == 'H' || digit == 'h') {
      value.ones |= 1;
    } else if (digit != '0' && digit != 'L' && digit != 'l') {
      if (kUnknown.find(digit) == std::string_view::npos) return false;
      value.unknown |= 1;
    }
  }
  return true;
}

Logic DumpSignal::value(const std::vector<Logic>& by_code) const {
  Logic whole{0, mask_of(bits)};
  for (const Part& part : parts) {
    const int shift = part.lowest - lowest;
    if (shift >= 64) continue;
    const std::uint64_t mask = mask_of(part.bits) << shift;
    const Logic& given = by_code[part.code];
    whole.ones = (whole.ones & ~mask) | (given.ones << shift & mask);
    whole.unknown = (whole.unknown & ~mask) | (given.unknown << shift & mask);
  }
  return whole;
}

void DumpHeader::enter(std::string_view scope) {
  outer_lengths_.push_back(scope_.size());
  if (!scope_.empty()) scope_ += '.';
  scope_ += unescaped(scope);
  if (std::max(scope_.size(), outer_lengths_.size()) > kMostScopeLength)
    throw FileError(fmt::format("has a scope whose path is over {} characters", kMostScopeLength));
}

void DumpHeader::leave() {
  if (outer_lengths_.empty()) return;
  scope_.resize(outer_lengths_.back());
  outer_lengths_.pop_back();
}

void DumpHeader::declare(std::string_view reference, int bits, bool real, std::size_t code) {
  if (++variables_ > kMostDumpVariables)
    throw FileError(fmt::format("has over {} variables; dump fewer levels", kMostDumpVariables));
  const int lowest = take_range(reference, bits);
  DumpSignal declared{scope_, std::string(unescaped(reference)), real, lowest, bits, {}};
  const auto [known, is_new] = by_path_.emplace(declared.path(), signals_.size());
  if (is_new) signals_.push_back(std::move(declared));

  DumpSignal& signal = signals_[known->second];
  const int end = std::max(signal.lowest + signal.bits, lowest + bits);
  signal.lowest = std::min(signal.lowest, lowest);
  signal.bits = end - signal.lowest;
  signal.parts.push_back({code, lowest, bits});
}

}  // namespace eanupc
