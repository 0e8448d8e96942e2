#include "capture/text.h"

#include <algorithm>
#include <array>
#include <utility>

#include "capture/capture.h"

namespace eanupc {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::string_view mark;
  bool big_endian;
};

constexpr std::array<WideEncoding, 4> kWideEncodings{
    {{"\xFF\xFE\0\0"sv, false}, {"\0\0\xFE\xFF"sv, true}, {"\xFF\xFE", false}, {"\xFE\xFF", true}}};

// Only ASCII can be part of a number, so the rest need not survive.
std::string narrowed(std::string_view bytes, std::size_t unit, bool big_endian) {
  if (bytes.size() % unit != 0) throw FileError("is Unicode text that is cut off");
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += unit) {
    char32_t code = 0;
    for (std::size_t i = 0; i < unit; ++i)
      code = code << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? i : unit - 1 - i)]);
    if (code == 0xFEFF) continue;
    text += code < 0x80 ? static_cast<char>(code) : code == 0x2212 ? '-' : code == 0xA0 ? ' ' : '?';
  }
  return text;
}

std::string single_bytes(std::string_view bytes) {
  for (const WideEncoding& encoding : kWideEncodings) {
    if (bytes.substr(0, encoding.mark.size()) == encoding.mark)
      return narrowed(bytes, encoding.mark.size(), encoding.big_endian);
  }
  // UTF-16 without a mark has a zero in every other byte.
  if (bytes.size() >= 4 && bytes.size() % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0) &&
      (bytes[2] == 0) == (bytes[0] == 0) && (bytes[3] == 0) == (bytes[1] == 0)) {
    return narrowed(bytes, 2, bytes[0] == 0);
  }
  return std::string(bytes);
}

bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\n' && c != '\f'; }

}  // namespace

std::string plain_text(std::string_view bytes) {
  constexpr std::array<std::pair<std::string_view, char>, 6> kReplacements{
      {{"\r\n", '\n'}, {"\r", '\n'}, {"\xEF\xBB\xBF", ' '}, {"\xE2\x88\x92", '-'}, {"\xC2\xA0", ' '}, {"\xA0", ' '}}};
  std::string text = single_bytes(bytes);
  if (!text.empty() && text.back() == '\x1A') text.pop_back();  // the end mark of DOS
  std::size_t kept = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    char c = text[at];
    if (c == '\r' || static_cast<unsigned char>(c) >= 0x80) {
      const auto* const match = std::find_if(kReplacements.begin(), kReplacements.end(), [&](const auto& replacement) {
        return text.compare(at, replacement.first.size(), replacement.first) == 0;
      });
      if (match != kReplacements.end()) {
        c = match->second;
        at += match->first.size() - 1;
      }
    }
    if (is_control(c)) throw FileError("is binary, and not a PNG, JPEG or PGM image");
    text[kept++] = c;
  }
  text.resize(kept);
  return text;
}

}  // namespace eanupc
