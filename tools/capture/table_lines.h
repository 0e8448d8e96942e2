// Gives the lines of a table without what stands around its numbers: comments, a list's brackets, and labels.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "capture/labelled_rows.h"
#include "common/lines.h"

namespace eanupc {

struct TableLine {
  std::size_t number;
  std::string text;  // empty if the line is only a comment
  std::string comment;
};

// Parts a line from its comment, in the styles of shells, of Verilog and of sigrok.
class CommentRemover {
 public:
  // The result lasts until the next call.
  std::string_view text_of(std::string_view line);
  [[nodiscard]] std::string_view comment() const { return trimmed(comment_); }

 private:
  std::string_view cut(std::string_view line);

  bool in_block_ = false;
  std::string kept_;
  std::string_view comment_;
};

// Leaves only what is within a list that a program printed, as in "int scan[] = {1, 2};" or "array([1, 2], dtype=int)".
class ListOpener {
 public:
  std::string_view inside(std::string_view line);

 private:
  char opening_ = 0;  // the bracket of the list that is open
};

class TableLines {
 public:
  TableLines(std::istream& stream, std::size_t skipped);

  // The lines from which the table's shape is found. next() gives those after them.
  [[nodiscard]] const std::vector<TableLine>& first() const { return first_; }
  // Returns false at the end. The text lasts until the next call.
  bool next(std::string_view& text);
  [[nodiscard]] std::size_t number() const { return lines_.number(); }

 private:
  void turn_labels_into_headings();

  LineReader lines_;
  CommentRemover comments_;
  ListOpener lists_;
  std::optional<LabelledRows> labelled_;
  std::vector<TableLine> first_;
};

}  // namespace eanupc
