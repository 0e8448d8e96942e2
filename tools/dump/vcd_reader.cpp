#include "dump/vcd_reader.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "common/file_error.h"
#include "common/from_chars.h"

namespace eanupc {
namespace {

// Before its first keyword a file may have a byte-order mark, or a line of sigrok's.
constexpr std::size_t kMostPreamble = 64;
constexpr int kEnd = std::char_traits<char>::eof();

std::string shown(std::string_view word) {
  std::string text(word.substr(0, 40));
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return '"' + text + (word.size() > text.size() ? "...\"" : "\"");
}

// Python writes a whole number as 3.0.
std::string_view without_zero_fraction(std::string_view number) {
  const std::size_t point = number.find_last_not_of('0');
  return point != std::string_view::npos && number[point] == '.' ? number.substr(0, point) : number;
}

double seconds_in(const std::string& timescale) {
  constexpr std::array<std::string_view, 6> kUnits{"s", "ms", "us", "ns", "ps", "fs"};
  double count = 0;
  const char* const unit = leading_number(timescale, count).ptr;
  const auto* const found = std::find(kUnits.begin(), kUnits.end(), unit);
  return found == kUnits.end() || !(count > 0) ? 0 : count * std::pow(1e-3, found - kUnits.begin());
}

}  // namespace

bool looks_like_vcd(std::string_view start) {
  const std::size_t text = start.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  if (text == std::string_view::npos) return false;
  start.remove_prefix(text);
  if (start.substr(0, 5) == "META ") start.remove_prefix(std::min({start.find('$'), start.size(), kMostPreamble}));
  constexpr std::array<std::string_view, 6> kKeywords{"$date", "$version", "$timescale", "$comment", "$scope", "$var"};
  return std::find(kKeywords.begin(), kKeywords.end(), start.substr(0, start.find_first_of(" \t\r\n"))) !=
         kKeywords.end();
}

VcdReader::VcdReader(std::istream& stream) : bytes_(*stream.rdbuf()) {
  try {
    read_header();
  } catch (const FileError& error) {
    throw FileError(error.what(), line_);
  }
  values_.resize(codes_.size());
  reals_.resize(codes_.size(), NAN);
}

bool VcdReader::next_word(std::string& word) {
  word.clear();
  int byte = bytes_.sgetc();
  std::size_t line_ends = 0;
  for (; byte != kEnd && byte <= ' '; byte = bytes_.snextc()) {
    if (byte == '\r' || (byte == '\n' && last_byte_ != '\r')) ++line_ends;
    last_byte_ = byte;
  }
  if (byte == kEnd) return false;
  line_ += line_ends;
  last_byte_ = byte;
  for (; byte > ' '; byte = bytes_.snextc()) {
    if (word.size() == kMostVcdWord)
      throw FileError(fmt::format("has a word of over {} characters", kMostVcdWord), line_);
    word += static_cast<char>(byte);
  }
  return true;
}

// The first words from the keyword in word_ to its $end.
std::vector<std::string> VcdReader::section(std::size_t most_kept) {
  const std::string keyword = word_;
  std::vector<std::string> words;
  while (next_word(word_)) {
    if (word_ == "$end") return words;
    if (words.size() < most_kept) words.push_back(word_);
  }
  throw FileError(fmt::format("is cut off: {} has no $end", shown(keyword)), line_);
}

void VcdReader::read_header() {
  constexpr std::size_t kMostWords = 16;
  std::size_t preamble = 0;
  while (next_word(word_)) {
    // Migen writes no $enddefinitions, so the first values end the header too.
    word_waits_ = !codes_.empty() && (word_.front() == '#' || word_ == "$dumpvars");
    if (word_waits_) return;
    const std::size_t dollar = std::min(word_.find('$'), word_.size());
    if (dollar != 0 && (preamble += dollar) > kMostPreamble)
      throw FileError(fmt::format("has {} where the header of a VCD has a keyword", shown(word_)));
    if (dollar == word_.size()) continue;
    preamble = kMostPreamble;
    word_.erase(0, dollar);

    const std::string keyword = word_;
    const std::vector<std::string> words = section(kMostWords);
    if (keyword == "$enddefinitions") return;
    if (keyword == "$scope") header_.enter(words.size() < 2 ? "" : words[1]);
    if (keyword == "$upscope") header_.leave();
    if (keyword == "$timescale") timescale_ = seconds_in(fmt::to_string(fmt::join(words, "")));
    if (keyword == "$var") declare(words);
  }
  throw FileError("is cut off: its header has no $enddefinitions");
}

void VcdReader::declare(const std::vector<std::string>& words) {
  std::size_t bits = 0;
  if (words.size() < 4 || !parse_number(words[1], bits) || bits > kMostDumpBits)
    throw FileError("has a $var that is not a type, a width, an identifier and a name");
  const std::size_t code = codes_.emplace(words[2], codes_.size()).first->second;
  header_.declare(fmt::to_string(fmt::join(words.begin() + 3, words.end(), " ")), static_cast<int>(bits),
                  words[0].find("real") != std::string::npos, code);
}

bool VcdReader::step() {
  bool started = next_time_.has_value();
  time_ = std::exchange(next_time_, std::nullopt).value_or(time_);
  time_line_ = line_;
  while (std::exchange(word_waits_, false) || next_word(word_)) {
    if (word_.front() == '$') {
      // The changes in $dumpvars and its like count as any others.
      if (word_ != "$end" && word_.compare(0, 5, "$dump") != 0) section(0);
      continue;
    }
    if (word_.front() == '#') {
      std::uint64_t time = 0;
      if (!parse_number(without_zero_fraction(std::string_view(word_).substr(1)), time))
        throw FileError(fmt::format("has the time {}, which is not a whole number", shown(word_)), line_);
      if (time < time_) throw FileError(fmt::format("goes back in time, from {} to {}", time_, time), line_);
      if (started && time != time_) {
        next_time_ = time;
        return true;
      }
      time_ = time;
    } else {
      read_change();
    }
    if (!std::exchange(started, true)) time_line_ = line_;
  }
  return started;
}

void VcdReader::read_change() {
  const char kind = static_cast<char>(word_.front() | 0x20);  // in lower case
  std::string_view digits = word_;
  if (kind == 'b' || kind == 'r' || kind == 's') {
    digits.remove_prefix(1);
    if (!next_word(identifier_)) throw FileError("is cut off in a value", line_);
  } else {
    digits = digits.substr(0, 1);
    identifier_.assign(word_, 1);
  }
  if (kind == 's') return;  // a string, which some writers add
  Logic value;
  double real = NAN;
  if (!(kind == 'r' ? parse_number(digits, real) : parse_logic(digits, value)))
    throw FileError(fmt::format("has {}, which is not a value", shown(word_)), line_);
  const std::size_t code = code_of(identifier_);
  values_[code] = value;
  reals_[code] = real;
}

std::size_t VcdReader::code_of(const std::string& identifier) const {
  const auto found = codes_.find(identifier);
  if (found == codes_.end())
    throw FileError(fmt::format("has a value for {}, which no $var declares", shown(identifier)), line_);
  return found->second;
}

}  // namespace eanupc
