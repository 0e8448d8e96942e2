#include "capture/labelled_rows.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <map>

#include "capture/numbers.h"
#include "capture/recording.h"
#include "common/lines.h"

namespace eanupc {
namespace {

constexpr std::string_view kAssignments = ":=";
constexpr std::string_view kAroundValues = " \t,;|\"'{}>";
constexpr std::size_t kLongestLabelledLine = 4096;

struct LabelledValue {
  std::string_view label;
  std::string_view value;
};

// `text` runs from the last ':' or '=' that had a label to the next one. Gives the place of the words at its end, after
// any value, or its size if there are none, as within a time of day.
std::size_t start_of_label(std::string_view text, bool starts_with_value) {
  const auto skip = [&](std::size_t from, bool blanks) {
    return std::min(blanks ? text.find_first_not_of(' ', from) : text.find(' ', from), text.size());
  };
  const std::size_t after_separator = text.find_last_of(",;\t|{>") + 1;
  std::size_t start = skip(after_separator, true);
  if (starts_with_value && after_separator == 0) start = skip(skip(start, false), true);
  while (start < text.size() && !is_wordy(text.substr(start))) start = skip(skip(start, false), true);
  return start;
}

// Gives nothing if the line has no label, or if one stands before several numbers, as that of a whole scan does.
std::vector<LabelledValue> labelled_values(std::string_view line) {
  std::vector<LabelledValue> values;
  std::string_view label;
  std::size_t value_start = 0;
  const auto end_value = [&](std::size_t end) {
    std::string_view value = trimmed(line.substr(value_start, end - value_start), kAroundValues);
    if (ends_with(value, " -")) value.remove_suffix(2);  // of the arrow after a serial monitor's time
    if (!label.empty() || !value.empty()) values.push_back({label, value});
  };
  if (line.size() > kLongestLabelledLine) return {};
  for (std::size_t mark = 0; (mark = line.find_first_of(kAssignments, mark)) != std::string_view::npos; ++mark) {
    const std::size_t start =
        value_start + start_of_label(line.substr(value_start, mark - value_start), !label.empty());
    const std::string_view name = trimmed(line.substr(start, mark - start), kAroundValues);
    if (name.empty()) continue;
    end_value(start);
    label = name;
    value_start = mark + 1;
  }
  if (label.empty()) return {};
  end_value(line.size());
  const auto is_several = [](const LabelledValue& each) {
    return each.value.find_first_of(",;\t|") != std::string_view::npos ? !could_be_number(each.value)
                                                                       : split_cells(each.value, ' ').size() > 3;
  };
  if (std::any_of(values.begin(), values.end(), is_several)) values.clear();
  return values;
}

}  // namespace

std::optional<LabelledRows> LabelledRows::if_usual_in(const std::vector<std::string_view>& lines) {
  constexpr std::size_t kFewestUses = 8;
  std::vector<std::string_view> in_order;
  std::map<std::string_view, std::size_t> uses;
  std::size_t labelled_lines = 0;
  for (const std::string_view line : lines) {
    const std::vector<LabelledValue> values = labelled_values(line);
    labelled_lines += values.empty() ? 0 : 1;
    for (const LabelledValue& each : values) {
      if (uses[each.label]++ == 0) in_order.push_back(each.label);
    }
  }
  if (labelled_lines * 2 <= lines.size()) return std::nullopt;

  // A label that is seldom seen belongs to a message, and would hold up the rows.
  std::size_t most_uses = 0;
  for (const auto& [label, count] : uses) most_uses = std::max(most_uses, label.empty() ? 0 : count);
  std::vector<std::string> labels;
  for (const std::string_view label : in_order) {
    if (uses[label] * 2 > most_uses) labels.emplace_back(label);
  }
  if (most_uses < kFewestUses || labels.size() > kMostChannels) return std::nullopt;
  return LabelledRows(std::move(labels));
}

std::string LabelledRows::headings() const {
  return fmt::format("{}{}", labels_[0].empty() ? "stamp" : "", fmt::join(labels_, "\t"));
}

std::string_view LabelledRows::row_from(std::string_view line) {
  bool ends_row = false;
  for (const auto& [label, value] : labelled_values(line)) {
    const auto column = std::find(labels_.begin(), labels_.end(), label);
    if (column == labels_.end()) continue;
    cells_[column - labels_.begin()] = value;
    ends_row = ends_row || label == labels_.back();
  }
  if (!ends_row) return {};
  row_ = fmt::to_string(fmt::join(cells_, "\t"));
  std::fill(cells_.begin(), cells_.end(), "");
  return row_;
}

bool is_setting(std::string_view cell) {
  const std::size_t mark = cell.find_first_of(kAssignments);
  if (mark == 0 || mark == std::string_view::npos || std::isalpha(static_cast<unsigned char>(cell[mark - 1])) == 0)
    return false;
  const std::string_view value = trimmed(cell.substr(mark + 1));
  return !value.empty() && !is_wordy(value) && cell.substr(0, mark).find_first_of("([") == std::string_view::npos;
}

}  // namespace eanupc
