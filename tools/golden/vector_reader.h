// Reads test vectors from any release, a row at a time. docs/formats.md gives the format.
#pragma once

#include <optional>

#include "common/lines.h"

namespace eanupc {

struct VectorColumn {
  std::string port;
  int bits;
  bool is_input;
};

struct VectorHeader {
  std::string release;  // empty if the file does not say
  std::string config;
  std::string module = "eanupc_decoder";  // release 0.1.0 has no other, and does not name it
  std::vector<std::pair<std::string, int>> parameters;
  std::vector<VectorColumn> columns;
};

// A value for each column. An input that is x has none.
using VectorRow = std::vector<std::optional<std::uint64_t>>;

// Faults are thrown as FileError.
class VectorReader {
 public:
  explicit VectorReader(std::istream& stream);

  [[nodiscard]] const VectorHeader& header() const { return header_; }
  // Returns false at the last line, once that has shown the file to be whole.
  bool next(VectorRow& row);

 private:
  // Those of the next line that has any. Returns false at the end of the file.
  bool try_words();
  void read_words();
  void read_header_line();
  void read_last_line();
  [[nodiscard]] std::string word_at(std::size_t index) const;
  [[nodiscard]] int number_at(std::size_t index) const;
  [[nodiscard]] std::optional<std::uint64_t> value_of(std::string_view word, const VectorColumn& column) const;
  [[noreturn]] void refuse(const std::string& cause) const;

  LineReader lines_;
  std::vector<std::string_view> words_;
  VectorHeader header_;
  std::uint64_t cycles_ = 0;
};

}  // namespace eanupc
