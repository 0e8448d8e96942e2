#pragma once

#include "grade/profile.h"

namespace eanupc {

// Where a symbol lies in a profile.
struct SymbolPlace {
  Symbol symbol;
  bool reverse = false;
  double first = 0;  // the outer edges of the main symbol's guards, with `first` the lower
  double last = 0;
  double far_end = 0;  // the outer edge of the add-on, or else of the right guard

  [[nodiscard]] double module() const;
  [[nodiscard]] double centre() const { return (first + last) / 2; }
  // A symbol of another layout is only a part of this one, or something beside it.
  [[nodiscard]] bool has_layout_of(const Symbol& other) const;
};

// Every symbol that the reference decode finds, with the profile divided in several ways.
std::vector<SymbolPlace> find_symbols(const Profile& profile);

}  // namespace eanupc
