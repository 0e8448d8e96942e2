// Reads text of any layout that find_shape() can make out, a line at a time.
#include <fmt/format.h>

#include <array>
#include <cctype>
#include <charconv>
#include <utility>

#include "capture/formats.h"
#include "capture/memory_image.h"
#include "capture/table_shape.h"
#include "capture/table_times.h"
#include "common/lines.h"

namespace eanupc {
namespace {

std::optional<double> voltage_unit_of(const TableColumn& column) {
  const std::string unit = column.unit_name();
  const std::string lower = lower_case(unit);
  if (lower == "volt" || lower == "volts" || lower == "v") return 1;
  return factor_of(lower == "mv" ? "mV" : unit, "V");
}

class TableReader {
 public:
  TableReader(TableShape shape, std::optional<int> address_radix, const InputOptions& options)
      : shape_(std::move(shape)), address_radix_(address_radix), options_(options), trends_(shape_.columns.size()) {
    for (const TableColumn& column : shape_.columns)
      recording_.add_channel(column.name, column.index + 1).volts = voltage_unit_of(column);
  }

  void read(std::string_view text, std::size_t line) {
    if (shape_.layout == TableLayout::kColumns) {
      read_row(text, line);
    } else {
      read_run(text, line);
    }
  }

  Recording finish() {
    if (recording_.channels[0].values.size() == 0)
      throw held_fault_.value_or(FileError(fmt::format("has no line of {} numbers, as a scan needs", kShortestScan)));
    for (std::size_t index = 0; index < shape_.columns.size(); ++index) {
      const NumberReader& reader = shape_.columns[index].reader;
      recording_.channels[index].bits = reader.bits() == 0 ? 0 : bits_named(shape_.columns[index].name, reader.bits());
    }
    describe();
    recording_.time_step = shape_.time_step;
    for (Trend& trend : trends_) trend.finish();
    take_times(recording_, shape_.columns, trends_, options_);
    return std::move(recording_);
  }

 private:
  // The width in "data[9:0]" or "data[9..0]" is exact, where three hex digits are not.
  static int bits_named(std::string_view name, int otherwise) {
    const std::string_view range = name.substr(name.rfind('[') + 1);
    int top = 0;
    const std::string_view rest =
        range.substr(std::from_chars(range.data(), range.data() + range.size(), top).ptr - range.data());
    return (rest == ":0]" || rest == "..0]") && top < otherwise ? top + 1 : otherwise;
  }

  // Words after the numbers, and a last row that is cut off, are faults only if more numbers follow.
  void hold_fault(const std::string& cause, std::size_t line) {
    if (!held_fault_) held_fault_.emplace(cause, line);
    ++ignored_lines_;
  }

  void expect_no_held_fault() const {
    if (held_fault_) throw FileError(*held_fault_);
  }

  [[nodiscard]] std::string complaint(std::size_t index, std::string_view cell) const {
    const std::string place =
        shape_.layout == TableLayout::kColumns ? "column " + recording_.channels[index].label() : "the list";
    return place + ' ' + shape_.columns[index].reader.complaint(cell);
  }

  void split(std::string_view text) {
    cells_.clear();
    CellReader reader(text, shape_.separator);
    for (std::string_view cell; cells_.size() <= shape_.width && reader.next(cell);) cells_.push_back(cell);
  }

  void read_row(std::string_view text, std::size_t line) {
    split(text);
    values_.clear();
    std::size_t empty = 0;
    std::size_t bad = 0;
    std::size_t first_bad = 0;
    for (TableColumn& column : shape_.columns) {
      const std::string_view cell = column.index < cells_.size() ? cells_[column.index] : "";
      const std::optional<double> value = column.reader.read(cell);
      if (!value && bad++ == 0) first_bad = values_.size();
      empty += cell.empty() ? 1 : 0;
      values_.push_back(value);
    }
    if (empty == values_.size()) return;
    const auto cell_of = [&](std::size_t index) { return cells_[shape_.columns[index].index]; };
    if (bad > 0 && (bad + empty == values_.size() || first_bad == 0) && is_wordy(cell_of(first_bad)))
      return hold_fault(complaint(first_bad, cell_of(first_bad)), line);
    if (cells_.size() <= shape_.columns.back().index)
      return hold_fault(fmt::format("the row ends before column {}", recording_.channels.back().label()), line);
    if (trends_.size() > 1 && trends_[0].starts_again(values_[0].value_or(NAN)))
      held_fault_.reset();  // a record's title
    expect_no_held_fault();
    if (cells_.size() > shape_.width && recording_.channels[0].values.size() > kMostNotesBeside &&
        could_be_number(cells_.back()))
      throw FileError(fmt::format("the row has more than the {} cells of those before it", shape_.width), line);

    for (std::size_t index = 0; index < values_.size(); ++index) {
      Channel& channel = recording_.channels[index];
      if (!values_[index] && !channel.fault) channel.fault.emplace(complaint(index, cell_of(index)), line);
      const double value = values_[index].value_or(NAN);
      channel.values.push(value);
      trends_[index].take(value, line);
    }
  }

