#include "capture/table_lines.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "capture/numbers.h"

namespace eanupc {
namespace {

// The shape is found from this much of the file.
constexpr std::size_t kProbeLines = 8192;
constexpr std::size_t kProbeBytes = std::size_t{1} << 20;

constexpr std::string_view kOpeningBrackets = "[{(";
constexpr std::string_view kClosingBrackets = "]})";

bool is_spreadsheet_error(std::string_view text) {
  const std::size_t end = text.find_first_not_of("#/0ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  return starts_with(text, "#N/A") || (end < text.size() && end > 1 && (text[end] == '!' || text[end] == '?'));
}

// Whether a number stands here, and then another or the end of the line. So "[615]" and "(2 V)" open no list.
bool starts_a_list(std::string_view text) {
  constexpr std::string_view kBetween = ",; \t";
  constexpr std::size_t kLongestStart = 80;
  text = text.substr(0, kLongestStart);
  const auto take_cell = [&] {
    text.remove_prefix(std::min(text.find_first_not_of(kBetween), text.size()));
    const std::string_view cell = text.substr(0, text.find_first_of(",; \t]})"));
    text.remove_prefix(cell.size());
    return cell;
  };
  const auto is_number = [](std::string_view cell) {
    return !is_wordy(cell) && could_be_number(cell) && !is_time_of_day(cell);
  };
  return is_number(take_cell()) && (is_number(take_cell()) || text.empty());
}

// A spreadsheet lets a quoted heading run over several lines. The lines that are joined to the first become empty.
void join_quoted_lines(std::vector<TableLine>& lines) {
  constexpr std::size_t kMostJoined = 8;
  const auto has_odd_quotes = [](const TableLine& line) {
    return std::count(line.text.begin(), line.text.end(), '"') % 2 != 0;
  };
  for (auto first = lines.begin(); first != lines.end(); ++first) {
    for (std::size_t joined = 0; joined < kMostJoined && has_odd_quotes(*first); ++joined) {
      // A quote that does not open a cell may stand for inches.
      const std::size_t quote = first->text.rfind('"');
      if (quote > 0 && std::string_view(",;\t|").find(first->text[quote - 1]) == std::string_view::npos) break;
      const auto reach = first + std::min<std::ptrdiff_t>(kMostJoined + 1, lines.end() - first);
      const auto last = std::find_if(first + 1, reach, has_odd_quotes);
      if (last == reach) break;
      for (auto next = first + 1; next <= last; ++next) {
        if (!next->text.empty()) first->text += ' ' + std::exchange(next->text, "");
      }
    }
  }
}

}  // namespace

std::string_view CommentRemover::text_of(std::string_view line) {
  comment_ = {};
  const auto may_open = [](char c) { return c == '#' || c == '/'; };
  if (in_block_ || std::any_of(line.begin(), line.end(), may_open)) line = cut(line);
  if (line.empty() || (line[0] >= '0' && line[0] <= '9')) return line;
  if (line[0] == '%' || (starts_with(line, "; ") && line.size() > 2 && std::isalpha(line[2] & 0x7F) != 0)) {
    comment_ = line.substr(1);
    return {};
  }
  const bool is_rule = trimmed(line, " \t\f-=|:`[]{}").empty() && trimmed(line) != "-";
  return is_rule ? std::string_view() : line;
}

std::string_view CommentRemover::cut(std::string_view line) {
  kept_.clear();
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::string_view rest = line.substr(at);
    if (starts_with(rest, in_block_ ? "*/" : "/*")) {
      in_block_ = !in_block_;
      kept_ += ' ';
      ++at;
    } else if (in_block_) {
      continue;
    } else if (starts_with(rest, "//") ||
               (rest[0] == '#' && (at == 0 || line[at - 1] == ' ') && !is_spreadsheet_error(rest))) {
      comment_ = trimmed(rest, "#/");
      break;
    } else {
      kept_ += rest[0];
    }
  }
  return trimmed(kept_, " ");
}

std::string_view ListOpener::inside(std::string_view line) {
  const auto is_opening = [](char c) { return c == '[' || c == '{' || c == '('; };
  for (std::size_t at = 0; opening_ == 0 && at < line.size(); ++at) {
    if (!is_opening(line[at]) || !starts_a_list(line.substr(at + 1))) continue;
    opening_ = line[at];
    line.remove_prefix(at + 1);
  }
  if (opening_ == 0) return line;

  const std::size_t end = line.rfind(kClosingBrackets[kOpeningBrackets.find(opening_)]);
  if (end != std::string_view::npos && line.find(opening_, end) == std::string_view::npos) {
    opening_ = 0;
    return line.substr(0, end);
  }
  return ends_with(line, "...") ? line.substr(0, line.size() - 3) : line;  // MATLAB's mark of a line that goes on
}

TableLines::TableLines(std::istream& stream, std::size_t skipped) : lines_(stream) {
  std::string_view line;
  for (std::size_t bytes = 0; first_.size() < kProbeLines && bytes < kProbeBytes && lines_.next(line);) {
    if (lines_.number() <= skipped || line.empty()) continue;
    const std::string_view text = lists_.inside(comments_.text_of(line));
    first_.push_back({lines_.number(), std::string(text), std::string(comments_.comment())});
    bytes += line.size();
  }
  join_quoted_lines(first_);
  turn_labels_into_headings();
}

void TableLines::turn_labels_into_headings() {
  std::vector<std::string_view> texts;
  for (const TableLine& line : first_) {
    if (!line.text.empty()) texts.push_back(line.text);
  }
  labelled_ = LabelledRows::if_usual_in(texts);
  if (!labelled_) return;

  for (TableLine& line : first_) {
    const std::string text = std::exchange(line.text, "");
    line.text = labelled_->row_from(text);
    if (line.text.empty() && line.comment.empty()) line.comment = text;  // it may state the sample rate
  }
  const auto first_row = std::find_if(first_.begin(), first_.end(), [](auto& line) { return !line.text.empty(); });
  if (first_row != first_.end()) first_.insert(first_row, {first_row->number, labelled_->headings(), ""});
}

bool TableLines::next(std::string_view& text) {
  if (!lines_.next(text)) return false;
  text = lists_.inside(comments_.text_of(text));
  if (labelled_) text = labelled_->row_from(text);
  return true;
}

}  // namespace eanupc
