// Checks that a struct keeps its released fields: their names, types and defaults, and their order in braces.
#pragma once

#include <cstddef>
#include <iostream>
#include <string>
#include <string_view>
#include <type_traits>

namespace released {

inline int failures = 0;

inline void expect(bool holds, std::string_view what) {
  if (holds) return;
  std::cerr << "not as released: " << what << '\n';
  ++failures;
}

// It compiles only if the member has the very type of `usual`.
template <class Record, class Type>
struct Field {
  // NOLINTNEXTLINE(modernize-pass-by-value): an sc_time cannot be moved.
  Field(Type Record::*member_pointer, const Type& usual_value) : member(member_pointer), usual(usual_value) {}

  // A field that is itself a struct has a check of its own, so here only its type counts.
  [[nodiscard]] bool is(const Record& record, [[maybe_unused]] const Type& value) const {
    if constexpr (std::is_scalar_v<Type>) return record.*member == value;
    return true;
  }
  [[nodiscard]] Type one_if([[maybe_unused]] bool chosen) const {
    if constexpr (std::is_scalar_v<Type>) return static_cast<Type>(chosen ? 1 : 0);
    return usual;
  }

  Type Record::*member;
  Type usual;
};

// Later fields may follow those that are given.
template <class Record, class... Types>
void expect_fields(std::string_view name, const Field<Record, Types>&... fields) {
  const Record usual{};
  expect((fields.is(usual, fields.usual) && ...), std::string("the defaults of ").append(name));

  // A 1 in each place of the braces in turn must reach that field, and no other.
  bool in_order = true;
  for (std::size_t chosen = 0; chosen < sizeof...(fields); ++chosen) {
    std::size_t place = 0;
    const Record record{fields.one_if(place++ == chosen)...};
    place = 0;
    in_order = in_order && (fields.is(record, fields.one_if(place++ == chosen)) && ...);
  }
  expect(in_order, std::string("the order of the fields of ").append(name));
}

}  // namespace released
