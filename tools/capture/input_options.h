// How to read a file. Whatever is not given here is found from the file.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "capture/series.h"

namespace eanupc {

enum class TableLayout { kColumns, kList, kScans };
enum class SignalPolarity { kHighLight, kHighDark, kBoth };

// What is taken of a picture in colour.
enum class Colour { kGrey, kRed, kGreen, kBlue };

struct RawFormat {
  int bytes;
  bool is_signed;
  bool big_endian;
};

struct ValueRange {
  double low;
  double high;
};

// In place of a column's name, this says that there is no such column.
inline constexpr std::string_view kNoColumn = "none";
// The separator of a table of one column.
inline constexpr char kNoSeparator = '\n';

struct InputOptions {
  std::optional<RawFormat> raw;
  Colour colour = Colour::kGrey;

  // Text.
  std::size_t skip_lines = 0;
  std::optional<TableLayout> layout;
  std::optional<char> separator;
  std::optional<char> decimal_mark;
  std::optional<int> radix;

  // Each is a name, or a number from 1.
  std::string channel;
  std::string time_column;
  std::string valid;

  std::optional<bool> is_signed;
  std::optional<double> time_step;  // seconds
  std::optional<SignalPolarity> polarity;
  std::optional<ValueRange> range;
  std::optional<std::size_t> average;

  // A few changes of level can stand for very many samples at even steps.
  std::size_t most_resampled = kMostRecordSamples;
};

}  // namespace eanupc
