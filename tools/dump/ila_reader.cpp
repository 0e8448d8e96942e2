#include "dump/ila_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "common/file_error.h"

namespace eanupc {
namespace {

constexpr std::string_view kSampleHeading = "sample in buffer";

// The first in the row reads "Radix - UNSIGNED".
std::string radix_in(std::string_view cell) { return lower_case(cell.substr(cell.rfind(' ') + 1)); }

const Radix* radix_named(std::string_view name) {
  const auto* const found =
      std::find_if(kRadixes.begin(), kRadixes.end(), [&](const Radix& each) { return each.name == name; });
  return found == kRadixes.end() ? nullptr : found;
}

// Of a probe named as "dut/sample_i[11:0]".
int bits_of(std::string_view probe) {
  const std::optional<BitRange> range = range_of(probe);
  return range ? range->bits : 1;
}

// Of a probe of over 64 bits, only the low 64 are kept.
std::optional<std::uint64_t> number_in(std::string_view cell, const Radix& radix, int bits) {
  const bool negative = radix.is_signed && starts_with(cell, "-");
  if (negative) cell.remove_prefix(1);
  if (radix.base == 16 && (starts_with(cell, "0x") || starts_with(cell, "0X"))) cell.remove_prefix(2);
  if (cell.empty()) return std::nullopt;
  std::uint64_t number = 0;
  for (const char& character : cell) {
    unsigned digit = 0;
    if (std::from_chars(&character, &character + 1, digit, radix.base).ec != std::errc()) return std::nullopt;
    if (bits <= 64 && (digit > mask_of(bits) || number > (mask_of(bits) - digit) / radix.base)) return std::nullopt;
    number = number * radix.base + digit;
  }
  if (negative && bits <= 64 && number > mask_of(bits - 1) + 1) return std::nullopt;
  return (negative ? -number : number) & mask_of(bits);
}

}  // namespace

std::optional<char> ila_separator(std::string_view line) {
  for (const char separator : {',', ';', '\t', '|'}) {
    CellReader cells(line, separator);
    for (std::string_view cell; cells.next(cell);) {
      if (cell.size() == kSampleHeading.size() && lower_case(cell) == kSampleHeading) return separator;
    }
  }
  return std::nullopt;
}

IlaReader::IlaReader(LineReader& lines, std::string_view heading, char separator, const std::string& radix)
    : lines_(lines), separator_(separator) {
  for (const std::string_view cell : split_cells(heading, separator, kMostDumpVariables + 1)) {
    if (lower_case(cell) == kSampleHeading) sample_column_ = headings_.size();
    if (lower_case(cell) == "sample in window") window_column_ = headings_.size();
    header_.declare(cell, bits_of(cell), false, headings_.size());
    headings_.emplace_back(cell);
  }
  while (headings_.back().empty()) headings_.pop_back();
  values_.resize(headings_.size());

  if (!next_row()) throw FileError("has nothing to compare: there are no samples under its heading");
  row_waits_ = number_in(cells_[sample_column_], *radix_named("unsigned"), 64).has_value();
  if (row_waits_ && radix.empty())
    throw FileError("has no row of radixes, so 10 could be ten or sixteen; give --radix", lines_.number());
  for (const std::string_view cell : cells_) radixes_.push_back(row_waits_ ? radix : radix_in(cell));
}

void IlaReader::watch(const DumpSignal& signal) {
  for (const DumpSignal::Part& part : signal.parts) {
    const Radix* const radix = radix_named(radixes_[part.code]);
    if (radix == nullptr) {
      throw FileError(fmt::format("the probe {} has the radix {}; export it as hexadecimal",
                                  in_quotes(headings_[part.code]), in_quotes(radixes_[part.code])));
    }
    watched_.push_back({part.code, part.bits, *radix});
  }
}

bool IlaReader::next_row() {
  const auto is_filled = [](std::string_view cell) { return !cell.empty(); };
  for (std::string_view line; lines_.next(line);) {
    cells_ = split_cells(line, separator_);
    const auto filled =
        static_cast<std::size_t>(cells_.rend() - std::find_if(cells_.rbegin(), cells_.rend(), is_filled));
    if (filled == 0) continue;
    if (cells_.size() < headings_.size() || filled > headings_.size())
      throw FileError(fmt::format("has {} cells under {} headings", filled, headings_.size()), lines_.number());
    return true;
  }
  return false;
}

Logic IlaReader::value_of(const Probe& probe) const {
  const std::string_view cell = cells_[probe.column];
  if (const auto number = number_in(cell, probe.radix, probe.bits)) return {*number, 0};
  if (!cell.empty() && cell.find_first_not_of("xXzZ") == std::string_view::npos) return {};
  throw FileError(
      fmt::format("column {} holds {}, which is not a number of {} in the radix {}", in_quotes(headings_[probe.column]),
                  in_quotes(cell), counted(probe.bits, "bit"), probe.radix.name),
      lines_.number());
}

std::uint64_t IlaReader::count_in(std::size_t column) const {
  if (const auto count = number_in(cells_[column], *radix_named("unsigned"), 63)) return *count;
  throw FileError(fmt::format("column {} holds {}, which is not a whole number", in_quotes(headings_[column]),
                              in_quotes(cells_[column])),
                  lines_.number());
}

bool IlaReader::step() {
  if (!std::exchange(row_waits_, false) && !next_row()) return false;
  sample_ = count_in(sample_column_);
  starts_window_ = next_sample_ && window_column_ && count_in(*window_column_) == 0;
  if (sample_ != next_sample_.value_or(sample_)) {
    throw FileError(fmt::format("has sample {} after sample {}; every clock is needed", sample_, *next_sample_ - 1),
                    lines_.number());
  }
  next_sample_ = sample_ + 1;
  for (const Probe& probe : watched_) values_[probe.column] = value_of(probe);
  return true;
}

}  // namespace eanupc
