#include "capture/table_shape.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <functional>
#include <map>

#include "capture/recording.h"
#include "common/file_error.h"
#include "common/lines.h"

namespace eanupc {
namespace {

using Cells = std::vector<std::string_view>;

// Enough of a line to judge it by.
constexpr std::size_t kMostJudgedCells = 1024;

struct Row {
  [[nodiscard]] std::string_view cell(std::size_t index) const { return index < cells.size() ? cells[index] : ""; }

  std::size_t line;  // an index of the lines
  Cells cells;
  std::size_t numbers;
};
using Rows = std::vector<Row>;

bool is_alphanumeric(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0; }

// Preambles are behind by then.
template <class Item>
std::vector<Item> later_half(const std::vector<Item>& items) {
  return {items.begin() + items.size() / 2, items.end()};
}

// How many of the line's letters and digits this separator leaves within numbers.
std::size_t explained_by(char separator, std::string_view line) {
  std::size_t count = 0;
  for (const std::string_view cell : split_cells(line, separator, kMostJudgedCells)) {
    if (could_be_number(cell)) count += std::count_if(cell.begin(), cell.end(), is_alphanumeric);
  }
  return count;
}

// Each line votes for the separator that explains most of it. The earlier of equals wins.
char vote_for_separator(const std::vector<TableLine>& lines, std::string_view candidates) {
  const std::size_t stride = lines.size() / 512 + 1;
  std::map<char, std::size_t> votes{{kNoSeparator, 0}};
  for (std::size_t index = 0; index < lines.size(); index += stride) {
    const std::string& line = lines[index].text;
    char best = kNoSeparator;
    std::size_t most = 0;
    for (const char separator : candidates) {
      if (separator != kNoSeparator && line.find(separator) == std::string::npos) continue;
      const std::size_t count = explained_by(separator, line);
      if (count > most) best = separator;
      most = std::max(most, count);
    }
    votes[best] += most;
  }
  return std::max_element(votes.begin(), votes.end(), [](auto a, auto b) { return a.second < b.second; })->first;
}

Rows rows_with_numbers(const std::vector<TableLine>& lines, char separator) {
  Rows rows;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    Cells cells = split_cells(lines[index].text, separator, kMostJudgedCells);
    const std::size_t numbers = std::count_if(cells.begin(), cells.end(), could_be_number);
    if (numbers > 0) rows.push_back({index, std::move(cells), numbers});
  }
  return rows;
}

// "0,52" is two cells or one fraction, and "1 024" two cells or one thousand.
bool splits_numbers(char separator, const std::vector<TableLine>& lines, const InputOptions& options) {
  Rows rows = rows_with_numbers(lines, separator);
  const auto is_one_number = [&](const Row& row) {
    const std::string& text = lines[row.line].text;
    return row.cells.size() <= 2 && !row.cells.front().empty() && !row.cells.back().empty() &&
           text.find('.') == std::string::npos && could_be_number(text);
  };
  // What comes before the last line that is no number is a preamble, unless that line is a footer.
  const auto preamble_end = std::find_if_not(rows.rbegin() + rows.size() / 4, rows.rend(), is_one_number).base();
  if (rows.empty() || preamble_end > rows.begin() + rows.size() / 2) return false;
  rows.erase(rows.begin(), preamble_end);
  rows.erase(std::remove_if(rows.begin(), rows.end(), std::not_fn(is_one_number)), rows.end());
  if (rows.size() < 2) return false;
  if (separator == ',' && options.decimal_mark) return options.decimal_mark == ',';

  std::string_view heading;
  for (std::size_t index = 0; index < rows[0].line; ++index) {
    if (!lines[index].text.empty()) heading = lines[index].text;
  }
  if (separator == ',' && split_cells(heading, separator).size() == 2) return false;
  bool rising = true;
  bool logic = true;
  bool padded = false;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Row& row = rows[index];
    if (row.cells.size() == 1) return true;
    padded = padded || (row.cells[1].size() > 1 && row.cells[1][0] == '0');
    logic = logic && std::all_of(row.cells.begin(), row.cells.end(), [](auto c) { return c == "0" || c == "1"; });
    if (index > 0)
      rising = rising && NumberReader().read(row.cells[0]) >= NumberReader().read(rows[index - 1].cells[0]);
  }
  if (separator == ' ' || logic || (rising && rows[0].cells[0] != rows.back().cells[0])) return false;
  if (padded || !heading.empty()) return true;
  throw FileError(in_quotes(lines[rows[0].line].text) +
                      " may be two columns or have a decimal comma; give --separator comma or --decimal comma",
                  lines[rows[0].line].number);
}

