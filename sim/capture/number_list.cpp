// A plain list of numbers, in any unit. Its lowest is taken as black and its highest as white.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

#include "capture/formats.h"
#include "capture/text.h"

namespace eanupc {
namespace {

constexpr std::string_view kSeparators = " \t\f,;\"[]";
// No symbol fits in fewer samples, so shorter lines are one list that has been wrapped.
constexpr std::size_t kShortestScan = 81;
// Lines with from 2 to this many numbers are more likely a table than a wrapped list.
constexpr std::size_t kMostColumns = 7;

std::optional<double> to_number(std::string_view word) {
  if (word.front() == '+') word.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  const bool whole = error == std::errc() && end == word.data() + word.size();
  return whole && std::abs(value) < 1e300 ? std::optional(value) : std::nullopt;
}

std::string printable(std::string_view word) {
  std::string shown(word.substr(0, 24));
  std::replace_if(
      shown.begin(), shown.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return word.size() > shown.size() ? shown + "..." : shown;
}

// Watches what lies between the numbers of one line.
class Separators {
 public:
  // Returns false if this gap is within quotes, or of another kind than the gaps before it.
  bool take(std::string_view gap, bool leads_line) {
    const bool splits_quotes = quoted_ && gap.find('"') == std::string_view::npos;
    if (std::count(gap.begin(), gap.end(), '"') % 2 != 0) quoted_ = !quoted_;
    if (leads_line) return true;
    const std::size_t mark = gap.find_first_of(",;");
    const char kind = mark == std::string_view::npos ? ' ' : gap[mark];
    if (kind_ == 0) kind_ = kind;
    return kind == kind_ && !splits_quotes;
  }

 private:
  bool quoted_ = false;
  char kind_ = 0;
};

class NumberList {
 public:
  void add_line(std::string_view line, std::size_t number) {
    line = line.substr(0, line.find('#'));
    if (line.substr(0, 3) == "```") return;  // pasted from Markdown
    const std::size_t before = values_.size();
    Separators separators;
    std::size_t word_end = 0;
    for (std::size_t at = line.find_first_not_of(kSeparators); at != std::string_view::npos;
         at = line.find_first_not_of(kSeparators, at)) {
      const std::string_view word = line.substr(at, line.find_first_of(kSeparators, at) - at);
      const bool plain = separators.take(line.substr(word_end, at - word_end), word_end == 0);
      word_end = at += word.size();
      const auto value = to_number(word);
      if (value && !plain) {
        throw FileError("mixes separators, as decimal commas or thousands marks do; give plain numbers", number);
      }
      if (value) {
        values_.push_back(*value);
        if (values_.size() > kMostSamples)
          throw FileError(fmt::format("has more than {} million numbers", kMostSamples / 1'000'000));
      } else if (before == 0 && values_.size() <= 1) {
        values_.clear();  // a heading, such as "1000 samples"
        return;
      } else {
        throw FileError(fmt::format("\"{}\" is not a number", printable(word)), number);
      }
    }
    const std::size_t count = values_.size() - before;
    if (count == 0) return;
    if (count > longest_) {
      longest_ = count;
      longest_line_ = number;
    }
    if (line_ends_.size() <= kMostScans) line_ends_.push_back(values_.size());
  }

  [[nodiscard]] Capture scans() const {
    if (values_.empty()) throw FileError("holds no decimal numbers, and is not a PNG, JPEG or PGM image");
    if (longest_ > 1 && longest_ <= kMostColumns && line_ends_.size() > 1) {
      throw FileError(fmt::format("has {} numbers on a line, which may be columns or decimal commas; give one "
                                  "column, with decimal points",
                                  longest_),
                      longest_line_);
    }
    if (longest_ < kShortestScan) return scaled({values_.size()});
    if (line_ends_.size() > kMostScans) throw FileError(fmt::format("has more than {} scans", kMostScans));
    return scaled(line_ends_);
  }

 private:
  [[nodiscard]] Capture scaled(const std::vector<std::size_t>& scan_ends) const {
    const auto [lowest, highest] = std::minmax_element(values_.begin(), values_.end());
    const double range = *highest > *lowest ? *highest - *lowest : 1;
    Capture capture;
    std::size_t next = 0;
    for (const std::size_t end : scan_ends) {
      Scan& scan = capture.emplace_back();
      for (; next < end; ++next)
        scan.push_back(static_cast<std::uint16_t>(std::lround((values_[next] - *lowest) / range * kFullScale)));
    }
    return capture;
  }

  std::vector<double> values_;
  std::vector<std::size_t> line_ends_;
  std::size_t longest_ = 0;
  std::size_t longest_line_ = 0;
};

}  // namespace

Capture parse_number_list(std::string_view bytes) {
  const std::string text = plain_text(bytes);
  NumberList list;
  std::size_t number = 0;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    list.add_line(std::string_view(text).substr(start, end - start), ++number);
    start = end + 1;
  }
  return list.scans();
}

}  // namespace eanupc
