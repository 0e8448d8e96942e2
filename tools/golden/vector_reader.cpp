#include "golden/vector_reader.h"

#include <algorithm>

#include "common/file_error.h"
#include "common/from_chars.h"
#include "golden/vector_writer.h"

namespace eanupc {
namespace {

constexpr int kWidestColumn = 64;  // bits
constexpr std::size_t kMostHeaderEntries = 10'000;

}  // namespace

VectorReader::VectorReader(std::istream& stream) : lines_(stream) {
  if (!try_words() || words_[0] != "eanupc-vectors") refuse("is not a file of vectors");
  if (number_at(1) != kVectorFormatVersion)
    refuse(fmt::format("is in version {} of the format, and this program knows {}", words_[1], kVectorFormatVersion));
  for (read_words(); words_[0] != "cycles"; read_words()) read_header_line();
}

// A line that starts with any other word is from a later release, and is skipped.
void VectorReader::read_header_line() {
  const std::string_view kind = words_[0];
  if (kind == "release") header_.release = word_at(1);
  if (kind == "config") header_.config = word_at(1);
  if (kind == "module") header_.module = word_at(1);
  if (kind == "parameter") header_.parameters.emplace_back(word_at(1), number_at(2));
  if (kind == "input" || kind == "output") {
    const VectorColumn column{word_at(1), number_at(2), kind == "input"};
    if (column.bits < 1 || column.bits > kWidestColumn) refuse("a column must have from 1 to 64 bits");
    const auto is_same = [&](const VectorColumn& other) { return other.port == column.port; };
    if (std::any_of(header_.columns.begin(), header_.columns.end(), is_same))
      refuse(fmt::format("the column {} is repeated", in_quotes(column.port)));
    header_.columns.push_back(column);
  }
  if (header_.parameters.size() + header_.columns.size() > kMostHeaderEntries)
    refuse(fmt::format("has more than {} parameters and columns", kMostHeaderEntries));
}

bool VectorReader::next(VectorRow& row) {
  read_words();
  if (words_[0] == "end") {
    read_last_line();
    return false;
  }
  if (words_[0] != std::to_string(cycles_))
    refuse(fmt::format("should start with cycle {}, and not with {}", cycles_, in_quotes(words_[0])));
  const std::vector<VectorColumn>& columns = header_.columns;
  if (words_.size() - 1 != columns.size())
    refuse(fmt::format("has {}, and the header has {}", counted(words_.size() - 1, "value"),
                       counted(columns.size(), "column")));

  row.resize(columns.size());
  for (std::size_t index = 0; index < columns.size(); ++index) row[index] = value_of(words_[index + 1], columns[index]);
  ++cycles_;
  return true;
}

void VectorReader::read_last_line() {
  if (word_at(1) != std::to_string(cycles_))
    refuse(fmt::format("gives a count of {} cycles, but there are {}", in_quotes(words_[1]), cycles_));
  if (cycles_ == 0) refuse("has no cycles");
  if (try_words()) refuse("goes on after its last line");
}

std::optional<std::uint64_t> VectorReader::value_of(std::string_view word, const VectorColumn& column) const {
  if (column.is_input && (word == "x" || word == "X")) return std::nullopt;
  std::uint64_t value = 0;
  const char* const last = word.data() + word.size();
  const auto [end, error] = std::from_chars(word.data(), last, value, 16);
  if (error != std::errc() || end != last || value >> (column.bits - 1) > 1) {
    refuse(fmt::format("{} holds {}, which is not a hexadecimal number of {}", in_quotes(column.port), in_quotes(word),
                       counted(column.bits, "bit")));
  }
  return value;
}

bool VectorReader::try_words() {
  for (std::string_view line; lines_.next(line);) {
    if (trimmed(line).empty()) continue;
    words_ = split_cells(trimmed(line), ' ');
    if (!words_.empty()) return true;
  }
  return false;
}

void VectorReader::read_words() {
  if (!try_words()) refuse("is cut off: it has no line that starts with \"end\"");
}

std::string VectorReader::word_at(std::size_t index) const {
  if (index >= words_.size()) refuse("is cut off, or lacks a word");
  return std::string(words_[index]);
}

int VectorReader::number_at(std::size_t index) const {
  int number = 0;
  if (!parse_number(word_at(index), number)) refuse(in_quotes(words_[index]) + " is not a whole number");
  return number;
}

void VectorReader::refuse(const std::string& cause) const { throw FileError(cause, lines_.number()); }

}  // namespace eanupc
