#include "common/lines.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <istream>
#include <optional>

#include "common/file_error.h"

namespace eanupc {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kBlockBytes = 1 << 16;
constexpr char kDosEndMark = '\x1A';
constexpr char kEscape = '\x1B';

struct WideEncoding {
  std::string_view mark;
  bool big_endian;
};

constexpr std::array<WideEncoding, 4> kWideEncodings{
    {{"\xFF\xFE\0\0"sv, false}, {"\0\0\xFE\xFF"sv, true}, {"\xFF\xFE", false}, {"\xFE\xFF", true}}};

void append_utf8(std::string& text, char32_t code) {
  if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) code = '?';  // surrogates are never part of a number
  const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(tail == 0 ? code : 0xFF80U >> tail | code >> 6 * tail);
  for (int index = tail - 1; index >= 0; --index) text += static_cast<char>(0x80 | (code >> 6 * index & 0x3F));
}

// Takes one character off the text, if it starts with valid UTF-8.
std::optional<char32_t> take_utf8(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const std::size_t tail = lead < 0x80 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  if ((lead >= 0x80 && lead < 0xC2) || lead > 0xF4 || tail >= text.size()) return std::nullopt;
  char32_t code = tail == 0 ? lead : lead & 0x3FU >> tail;
  for (const char byte : text.substr(1, tail)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    code = code << 6 | (byte & 0x3F);
  }
  text.remove_prefix(tail + 1);
  return code;
}

// Takes one character off the text, if it is the over-range mark in a Chinese, Japanese or Korean code page.
std::optional<char32_t> take_legacy_infinity(std::string_view& text) {
  constexpr std::array<std::string_view, 4> kForms{"\xA1\xDE", "\xA1\xDB", "\x81\x87", "\xA1\xC4"};
  if (std::count(kForms.begin(), kForms.end(), text.substr(0, 2)) == 0) return std::nullopt;
  text.remove_prefix(2);
  return 0x221E;
}

// Any other byte that is not UTF-8 is taken as Latin-1. Code pages differ from that in letters, which no number has.
std::string tidy(std::string_view line) {
  std::string text;
  line = trimmed(line, "\0"sv);  // from a serial line at power-on, or a file's padding
  while (!line.empty()) {
    if (starts_with(line, "\x1B[")) {  // a terminal's colours
      line.remove_prefix(std::min(line.find_first_not_of("0123456789;", 2), line.size() - 1) + 1);
      continue;
    }
    auto code = take_utf8(line);
    if (!code) code = take_legacy_infinity(line);
    if (!code) {
      code = static_cast<unsigned char>(line[0]);
      line.remove_prefix(1);
    }
    if (*code == 0x2212 || *code == 0x2013 || *code == 0x96) {
      text += '-';
    } else if (*code == 0xA0 || *code == 0x202F || *code == 0x2009) {
      text += ' ';
    } else if (*code != 0xFEFF && *code != 0x200B && *code != kDosEndMark) {
      append_utf8(text, *code == 0 || *code == kEscape || (*code >= 0x80 && *code < 0xA0) ? '?' : *code);
    }
  }
  return text;
}

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\f'; }

}  // namespace

void LineReader::detect_encoding(std::string_view bytes) {
  unit_ = 1;
  for (const WideEncoding& encoding : kWideEncodings) {
    if (!starts_with(bytes, encoding.mark)) continue;
    unit_ = encoding.mark.size();
    big_endian_ = encoding.big_endian;
    return;
  }
  // UTF-16 without a mark has a zero in every other byte.
  if (bytes.size() >= 4 && bytes.size() % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0) &&
      (bytes[2] == 0) == (bytes[0] == 0) && (bytes[3] == 0) == (bytes[1] == 0)) {
    unit_ = 2;
    big_endian_ = bytes[0] == 0;
  }
}

void LineReader::append_wide(std::string_view bytes) {
  if (bytes.size() % unit_ != 0) throw FileError("is Unicode text that is cut off");
  for (std::size_t at = 0; at < bytes.size(); at += unit_) {
    char32_t code = 0;
    for (std::size_t i = 0; i < unit_; ++i)
      code = code << 8 | static_cast<unsigned char>(bytes[at + (big_endian_ ? i : unit_ - 1 - i)]);
    append_utf8(text_, code);
  }
}

