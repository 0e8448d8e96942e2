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
constexpr std::string_view kSeparators = ",;\t|";
constexpr std::string_view kAroundValues = " \t,;|\"'{}>";
constexpr std::size_t kLongestLabelledLine = 4096;

struct LabelledValue {
  std::string label;
  std::string_view value;
};

// `text` runs from the last ':' or '=' that had a label to the next one. Gives the place of the words at its end, after
// any value, or its size if there are none, as within a time of day.
std::size_t start_of_label(std::string_view text, bool starts_with_value) {
  const std::size_t after_separator = text.find_last_of(",;\t|{>") + 1;
  const std::vector<std::string_view> words = split_cells(text.substr(after_separator), ' ');
  // A word that stands alone is a label, and the one before it then has no value, as in "INFO: adc=927".
  const std::size_t values = starts_with_value && after_separator == 0 && words.size() > 1 ? 1 : 0;
  std::size_t start = text.size();
  for (std::size_t index = words.size(); index-- > values;) {
    const std::string_view word = trimmed(words[index], "([<");
    if (!is_wordy(word)) break;
    start = words[index].data() - text.data();
  }
  return start;
}

// Without the cells of words that follow it, such as a remark.
std::string_view without_remarks(std::string_view value) {
  for (std::size_t last = 0; (last = value.find_last_of(kSeparators)) != std::string_view::npos;) {
    if (could_be_number(trimmed(value.substr(last + 1)))) break;
    value = trimmed(value.substr(0, last), kAroundValues);
  }
  return value;
}

// Gives nothing if the line has no label, or if one stands before several numbers, as that of a whole scan does.
std::vector<LabelledValue> labelled_values(std::string_view line) {
  std::vector<LabelledValue> values;
  std::string_view label;
  std::size_t value_start = 0;
  const auto end_value = [&](std::size_t end) {
    std::string_view value = trimmed(line.substr(value_start, end - value_start), kAroundValues);
    if (ends_with(value, " -")) value.remove_suffix(2);  // of the arrow after a serial monitor's time
    if (value.empty()) return;
    std::string name(label);
    const auto is_namesake = [&](const LabelledValue& other) { return other.label == name; };
    if (std::any_of(values.begin(), values.end(), is_namesake)) name += ' ' + std::to_string(values.size() + 1);
    values.push_back({name, without_remarks(value)});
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
    if (each.value.find_first_of(kSeparators) != std::string_view::npos) return !could_be_number(each.value);
    const std::vector<std::string_view> words = split_cells(each.value, ' ');
    return std::count_if(words.begin(), words.end(), could_be_number) > 2;
  };
  if (std::any_of(values.begin(), values.end(), is_several)) values.clear();
  return values;
}

}  // namespace

std::optional<LabelledRows> LabelledRows::if_usual_in(const std::vector<std::string_view>& lines) {
  constexpr std::size_t kFewestUses = 8;
  std::vector<std::string> in_order;
  std::map<std::string, std::size_t> uses;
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
  for (const std::string& label : in_order) {
    if (uses[label] * 2 > most_uses) labels.push_back(label);
  }
  if (most_uses < kFewestUses || labels.size() > kMostChannels) return std::nullopt;
  return LabelledRows(std::move(labels), most_uses * 4 > labelled_lines * 3);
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
    ends_row = ends_row || has_row_on_each_line_ || label == labels_.back();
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