char find_separator(const std::vector<TableLine>& lines, const InputOptions& options) {
  if (options.separator) return *options.separator;
  const char separator = vote_for_separator(lines, ";\t|, \n:=");
  if ((separator == ',' || separator == ' ') && splits_numbers(separator, lines, options)) return kNoSeparator;
  return separator;
}

Cells column_of(const Rows& rows, std::size_t index) {
  Cells cells;
  for (const Row& row : rows) {
    if (!row.cell(index).empty()) cells.push_back(row.cell(index));
  }
  return cells;
}

Cells all_cells(const Rows& rows) {
  Cells cells;
  for (const Row& row : rows) {
    if (row.numbers * 2 > row.cells.size()) cells.insert(cells.end(), row.cells.begin(), row.cells.end());
  }
  return cells;
}

NumberReader reader_for(const Cells& cells, std::optional<int> radix, const InputOptions& options) {
  NumberReader reader(radix ? *radix : radix_of(cells), options.decimal_mark);
  reader.preview(cells);
  return reader;
}

// In a list that has been wrapped, a number is more like the one before it than the one above it.
bool runs_across(const Rows& rows, NumberReader reader) {
  double across = 0;
  double down = 0;
  double before = NAN;
  std::vector<double> above;
  for (const Row& row : rows) {
    std::vector<double> values;
    for (const std::string_view cell : row.cells) {
      if (cell.empty()) continue;
      const double value = reader.read(cell).value_or(NAN);
      const double upper = values.size() < above.size() ? above[values.size()] : NAN;
      if (std::isfinite(value + before + upper)) {
        across += std::abs(value - before);
        down += std::abs(value - upper);
      }
      values.push_back(before = value);
    }
    above = std::move(values);
  }
  return across < down;
}

// From "HEX", or from "Radix - HEX".
std::optional<int> radix_named(std::string_view cell) {
  const std::string word = lower_case(cell.substr(cell.rfind(' ') + 1));
  if (word == "hex") return 16;
  if (word == "octal") return 8;
  if (word == "binary") return 2;
  return word == "signed" || word == "unsigned" ? std::optional(10) : std::nullopt;
}

bool is_radix_row(const Cells& cells) {
  const std::size_t radixes = std::count_if(cells.begin(), cells.end(), radix_named);
  return radixes * 2 > cells.size();
}

TableLayout find_layout(const std::vector<TableLine>& lines, const Rows& rows, char separator,
                        const InputOptions& options) {
  if (options.layout) return *options.layout;
  if (!options.channel.empty() || !options.time_column.empty()) return TableLayout::kColumns;
  std::size_t numbers = 0;
  std::size_t in_long_rows = 0;
  for (const Row& row : rows) {
    numbers += row.numbers;
    if (row.numbers >= kShortestScan) in_long_rows += row.numbers;
  }
  const Row& middle = rows[rows.size() / 2];
  bool headed = false;
  for (std::size_t index = 0; index < middle.line; ++index) {
    const Cells cells = split_cells(lines[index].text, separator, kMostJudgedCells);
    if (is_radix_row(cells)) return TableLayout::kColumns;
    headed =
        headed || (cells.size() == middle.cells.size() && !std::any_of(cells.begin(), cells.end(), could_be_number));
  }
  if (in_long_rows * 2 > numbers) return TableLayout::kScans;
  if (rows.size() == 1 && middle.numbers > 1) return TableLayout::kList;
  if (middle.numbers == 1 || headed) return TableLayout::kColumns;
  return runs_across(rows, reader_for(all_cells(rows), options.radix, options)) ? TableLayout::kList
                                                                                : TableLayout::kColumns;
}

void shape_list(TableShape& shape, const Rows& rows, const InputOptions& options) {
  NumberReader reader = reader_for(all_cells(rows), options.radix, options);
  shape.columns.push_back({0, "", "", reader, false});
  const auto first = std::find_if(rows.begin(), rows.end(), [&](const Row& row) {
    return row.numbers * 2 > row.cells.size() && (row.numbers >= kShortestScan || reader.read(row.cells[0]));
  });
  shape.first_row = (first == rows.end() ? rows.back() : *first).line;
}

// Notes beside the numbers fill only the first rows of their columns.
void find_columns(TableShape& shape, const Rows& rows, const InputOptions& options) {
  const Rows body = later_half(rows);
  std::vector<std::size_t> widths(body.size());
  std::transform(body.begin(), body.end(), widths.begin(), [](const Row& row) { return row.cells.size(); });
  std::sort(widths.begin(), widths.end());
  shape.width = widths[widths.size() * 9 / 10];
  for (std::size_t index = 0; index < shape.width; ++index) {
    const Cells cells = column_of(body, index);
    NumberReader reader = reader_for(column_of(rows, index), options.radix, options);
    if (reader.radix() == 10) reader = reader_for(cells, 10, options);  // a preamble may have another decimal mark
    const auto is_value = [&](std::string_view cell) {
      return NumberReader(reader).read(cell) || could_be_number(cell);
    };
    const std::size_t values = std::count_if(cells.begin(), cells.end(), is_value);
    if (values * 2 >= cells.size() && values * 16 >= body.size())
      shape.columns.push_back({index, "", "", reader, is_time_of_day(cells[cells.size() / 2])});
  }
}

