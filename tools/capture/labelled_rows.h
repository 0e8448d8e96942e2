// Logs in which each value has its name beside it, as in "Sensor:927,Threshold:512" or {"t": 5, "adc": 927}.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace eanupc {

// Turns such lines into the rows of a table, with a column for each label and tabs between the cells.
class LabelledRows {
 public:
  // Gives nothing unless most of these lines have labels that keep coming back.
  static std::optional<LabelledRows> if_usual_in(const std::vector<std::string_view>& lines);

  [[nodiscard]] std::string headings() const;
  // A row may be spread over several lines, and then comes with the one that has its last label. Any other line gives
  // no text. The result lasts until the next call.
  std::string_view row_from(std::string_view line);

 private:
  LabelledRows(std::vector<std::string> labels, bool has_row_on_each_line)
      : labels_(std::move(labels)), has_row_on_each_line_(has_row_on_each_line), cells_(labels_.size()) {}

  std::vector<std::string> labels_;  // an empty one is for what stands before a line's first label, such as a time
  bool has_row_on_each_line_;
  std::vector<std::string> cells_;
  std::string row_;
};

// Whether a cell gives a setting its value, as "timebase=40(ps)" does.
bool is_setting(std::string_view cell);

}  // namespace eanupc