  void check_addresses(const Addresses& addresses, std::size_t line) {
    const std::size_t count = recording_.channels[0].values.size();
    if (count == 0) first_address_ = addresses.first;
    if (addresses.first != first_address_ + count) {
      throw FileError(fmt::format("the address is @{:x}, but the words before it lead to @{:x}", addresses.first,
                                  first_address_ + count),
                      line);
    }
    if (addresses.last - first_address_ >= options_.most_resampled)
      throw FileError(fmt::format("has more than the limit of {} million words", options_.most_resampled / 1'000'000),
                      line);
  }

  // A line of a list, or a whole scan.
  void read_run(std::string_view text, std::size_t line) {
    const std::optional<Addresses> addresses = take_addresses(text, address_radix_);
    if (addresses) check_addresses(*addresses, line);
    const bool is_scan = shape_.layout == TableLayout::kScans;
    const std::optional<std::string_view> bad = parse_run(text, is_scan);
    if (bad && is_wordy(*bad) && (is_scan ? !has_scan_of_cells(text) : run_.empty()))
      return is_scan ? static_cast<void>(++ignored_lines_) : hold_fault(complaint(0, *bad), line);
    if (bad) throw FileError(complaint(0, *bad), line);
    if (run_.empty()) return;
    expect_no_held_fault();
    if (is_scan && (run_.size() < kShortestScan || is_axis())) return static_cast<void>(++ignored_lines_);

    Series& values = recording_.channels[0].values;
    for (std::size_t index = is_scan && starts_with_stamp() ? 1 : 0; index < run_.size(); ++index)
      values.push(run_[index]);
    for (std::size_t index = run_.size(); addresses && index <= addresses->last - addresses->first; ++index)
      values.push(run_[index % run_.size()]);
    if (is_scan) recording_.scan_ends.push_back(values.size());
    if (recording_.scan_ends.size() > kMostScans)
      throw FileError(fmt::format("has more than the limit of {} scans", kMostScans), line);
  }

  // Fills run_ as far as the first bad cell, and returns that. Words before a scan are its label.
  std::optional<std::string_view> parse_run(std::string_view text, bool is_scan) {
    constexpr std::size_t kMostLabelCells = 3;
    run_.clear();
    CellReader cells(text, shape_.separator);
    std::size_t index = 0;
    for (std::string_view cell; cells.next(cell); ++index) {
      const bool may_be_label = is_scan && run_.empty() && index < kMostLabelCells;
      if (may_be_label) cell = without_label(cell);
      if (without_list_marks(cell).empty()) continue;
      const std::optional<double> value = shape_.columns[0].reader.read(cell);
      if (value) run_.push_back(*value);
      if (!value && !(may_be_label && is_wordy(cell))) return cell;
    }
    return std::nullopt;
  }

  [[nodiscard]] bool has_scan_of_cells(std::string_view text) const {
    const auto cells = split_cells(text, shape_.separator, 2 * kShortestScan);
    return std::count_if(cells.begin(), cells.end(), could_be_number) > static_cast<long>(kShortestScan / 2);
  }

  // A first line that only rises gives the numbers or the times of the samples below it.
  [[nodiscard]] bool is_axis() const {
    return recording_.scan_ends.empty() &&
           std::adjacent_find(run_.begin(), run_.end(), [](double a, double b) { return !(b > a); }) == run_.end();
  }

  // A time or a count before the samples, which lies far outside them.
  [[nodiscard]] bool starts_with_stamp() const {
    const auto [low, high] = std::minmax_element(run_.begin() + 1, run_.end());
    return std::isfinite(run_[0]) && (run_[0] > 2 * *high - *low || run_[0] < 2 * *low - *high);
  }

