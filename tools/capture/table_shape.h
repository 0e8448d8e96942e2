// Works out how a table is laid out, from its first lines. No instrument is known by name.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "capture/input_options.h"
#include "capture/numbers.h"
#include "capture/table_lines.h"

namespace eanupc {

// No symbol fits in fewer samples.
inline constexpr std::size_t kShortestScan = 81;

// Notes beside the numbers end within this many rows.
inline constexpr std::size_t kMostNotesBeside = 32;

struct TableColumn {
  // From the row of units, or else the last word of the heading.
  [[nodiscard]] std::string unit_name() const;

  std::size_t index;
  std::string name;
  std::string unit;
  NumberReader reader;
  bool has_times_of_day;
};

struct TableShape {
  TableLayout layout = TableLayout::kColumns;
  char separator = kNoSeparator;
  std::size_t first_row = 0;         // an index of the lines
  std::size_t width = 0;             // cells in a usual row
  std::vector<TableColumn> columns;  // those of numbers; a list has one
  std::optional<double> time_step;   // seconds, if the text around the numbers states it
};

// Throws FileError if there are no numbers, or if the lines can be read in two ways.
TableShape find_shape(const std::vector<TableLine>& lines, const InputOptions& options);

// The first cell of a list's line, without a label such as "scan 3:" or "12:00:01.250 ->".
std::string_view without_label(std::string_view cell);

}  // namespace eanupc
