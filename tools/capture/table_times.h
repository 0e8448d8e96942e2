// Finds a table's column of times, and with it the records that the table holds.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "capture/recording.h"
#include "capture/table_shape.h"

namespace eanupc {

// How a column moves from row to row, which tells times from a signal.
class Trend {
 public:
  // Whether a value goes back to the start of a column that has long only risen, as a new record's time does.
  [[nodiscard]] bool starts_again(double value) const;
  void take(double value, std::size_t line);
  // A last record that is too short to be one is a fall.
  void finish();

  std::size_t rises = 0;
  std::size_t falls_on_line = 0;         // the first, but for new starts
  std::size_t lacks_on_line = 0;         // the first with no finite value
  bool counts = true;                    // it rises by 1 on every row
  std::vector<std::size_t> record_ends;  // the rows before each new start

 private:
  double first_ = NAN;  // of the record in hand
  double last_ = NAN;
  std::size_t rows_ = 0;
  std::size_t rises_in_record_ = 0;
  std::size_t record_line_ = 0;
};

// Moves the column of times, if there is one, from the recording's channels to its time axis. Each record is a scan.
// Throws FileError if the times are missing somewhere, or go back within a record.
void take_times(Recording& recording, const std::vector<TableColumn>& columns, const std::vector<Trend>& trends,
                const InputOptions& options);

}  // namespace eanupc
