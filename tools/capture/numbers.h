// The numbers in the cells of a table, as instruments and spreadsheets write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace eanupc {

// Whether some column could hold this as a value: a number in any style and radix, or an over-range mark.
bool could_be_number(std::string_view cell);
// Whether a cell is a word, and not a number that has gone wrong.
bool is_wordy(std::string_view cell);
// Without the brackets of an inner list, the semicolon that ends a statement, or a type, as in 7u or np.int64(7).
std::string_view without_list_marks(std::string_view cell);
bool is_time_of_day(std::string_view cell);
// The factor of "ms", "kHz" and their like, if the text is this unit with or without a prefix.
std::optional<double> factor_of(std::string_view text, std::string_view unit);
// 16 or 2 if enough of a column's cells make sense only so, and otherwise 10.
int radix_of(const std::vector<std::string_view>& cells);

// Reads the cells of one column, and learns its decimal mark from them.
class NumberReader {
 public:
  explicit NumberReader(int radix = 10, std::optional<char> decimal_mark = {})
      : radix_(radix), mark_(decimal_mark.value_or(0)) {}

  // Takes the decimal mark from cells that are still to be read.
  void preview(const std::vector<std::string_view>& cells);
  // Gives an infinity for an over-range mark, NaN for a missing value, and nothing for a bad cell.
  std::optional<double> read(std::string_view cell);
  // What is wrong with the cell that read() has just refused.
  [[nodiscard]] std::string complaint(std::string_view cell) const;

  [[nodiscard]] int radix() const { return radix_; }
  [[nodiscard]] bool has_decimal_comma() const { return (mark_ != 0 ? mark_ : assumed_mark_) == ','; }
  // Of the widest word so far that was not decimal, or 0.
  [[nodiscard]] int bits() const { return bits_; }

 private:
  std::optional<double> read_word(std::string_view digits, int radix);
  std::optional<double> read_prefixed(std::string_view cell);
  std::optional<double> read_decimal(std::string_view cell);

  int radix_;
  char mark_;  // 0 until a cell shows it
  // "1,024" is taken as a fraction, which keeps the signal's shape unless the column also has the likes of "980".
  char assumed_mark_ = 0;
  bool has_hundreds_ = false;
  bool unclear_ = false;  // the latest cell was refused for that reason
  int bits_ = 0;
};

}  // namespace eanupc
