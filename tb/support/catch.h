// Catch2 2 or 3, and how it prints this project's types.
#pragma once

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
#else
#include <catch2/catch.hpp>
#endif

#include "eanupc/symbology/symbol.h"

template <>
struct Catch::StringMaker<eanupc::Symbol> {
  static std::string convert(const eanupc::Symbol& symbol) { return to_string(symbol); }
};

namespace eanupc {

#if CATCH_VERSION_MAJOR >= 3
using Catch::Approx;
#endif

inline auto has(const std::string& text) {
#if CATCH_VERSION_MAJOR >= 3
  return Catch::Matchers::ContainsSubstring(text);
#else
  return Catch::Matchers::Contains(text);
#endif
}

}  // namespace eanupc
