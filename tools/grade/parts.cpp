#include "grade/parts.h"

#include <fmt/format.h>

#include <algorithm>

#include "eanupc/symbology/dimensions.h"
#include "grade/profile.h"

namespace eanupc {
namespace {

std::optional<ReferenceCharacter> character_at(int first, const std::vector<double>& widths) {
  std::array<std::int64_t, 4> units{};
  std::transform(widths.begin() + first, widths.begin() + first + 4, units.begin(), in_fine_units);
  if (first % 2 == 1) std::reverse(units.begin(), units.end());  // it starts with a bar
  return reference_character(units);
}

}  // namespace

char digit_of(const SymbolPart& part, const std::vector<double>& widths) {
  const std::optional<ReferenceCharacter> character = character_at(part.first, widths);
  return character ? static_cast<char>('0' + character->digit) : '\0';
}

std::vector<SymbolPart> parts_of(const Symbol& symbol) {
  const Layout layout(symbol.type);
  const std::vector<double> widths = printed_widths(symbol);
  std::vector<SymbolPart> parts;
  const auto add = [&](const std::string& name, int count) -> SymbolPart& {
    return parts.emplace_back(SymbolPart{name, parts.empty() ? 0 : parts.back().first + parts.back().count, count});
  };
  const auto add_character = [&](const char* kind, int number) {
    SymbolPart& part = add("", 4);
    const ReferenceCharacter character = character_at(part.first, widths).value();
    part.digit = static_cast<char>('0' + character.digit);
    part.set = part.first % 2 == 1 ? 'C' : character.set;
    part.name = fmt::format("{} {} ({} in set {})", kind, number + 1, part.digit, part.set);
  };

  add("the left quiet zone", 1);
  add("the left guard", 3);
  for (int number = 0; number < layout.characters(); ++number) {
    if (number == layout.left_characters()) add("the centre guard", 5);
    add_character("character", number);
  }
  add("the right guard", layout.is_upce() ? 6 : 3);
  add(symbol.addon.empty() ? "the right quiet zone" : "the gap before the add-on", 1);
  if (symbol.addon.empty()) return parts;
  add("the add-on's guard", 3);
  for (int number = 0; number < static_cast<int>(symbol.addon.size()); ++number) {
    if (number > 0) add(fmt::format("the add-on's delineator {}", number), 2);
    add_character("add-on character", number);
  }
  add("the add-on's quiet zone", 1);
  return parts;
}

const SymbolPart& part_with(const std::vector<SymbolPart>& parts, int element) {
  return *std::find_if(parts.begin(), parts.end() - 1,
                       [&](const SymbolPart& part) { return element < part.first + part.count; });
}

}  // namespace eanupc
