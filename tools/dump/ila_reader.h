// Reads the CSV that Vivado exports from an integrated logic analyser: a row for each clock, and a column for each
// probe.
#pragma once

#include <array>
#include <optional>

#include "common/lines.h"
#include "dump/dump.h"

namespace eanupc {

struct Radix {
  std::string_view name;  // in lower case
  int base;
  bool is_signed;
};

inline constexpr std::array<Radix, 5> kRadixes{
    {{"hex", 16, false}, {"binary", 2, false}, {"octal", 8, false}, {"unsigned", 10, false}, {"signed", 10, true}}};

// What parts the cells, if this line is the heading of an export.
std::optional<char> ila_separator(std::string_view line);

// Faults of the file are thrown as FileError, with their line.
class IlaReader {
 public:
  // `heading` is the latest of the lines. `radix` is for a file with no row of radixes, and may be empty.
  IlaReader(LineReader& lines, std::string_view heading, char separator, const std::string& radix);

  // A probe's code is its column.
  [[nodiscard]] const std::vector<DumpSignal>& signals() const { return header_.signals(); }
  // Only these are read, so other probes can hold anything.
  void watch(const DumpSignal& signal);

  // Takes in the next sample. Returns false at the end.
  bool step();

  [[nodiscard]] const std::vector<Logic>& values() const { return values_; }
  [[nodiscard]] std::uint64_t sample() const { return sample_; }
  // Clocks that were not recorded may come before a window's first sample.
  [[nodiscard]] bool starts_window() const { return starts_window_; }

 private:
  struct Probe {
    std::size_t column;
    int bits;
    Radix radix;
  };

  bool next_row();
  [[nodiscard]] Logic value_of(const Probe& probe) const;
  [[nodiscard]] std::uint64_t count_in(std::size_t column) const;

  LineReader& lines_;
  char separator_;
  std::vector<std::string> headings_;
  std::vector<std::string> radixes_;
  DumpHeader header_;
  std::vector<Probe> watched_;
  std::size_t sample_column_ = 0;
  std::optional<std::size_t> window_column_;

  std::vector<std::string_view> cells_;
  bool row_waits_ = false;  // cells_ has a sample that step() has not given
  std::vector<Logic> values_;
  std::optional<std::uint64_t> next_sample_;
  std::uint64_t sample_ = 0;
  bool starts_window_ = false;
};

}  // namespace eanupc
