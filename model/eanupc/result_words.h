#pragma once

#include <array>
#include <cstdint>

#include "eanupc/field_lists.h"
#include "eanupc/signals.h"

namespace eanupc {

// The result registers, from RESULT on, which are also the beat of a result stream.
inline std::array<std::uint32_t, kResultRegisterWords> words_of(const Result& result) {
  std::array<std::uint32_t, kResultRegisterWords> words{result.valid ? 1U : 0U};
#define EANUPC_PART(member, first_bit, word, lowest_bit) \
  words[word] |= static_cast<std::uint32_t>(static_cast<std::uint64_t>(result.member) >> (first_bit) << (lowest_bit));
  EANUPC_RESULT_REGISTER_PARTS(EANUPC_PART)
#undef EANUPC_PART
  return words;
}

}  // namespace eanupc
