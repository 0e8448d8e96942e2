#include "eanupc/symbology/encoder.h"

namespace eanupc {
namespace {

void add_narrow(std::vector<int>& widths, std::size_t count) { widths.insert(widths.end(), count, 1); }

void add_characters(std::vector<int>& widths, std::string_view digits, std::string_view sets) {
  for (std::size_t i = 0; i < digits.size(); ++i) {
    const CharacterWidths character = character_widths(digits[i] - '0', sets[i]);
    widths.insert(widths.end(), character.begin(), character.end());
  }
}

void add_halves(std::vector<int>& widths, std::string_view digits, std::string_view left_sets) {
  add_characters(widths, digits.substr(0, left_sets.size()), left_sets);
  add_narrow(widths, 5);
  add_characters(widths, digits.substr(left_sets.size()), "CCCCCC");
  add_narrow(widths, 3);
}

void add_addon(std::vector<int>& widths, std::string_view digits) {
  widths.insert(widths.end(), {1, 1, 2});
  for (std::size_t i = 0; i < digits.size(); ++i) {
    if (i > 0) add_narrow(widths, 2);
    add_characters(widths, digits.substr(i, 1), addon_sets(digits).substr(i));
  }
}

}  // namespace

std::vector<int> encode(const Symbol& symbol, int addon_gap) {
  const std::string_view gtin = symbol.gtin;
  std::vector<int> widths;
  add_narrow(widths, 3);
  if (symbol.type == SymbolType::kUpcE) {
    const std::string six = symbol.upce.empty() ? compress_upce(gtin.substr(1, 11)).value() : symbol.upce;
    const std::string sets(kUpcESets[gtin.back() - '0']);
    add_characters(widths, six, gtin[1] == '1' ? swapped_sets(sets) : sets);
    add_narrow(widths, 6);
  } else if (symbol.type == SymbolType::kEan8) {
    add_halves(widths, gtin, "AAAA");
  } else {
    add_halves(widths, gtin.substr(1), kEan13Sets[gtin.front() - '0']);
  }
  if (!symbol.addon.empty()) {
    widths.push_back(addon_gap);
    add_addon(widths, symbol.addon);
  }
  return widths;
}

}  // namespace eanupc
