// The addresses and radixes in files that initialise a memory: $readmemh, .coe and .mif.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "capture/table_lines.h"

namespace eanupc {

// From such lines as "ADDRESS_RADIX=UNS;" and "memory_initialization_radix=16;".
struct StatedRadixes {
  explicit StatedRadixes(const std::vector<TableLine>& lines);

  std::optional<int> of_addresses;
  std::optional<int> of_words;
};

// The words on a line start at `first`. Past them they repeat, up to `last`.
struct Addresses {
  std::size_t first;
  std::size_t last;
};

// Takes "@1F" off the start of a line; or, if addresses have a stated radix, "31 :" or "[31..40] :".
std::optional<Addresses> take_addresses(std::string_view& line, std::optional<int> radix);

}  // namespace eanupc
