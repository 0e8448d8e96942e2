// Drives and compares the fields of a record, where a Verilated stage has it as one vector.
#pragma once

#include <verilated.h>

#include <algorithm>
#include <cstdint>
#include <type_traits>

#include "eanupc/field_lists.h"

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

template <class Vector>
void put_bits(Vector& vector, int lowest, int count, std::uint64_t value) {
  for_each_piece(vector, lowest, count, [&](auto& word, int in_word, int in_field, int bits) {
    word = (word & ~(low_bits(bits) << in_word)) | (value >> in_field & low_bits(bits)) << in_word;
  });
}

}  // namespace eanupc

// These go into a list of field_lists.h, as in EANUPC_READ_FIELDS(EANUPC_PUT_FIELD, top.read_i, read).
#define EANUPC_PUT_FIELD(name, member, lowest_bit, bits, vector, record) \
  put_bits(vector, lowest_bit, bits, static_cast<std::uint64_t>((record).member));
#define EANUPC_GET_FIELD(name, member, lowest_bit, bits, vector, record) \
  (record).member = static_cast<decltype((record).member)>(bits_of(vector, lowest_bit, bits));
#define EANUPC_VISIT_FIELD(name, member, lowest_bit, bits, port, record) \
  visit(#port "." #name, bits_of(top.port, lowest_bit, bits), (record).member);

// A record with its valid, in a list of ports such as those of harness/ports.h.
#define EANUPC_RECORD_IN(FIELDS, port, record) \
  EANUPC_PIN(port##_valid_i, (record).valid);  \
  EANUPC_PAYLOAD_OF(record) { FIELDS(EANUPC_PUT_FIELD, top.port##_i, record) }
#define EANUPC_RECORD_OUT(FIELDS, port, record) \
  EANUPC_PIN(port##_valid_o, (record).valid);   \
  EANUPC_PAYLOAD_OF(record) { FIELDS(EANUPC_VISIT_FIELD, port##_o, record) }
#define EANUPC_SETTINGS_IN(settings) EANUPC_SETTINGS_FIELDS(EANUPC_PUT_FIELD, top.settings_i, settings)
