// Takes numbers and packed data out of an FST, and trusts none of them. Every fault is thrown as FileError.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "dump/fst_format.h"

namespace eanupc::fst {

// The format's writers count the bytes of a block in 32 bits. This limits one both as stored and as unpacked.
inline constexpr std::uint64_t kMostBlockBytes = UINT32_MAX;

[[noreturn]] void fail(std::string_view cause);

// Bytes that have not been read yet. They belong to the caller.
class Cursor {
 public:
  explicit Cursor(std::string_view bytes = {}) : rest_(bytes) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] bool empty() const { return rest_.empty(); }

  std::string_view bytes(std::uint64_t count);
  std::uint8_t byte() { return bytes(1).front(); }
  std::uint64_t word();
  std::uint64_t varint();
  std::int64_t signed_varint();
  std::string_view text();  // up to a zero byte, which is dropped

  // These take from the end.
  std::string_view last_bytes(std::uint64_t count);
  std::uint64_t last_word() { return Cursor(last_bytes(kWordBytes)).word(); }

 private:
  std::string_view rest_;
};

// The result has exactly `size` bytes. zlib's data may also be in gzip's wrapping.
std::string unpack(Packing packing, std::string_view packed, std::uint64_t size);

}  // namespace eanupc::fst
