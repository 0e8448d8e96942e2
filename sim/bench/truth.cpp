#include "bench/truth.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <sstream>

#include "capture/capture.h"
#include "capture/text.h"
#include "eanupc/symbology/symbol.h"

namespace eanupc {
namespace {

// Without the spaces and quotes that a spreadsheet may put around each.
std::vector<std::string> cells_of(const std::string& line) {
  std::vector<std::string> cells;
  std::istringstream stream(line);
  for (std::string cell; std::getline(stream, cell, '\t');) {
    cell.erase(cell.find_last_not_of(" \"") + 1);
    cells.push_back(cell.erase(0, cell.find_first_not_of(" \"")));
  }
  return cells;
}

std::size_t column(const std::vector<std::string>& headings, const std::string& name, std::size_t line) {
  const auto is_named = [&](const std::string& heading) {
    return std::equal(heading.begin(), heading.end(), name.begin(), name.end(),
                      [](unsigned char a, unsigned char b) { return std::tolower(a) == b; });
  };
  const auto found = std::find_if(headings.begin(), headings.end(), is_named);
  if (found == headings.end()) throw FileError(fmt::format("has no column \"{}\"; tabs part the columns", name), line);
  return found - headings.begin();
}

Numbers numbers_of(const std::string& cell, std::size_t line) {
  Numbers numbers;
  std::istringstream words(cell == "-" ? "" : cell);
  for (std::string word; words >> word;) {
    if ((word.size() != 13 && word.size() != 8) || word.find_first_not_of("0123456789") != std::string::npos ||
        !has_right_check_digit(word)) {
      throw FileError(fmt::format("\"{}\" is not 13 or 8 digits with a right check digit; keep leading zeros", word),
                      line);
    }
    numbers.insert(word);
  }
  return numbers;
}

}  // namespace

std::vector<Truth> parse_truth(std::string_view bytes) {
  std::istringstream lines(plain_text(bytes));
  std::vector<Truth> truths;
  bool headed = false;
  std::size_t file = 0;
  std::size_t numbers = 0;
  std::size_t number = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
    if (line.find_first_not_of(" \t\"") == std::string::npos) continue;
    const std::vector<std::string> cells = cells_of(line);
    if (!headed) {
      file = column(cells, "file", number);
      numbers = column(cells, "numbers", number);
      headed = true;
    } else if (cells.size() <= std::max(file, numbers) || cells[file].empty() || cells[numbers].empty()) {
      throw FileError("needs a file, and its numbers or - for none", number);
    } else {
      truths.push_back({cells[file], numbers_of(cells[numbers], number)});
    }
  }
  if (truths.empty()) throw FileError("names no file");
  return truths;
}

}  // namespace eanupc