  void describe() {
    constexpr std::array<std::string_view, 3> kLayouts{"columns", "one list", "a scan on each line"};
    std::string text = fmt::format("text: {}", kLayouts.at(static_cast<std::size_t>(shape_.layout)));
    if (shape_.separator == '\t' || shape_.separator == ' ') {
      text += shape_.separator == ' ' ? ", parted by blanks" : ", parted by tabs";
    } else if (shape_.separator != kNoSeparator) {
      text += fmt::format(", parted by '{}'", shape_.separator);
    }
    if (ignored_lines_ > 0) text += fmt::format("; later lines ignored: {}", ignored_lines_);
    recording_.notes.push_back(text);
    for (std::size_t index = 0; index < shape_.columns.size(); ++index) {
      const NumberReader& reader = shape_.columns[index].reader;
      const std::string label = recording_.channels[index].label();
      if (reader.radix() != 10)
        recording_.notes.push_back(fmt::format("radix: {} in column {}", reader.radix(), label));
      if (reader.has_decimal_comma()) recording_.notes.push_back("decimal mark: a comma in column " + label);
    }
  }

  TableShape shape_;
  std::optional<int> address_radix_;
  const InputOptions& options_;
  Recording recording_;
  std::vector<Trend> trends_;
  std::optional<FileError> held_fault_;
  std::size_t ignored_lines_ = 0;
  std::size_t first_address_ = 0;

  // The line in hand.
  std::vector<std::string_view> cells_;
  std::vector<std::optional<double>> values_;
  std::vector<double> run_;
};

// Whether the export ended before its rows, so that any numbers are settings. Rows that have labels repeat them.
bool has_only_headings(const std::vector<TableLine>& lines) {
  if (lines.size() >= kShortestScan) return false;
  const auto is_letter = [](char c) { return std::isalpha(static_cast<unsigned char>(c)) != 0 || (c & 0x80) != 0; };
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  std::vector<std::string_view> first_words;
  for (const TableLine& line : lines) {
    const std::string_view text = trimmed(line.text, " \t,;|\"([");
    if (text.empty()) continue;
    const std::size_t digits = std::count_if(text.begin(), text.end(), is_digit);
    if (!is_letter(text[0]) || digits >= kShortestScan) return false;
    first_words.push_back(text.substr(0, std::find_if_not(text.begin(), text.end(), is_letter) - text.begin()));
  }
  return !first_words.empty() && !could_be_number(first_words.back()) &&
         std::count(first_words.begin(), first_words.end(), first_words.back()) == 1;
}

// Addresses show that the file is one list, which is in hex unless it says otherwise.
TableShape shape_of(std::vector<TableLine> probe, const StatedRadixes& radixes, InputOptions options) {
  if (!options.radix) options.radix = radixes.of_words;
  for (TableLine& line : probe) {
    std::string_view text = line.text;
    if (!take_addresses(text, radixes.of_addresses)) continue;
    line.text = std::string(text);
    options.layout = TableLayout::kList;
    options.separator = ' ';
    options.radix = options.radix.value_or(16);
  }
  TableShape shape = find_shape(probe, options);
  while (shape.layout == TableLayout::kList && shape.first_row > 0 && probe[shape.first_row - 1].text.empty())
    --shape.first_row;  // to take in the first address
  return shape;
}

}  // namespace

Recording read_table(std::istream& stream, const InputOptions& options) {
  TableLines lines(stream, options.skip_lines);
  const std::vector<TableLine>& probe = lines.first();
  if (has_only_headings(probe))
    throw FileError("has headings, but no column or list of numbers under them; save it again with its samples");

  const StatedRadixes radixes(probe);
  TableShape shape = shape_of(probe, radixes, options);
  const std::size_t first_row = shape.first_row;
  TableReader reader(std::move(shape), radixes.of_addresses, options);
  for (std::size_t index = first_row; index < probe.size(); ++index)
    reader.read(probe[index].text, probe[index].number);
  for (std::string_view line; lines.next(line);) reader.read(line, lines.number());
  Recording recording = reader.finish();
  recording.notes[0] += fmt::format("; numbers from line {}", probe[first_row].number);
  return recording;
}

}  // namespace eanupc