bool LineReader::fill() {
  text_.erase(0, start_);
  start_ = 0;
  std::string block(kBlockBytes, 0);
  stream_.read(block.data(), kBlockBytes);
  if (stream_.bad()) throw FileError("cannot be read to its end");
  block.resize(static_cast<std::size_t>(stream_.gcount()));
  if (unit_ == 0) detect_encoding(block);
  if (unit_ == 1) {
    text_ += block;
  } else {
    append_wide(block);
  }
  return !block.empty();
}

bool LineReader::next(std::string_view& line) {
  if (start_ == text_.size() && !fill()) return false;
  if (after_return_ && text_[start_] == '\n' && ++start_ == text_.size() && !fill()) return false;

  std::size_t length = 0;
  bool plain = true;
  for (; start_ + length < text_.size() || (length <= kMostLineBytes && fill()); ++length) {
    const auto c = static_cast<unsigned char>(text_[start_ + length]);
    if (c >= ' ' && c < 0x80) continue;
    if (c == '\n' || c == '\r') break;
    if (c == '\t' || c == '\f') continue;
    if (c < ' ' && c != 0 && c != kDosEndMark && c != kEscape) throw NotText();
    plain = false;
  }
  ++number_;
  if (length > kMostLineBytes)
    throw FileError(fmt::format("the line is longer than the limit of {} MiB", kMostLineBytes >> 20), number_);

  line = std::string_view(text_).substr(start_, length);
  after_return_ = text_[start_ + length] == '\r';
  start_ = std::min(start_ + length + 1, text_.size());
  if (!plain) line = tidied_ = tidy(line);
  return true;
}

LineStream::LineStream(LineReader& lines, std::string_view latest) : lines_(lines) {
  if (lines.number() == 0) return;
  line_.assign(lines.number() - 1, '\n');
  offer(latest);
}

LineStream::int_type LineStream::underflow() {
  std::string_view next;
  if (!lines_.next(next)) return traits_type::eof();
  line_.clear();
  offer(next);
  return traits_type::to_int_type(line_[0]);
}

void LineStream::offer(std::string_view line) {
  line_.append(line) += '\n';
  setg(line_.data(), line_.data(), line_.data() + line_.size());
}

bool CellReader::next(std::string_view& cell) {
  const bool spaced = separator_ == ' ';
  while (!rest_.empty() && is_blank(rest_[0]) && (spaced || rest_[0] != separator_)) rest_.remove_prefix(1);
  if (done_ || (spaced && rest_.empty())) return false;
  std::size_t end = 0;
  for (bool quoted = false; end < rest_.size(); ++end) {
    const char c = rest_[end];
    if (c == '"' && rest_[0] == '"') quoted = !quoted;
    if (!quoted && (spaced ? is_blank(c) : c == separator_)) break;
  }
  cell = rest_.substr(0, end);
  done_ = end == rest_.size();
  rest_.remove_prefix(done_ ? end : end + 1);
  while (!cell.empty() && is_blank(cell.back())) cell.remove_suffix(1);
  if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"') cell = trimmed(cell.substr(1, cell.size() - 2));
  return true;
}

std::vector<std::string_view> split_cells(std::string_view line, char separator, std::size_t most) {
  std::vector<std::string_view> cells;
  CellReader reader(line, separator);
  for (std::string_view cell; cells.size() < most && reader.next(cell);) cells.push_back(cell);
  return cells;
}

std::string_view trimmed(std::string_view text, std::string_view unwanted) {
  text.remove_prefix(std::min(text.find_first_not_of(unwanted), text.size()));
  return text.substr(0, text.find_last_not_of(unwanted) + 1);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t kMostShown = 48;
  std::string shown = "\"";
  while (!text.empty() && shown.size() <= kMostShown) {
    const auto code = take_utf8(text);
    if (!code) text.remove_prefix(1);
    append_utf8(shown, code && *code >= ' ' && (*code < 0x7F || *code >= 0xA0) ? *code : '?');
  }
  return shown + (text.empty() ? "\"" : "...\"");
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace eanupc
