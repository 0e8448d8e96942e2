// Reads a value change dump (IEEE 1364) as a stream, so its length does not matter.
#pragma once

#include <istream>
#include <optional>
#include <unordered_map>

#include "dump/dump.h"

namespace eanupc {

inline constexpr std::size_t kMostVcdWord = kMostDumpBits;  // characters

// Whether a file that starts with these bytes is meant as a VCD.
bool looks_like_vcd(std::string_view start);

// Faults of the file are thrown as FileError, with their line.
class VcdReader {
 public:
  // Reads the header.
  explicit VcdReader(std::istream& stream);

  [[nodiscard]] const std::vector<DumpSignal>& signals() const { return header_.signals(); }
  // The unit of time in seconds, or 0 if the file gives none.
  [[nodiscard]] double timescale() const { return timescale_; }

  // Takes in all the changes at the next time in the file, which may be none. Returns false at the end.
  bool step();

  // These are as the latest step left them. A value is unknown, and a real NaN, until it is given.
  [[nodiscard]] std::uint64_t time() const { return time_; }
  [[nodiscard]] Logic value(const DumpSignal& signal) const { return signal.value(values_); }
  [[nodiscard]] double real(const DumpSignal& signal) const { return reals_[signal.parts.front().code]; }
  [[nodiscard]] const std::vector<Logic>& values() const { return values_; }  // by code
  [[nodiscard]] std::size_t line() const { return time_line_; }

 private:
  bool next_word(std::string& word);
  std::vector<std::string> section(std::size_t most_kept);
  void read_header();
  void declare(const std::vector<std::string>& words);
  void read_change();
  [[nodiscard]] std::size_t code_of(const std::string& identifier) const;

  std::streambuf& bytes_;
  std::size_t line_ = 1;
  int last_byte_ = 0;
  std::string word_;
  bool word_waits_ = false;  // the header has read it, and it is the first of the values
  std::string identifier_;

  DumpHeader header_;
  double timescale_ = 0;
  std::unordered_map<std::string, std::size_t> codes_;

  std::uint64_t time_ = 0;
  std::size_t time_line_ = 0;
  std::optional<std::uint64_t> next_time_;
  std::vector<Logic> values_;
  std::vector<double> reals_;
};

}  // namespace eanupc
