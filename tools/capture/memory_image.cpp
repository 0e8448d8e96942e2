#include "capture/memory_image.h"

#include <charconv>
#include <map>
#include <string>

namespace eanupc {
namespace {

std::optional<std::size_t> address_in(std::string_view text, int radix) {
  text = trimmed(text);
  std::size_t address = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), address, radix);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(address) : std::nullopt;
}

}  // namespace

StatedRadixes::StatedRadixes(const std::vector<TableLine>& lines) {
  const std::map<std::string_view, int> radixes{{"2", 2},    {"bin", 2},  {"oct", 8}, {"10", 10},
                                                {"dec", 10}, {"uns", 10}, {"16", 16}, {"hex", 16}};
  for (const TableLine& line : lines) {
    if (!of_addresses && (trimmed(line.text) == "CONTENT" || trimmed(line.text) == "CONTENT BEGIN"))
      of_addresses = 16;  // a .mif's default
    const std::size_t equals = line.text.find('=');
    if (equals == std::string::npos) continue;
    const std::string name = lower_case(trimmed(std::string_view(line.text).substr(0, equals)));
    const auto radix = radixes.find(lower_case(trimmed(std::string_view(line.text).substr(equals + 1), " \t;")));
    if (radix == radixes.end() || !ends_with(name, "_radix")) continue;
    (starts_with(name, "address") ? of_addresses : of_words) = radix->second;
  }
}

std::optional<Addresses> take_addresses(std::string_view& line, std::optional<int> radix) {
  const std::string_view text = trimmed(line);
  const bool is_for_readmemh = starts_with(text, "@");
  const std::size_t end = is_for_readmemh ? std::min(text.find_first_of(" \t"), text.size()) : text.find(':');
  if (is_for_readmemh) radix = 16;
  if (!radix || end == std::string_view::npos) return std::nullopt;

  const std::string_view range = trimmed(text.substr(0, end), "@[] \t");
  const std::size_t dots = range.find("..");
  const auto first = address_in(range.substr(0, dots), *radix);
  const auto last = dots == std::string_view::npos ? first : address_in(range.substr(dots + 2), *radix);
  if (!first || !last || *last < *first) return std::nullopt;
  line = text.substr(std::min(end + 1, text.size()));
  return Addresses{*first, *last};
}

}  // namespace eanupc
