// The parts of a symbol that a report names: characters, guards and quiet zones.
#pragma once

#include <string>
#include <vector>

#include "eanupc/symbology/symbol.h"

namespace eanupc {

struct SymbolPart {
  std::string name;  // such as "character 3 (0 in set B)" or "the centre guard"
  int first;         // element, as in Layout
  int count;
  char digit = 0;  // of a character
  char set = 0;
};

// In order, from the left quiet zone to the right one.
std::vector<SymbolPart> parts_of(const Symbol& symbol);
const SymbolPart& part_with(const std::vector<SymbolPart>& parts, int element);
// What a character decodes as, or 0. `widths` are numbered as in Layout.
char digit_of(const SymbolPart& part, const std::vector<double>& widths);

}  // namespace eanupc