void find_first_row(TableShape& shape, const std::vector<TableLine>& lines, const Rows& rows) {
  constexpr std::size_t kMostSettings = 24;  // lines that may look like rows, and yet have headings below them
  const std::size_t middle = rows[rows.size() / 2].line;
  // Where the rows leave just their first cell empty, it is there for the names of settings.
  const bool has_margin = shape.columns[0].index == 1 && column_of(later_half(rows), 0).empty();
  std::size_t since_first = 0;
  bool under_headings = false;
  bool under_time = false;
  for (std::size_t index = 0; index <= middle || (since_first == 0 && index < lines.size()); ++index) {
    if (lines[index].text.empty()) continue;
    const Row row{index, split_cells(lines[index].text, shape.separator, kMostJudgedCells), 0};
    const auto is_value = [&](const TableColumn& column) {
      const std::string_view cell = row.cell(column.index);
      return !cell.empty() && (NumberReader(column.reader.radix()).read(cell) || NumberReader().read(cell)) &&
             is_time_of_day(cell) == column.has_times_of_day && lower_case(cell) != "x";
    };
    const std::size_t words = std::count_if(shape.columns.begin(), shape.columns.end(), [&](const TableColumn& column) {
      return is_wordy(row.cell(column.index)) && !is_value(column);
    });
    const bool whole = row.cells.size() > shape.columns.back().index;
    if (since_first == 0) shape.first_row = index;
    // Right under the headings, a row with a bad cell is still a row.
    const bool starts =
        whole &&
        (is_value(shape.columns[0]) ? words == 0 || under_headings
                                    : under_time && std::any_of(shape.columns.begin(), shape.columns.end(), is_value));
    under_headings = words == shape.columns.size() && std::count_if(row.cells.begin(), row.cells.end(), is_wordy) > 1;
    under_time = under_headings && short_name(row.cell(shape.columns[0].index)) == "time";
    if (under_headings || (has_margin && is_wordy(row.cell(0)))) {
      since_first = 0;  // the few numbers above were settings
    } else if ((since_first > 0 || starts) && ++since_first > kMostSettings) {
      return;
    }
  }
}

bool is_unit(std::string_view cell) {
  constexpr std::array<std::string_view, 8> kWords{"second", "seconds", "sec",      "volt",
                                                   "volts",  "ampere",  "sequence", "counts"};
  return starts_with(cell, "(") || starts_with(cell, "[") || factor_of(cell, "s") || factor_of(cell, "V") ||
         std::count(kWords.begin(), kWords.end(), lower_case(cell)) > 0;
}

// Where blanks part the columns, "Time (s)" is still one heading.
Cells headings_of(std::string_view line, char separator) {
  Cells headings;
  for (const std::string_view cell : split_cells(line, separator, kMostJudgedCells)) {
    if (separator == ' ' && !headings.empty() && !is_unit(headings.back()) &&
        (starts_with(cell, "(") || starts_with(cell, "["))) {
      headings.back() = {headings.back().data(), static_cast<std::size_t>(cell.end() - headings.back().begin())};
    } else {
      headings.push_back(cell);
    }
  }
  return headings;
}

// It is empty, or is mostly the unknown values with which a logic analyser starts.
bool has_no_names(const Cells& cells) {
  const std::size_t empty = std::count(cells.begin(), cells.end(), "");
  const std::size_t unknown = std::count_if(
      cells.begin(), cells.end(), [](std::string_view cell) { return !cell.empty() && trimmed(cell, "xX").empty(); });
  return empty == cells.size() || unknown * 2 > cells.size();
}

