// Reads and writes a range of bits in a port of a Verilated module.
#pragma once

#include <algorithm>
#include <cstdint>
#include <type_traits>

namespace eanupc {

// Verilator gives a port of up to 64 bits as one integer, and a wider one as an array of 32-bit words.
template <class Vector>
auto& word_holding(Vector& vector, int bit) {
  if constexpr (std::is_integral_v<Vector>) {
    return vector;
  } else {
    return vector[bit / 32];
  }
}

constexpr std::uint64_t low_bits(int count) { return ~std::uint64_t{0} >> (64 - count); }

// Calls visit(word, place_in_word, place_in_field, bits) for each piece of a field.
template <class Vector, class Visit>
void for_each_piece(Vector& vector, int lowest, int count, Visit visit) {
  for (int done = 0; done < count;) {
    auto& word = word_holding(vector, lowest + done);
    constexpr int kWordBits = 8 * sizeof word;
    const int place = (lowest + done) % kWordBits;
    const int bits = std::min(count - done, kWordBits - place);
    visit(word, place, done, bits);
    done += bits;
  }
}

template <class Vector>
std::uint64_t bits_of(const Vector& vector, int lowest, int count) {
  std::uint64_t value = 0;
  for_each_piece(vector, lowest, count, [&](std::uint64_t word, int in_word, int in_field, int bits) {
    value |= (word >> in_word & low_bits(bits)) << in_field;
  });
  return value;
}

// As the model's `Field` would hold it: a signed one keeps its sign.
template <class Field, class Vector>
std::uint64_t field_of(const Vector& vector, int lowest, int count) {
  const std::uint64_t value = bits_of(vector, lowest, count);
  return std::is_signed_v<Field> && value >> (count - 1) != 0 ? value | ~low_bits(count) : value;
}

template <class Vector>
void put_bits(Vector& vector, int lowest, int count, std::uint64_t value) {
  for_each_piece(vector, lowest, count, [&](auto& word, int in_word, int in_field, int bits) {
    word = (word & ~(low_bits(bits) << in_word)) | (value >> in_field & low_bits(bits)) << in_word;
  });
}

}  // namespace eanupc
