#include "truth.h"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "capture/capture.h"
#include "common/lines.h"
#include "eanupc/symbology/symbol.h"

namespace eanupc {
namespace {

std::size_t column(const std::vector<std::string_view>& headings, const std::string& name, std::size_t line) {
  const auto is_named = [&](std::string_view heading) { return lower_case(heading) == name; };
  const auto found = std::find_if(headings.begin(), headings.end(), is_named);
  if (found == headings.end()) throw FileError(fmt::format("has no column \"{}\"; tabs part the columns", name), line);
  return found - headings.begin();
}

Numbers numbers_of(std::string_view cell, std::size_t line) {
  Numbers numbers;
  std::istringstream words(std::string(cell == "-" ? "" : cell));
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
  std::istringstream stream{std::string(bytes)};
  LineReader lines(stream);
  std::vector<Truth> truths;
  bool headed = false;
  std::size_t file = 0;
  std::size_t numbers = 0;
  for (std::string_view line; lines.next(line);) {
    const std::size_t number = lines.number();
    if (line.find_first_not_of(" \t\"") == std::string::npos) continue;
    const std::vector<std::string_view> cells = split_cells(line, '\t');
    if (!headed) {
      file = column(cells, "file", number);
      numbers = column(cells, "numbers", number);
      headed = true;
    } else if (cells.size() <= std::max(file, numbers) || cells[file].empty() || cells[numbers].empty()) {
      throw FileError("needs a file, and its numbers or - for none", number);
    } else {
      truths.push_back({std::string(cells[file]), numbers_of(cells[numbers], number)});
    }
  }
  if (truths.empty()) throw FileError("names no file");
  return truths;
}

}  // namespace eanupc