// Upwards from the numbers come any rows of radixes and of units, and then the names.
void read_headings(TableShape& shape, const std::vector<TableLine>& lines, const InputOptions& options) {
  const std::size_t width = split_cells(lines[shape.first_row].text, shape.separator, kMostJudgedCells).size();
  bool has_units = false;
  for (std::size_t index = shape.first_row; index-- > 0;) {
    const TableLine& line = lines[index];
    const Row row{index, headings_of(line.text.empty() ? line.comment : line.text, shape.separator), 0};
    const bool fits =
        row.cells.size() > shape.columns.back().index && (shape.separator != ' ' || row.cells.size() == width);
    if (has_no_names(row.cells)) continue;
    if (!fits && index > 0 && starts_with(lower_case(lines[index - 1].text), "time")) continue;  // a record's title
    if (!fits || is_setting(row.cell(shape.columns[0].index))) return;
    const bool radixes = is_radix_row(row.cells);
    const bool units =
        !has_units && std::all_of(shape.columns.begin(), shape.columns.end(), [&](const TableColumn& each) {
          return row.cell(each.index).empty() || is_unit(row.cell(each.index));
        });
    for (TableColumn& column : shape.columns) {
      const std::string_view cell = row.cell(column.index);
      if (radixes) {
        if (const auto radix = radix_named(cell)) column.reader = NumberReader(options.radix.value_or(*radix));
      } else {
        column.name = cell;
        if (units) column.unit = cell;
      }
    }
    if (!radixes && !units) return;
    has_units = has_units || units;
  }
}

// The first number that stands apart, as in ",CH1:0.002" or ": 500 kHz".
std::optional<double> quantity_in(std::string_view text, char separator) {
  const auto stands_apart = [&](std::size_t at) { return at == 0 || !is_alphanumeric(text[at - 1]); };
  std::size_t start = 0;
  while ((start = text.find_first_of("0123456789", start)) != std::string_view::npos && !stands_apart(start)) ++start;
  if (start == std::string_view::npos) return std::nullopt;
  text.remove_prefix(start);
  text = text.substr(0, text.find(separator == ' ' ? '\n' : separator));
  const std::size_t end = std::min(text.find_first_not_of("0123456789.,eE+-"), text.size());
  const auto value = NumberReader().read(text.substr(0, end));
  if (!value || !std::isfinite(*value) || *value <= 0) return std::nullopt;
  const std::string_view rest = trimmed(text.substr(end), " \"");
  for (const std::string_view unit : {"", "s", "Hz", "S/s", "Sa/s"}) {
    if (const auto factor = factor_of(rest, unit)) return *value * *factor;
  }
  return std::nullopt;
}

std::optional<double> stated_time_step(const std::vector<TableLine>& lines, const TableShape& shape) {
  constexpr std::array<std::string_view, 8> kKeys{"sample interval", "sample period", "sampling period", "increment",
                                                  "sample rate",     "samplerate",    "sampling rate",   "sample_rate"};

  for (std::size_t index = 0; index < std::min(lines.size(), shape.first_row + kMostNotesBeside); ++index) {
    const std::string_view text = lines[index].text.empty() ? lines[index].comment : lines[index].text;
    const std::string lower = lower_case(text);
    for (const std::string_view key : kKeys) {
      const std::size_t place = lower.find(key);
      if (place == std::string::npos) continue;
      auto value = quantity_in(text.substr(place + key.size()), shape.separator);
      if (!value && index + 1 < shape.first_row) {  // a heading, with its value below it
        const std::size_t column = std::count(text.begin(), text.begin() + place, shape.separator);
        value = quantity_in(Row{0, split_cells(lines[index + 1].text, shape.separator), 0}.cell(column), '\n');
      }
      if (value) return ends_with(key, "rate") ? 1 / *value : *value;
    }
  }
  return std::nullopt;
}

}  // namespace

TableShape find_shape(const std::vector<TableLine>& lines, const InputOptions& options) {
  TableShape shape;
  shape.separator = find_separator(lines, options);
  const Rows rows = rows_with_numbers(lines, shape.separator);
  if (!rows.empty()) {
    shape.layout = find_layout(lines, rows, shape.separator, options);
    (shape.layout == TableLayout::kColumns ? find_columns : shape_list)(shape, rows, options);
  }
  if (shape.columns.empty())
    throw FileError("has no column or list of numbers near its start; see --skip-lines, or --raw for binary");
  if (shape.layout == TableLayout::kColumns) {
    find_first_row(shape, lines, rows);
    read_headings(shape, lines, options);
  }
  shape.time_step = stated_time_step(lines, shape);
  return shape;
}

std::string TableColumn::unit_name() const {
  std::string text = unit.empty() ? name : unit;
  for (const std::string_view full_width_bracket : {"\uFF08", "\uFF09"}) {
    if (const std::size_t at = text.rfind(full_width_bracket); at != std::string::npos)
      text.replace(at, full_width_bracket.size(), " ");
  }
  const std::string_view heading = trimmed(text, " ()[]");
  return std::string(heading.substr(heading.find_last_of(" ([_/") + 1));
}

std::string_view without_label(std::string_view cell) {
  return is_time_of_day(cell) ? "" : trimmed(cell.substr(cell.find_last_of(":=>") + 1));
}

}  // namespace eanupc
