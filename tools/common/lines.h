// Text as users save it, a line at a time, and the cells of a line.
#pragma once

#include <cstddef>
#include <cstdint>
#include <streambuf>
#include <string>
#include <string_view>
#include <vector>

namespace eanupc {

inline constexpr std::size_t kMostLineBytes = std::size_t{16} << 20;

// Reads UTF-8, UTF-16, UTF-32 or a Windows code page, with any line ending, and gives UTF-8.
// Typographic spaces and minus signs become ASCII, and a terminal's colour codes are dropped.
class LineReader {
 public:
  explicit LineReader(std::istream& stream) : stream_(stream) {}

  // Returns false at the end. The line lasts until the next call.
  // Throws FileError if the bytes are not text, or a line is past the limit.
  bool next(std::string_view& line);
  // Of the latest line, from 1.
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  bool fill();
  void detect_encoding(std::string_view bytes);
  void append_wide(std::string_view bytes);

  std::istream& stream_;
  std::size_t unit_ = 0;  // bytes to a code unit, once known
  bool big_endian_ = false;
  std::string text_;
  std::size_t start_ = 0;  // of the next line in text_
  bool after_return_ = false;
  std::string tidied_;
  std::size_t number_ = 0;
};

// The lines as bytes again, so that a reader of bytes takes any encoding. If a line has been read, give it as
// `latest`: it comes first, under its own line number.
class LineStream : public std::streambuf {
 public:
  explicit LineStream(LineReader& lines, std::string_view latest = {});

 private:
  int_type underflow() override;
  void offer(std::string_view line);

  LineReader& lines_;
  std::string line_;
};

// Gives each cell without the blanks and quotes around it. A separator of ' ' stands for any run of blanks.
class CellReader {
 public:
  CellReader(std::string_view line, char separator) : rest_(line), separator_(separator) {}
  bool next(std::string_view& cell);

 private:
  std::string_view rest_;
  char separator_;
  bool done_ = false;
};

std::vector<std::string_view> split_cells(std::string_view line, char separator, std::size_t most = kMostLineBytes);

std::string_view trimmed(std::string_view text, std::string_view unwanted = " \t\f");
std::string lower_case(std::string_view text);
inline bool starts_with(std::string_view text, std::string_view start) { return text.substr(0, start.size()) == start; }
inline bool ends_with(std::string_view text, std::string_view end) {
  return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
}
// In quotes, and cut short if long, for a message.
std::string in_quotes(std::string_view text);
// As in "1 scan" and "2 scans".
std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace eanupc
