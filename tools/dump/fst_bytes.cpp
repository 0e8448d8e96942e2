#include "dump/fst_bytes.h"

#include <lz4.h>
#include <zlib.h>

#include <climits>
#include <new>

#include "common/file_error.h"

namespace eanupc::fst {
namespace {

// Each of these fills `plain`, and returns whether the data was sound and of just that length.

bool unpack_zlib(std::string_view packed, std::string& plain) {
  constexpr int kZlibOrGzip = MAX_WBITS + 32;
  z_stream stream{};
  if (inflateInit2(&stream, kZlibOrGzip) != Z_OK) throw std::bad_alloc();
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
  stream.avail_in = packed.size();
  stream.next_out = reinterpret_cast<Bytef*>(plain.data());
  stream.avail_out = plain.size();
  const bool whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
  inflateEnd(&stream);
  return whole;
}

bool unpack_lz4(std::string_view packed, std::string& plain) {
  if (packed.size() > INT_MAX || plain.size() > INT_MAX) return false;
  const int size = static_cast<int>(plain.size());
  return LZ4_decompress_safe(packed.data(), plain.data(), static_cast<int>(packed.size()), size) == size;
}

// Bytes that are the same as those `distance` before them.
struct Repeat {
  std::size_t length;
  std::size_t distance;
};

// An instruction has 3 bits of length and the top 5 of the distance. A field that is all ones goes on in further bytes.
Repeat fastlz_repeat(std::uint8_t instruction, bool is_level_2, Cursor& input) {
  constexpr std::size_t kLongLength = 7;
  constexpr std::size_t kFarDistance = 0x1FFF;
  std::size_t length = instruction >> 5;
  for (bool goes_on = length == kLongLength; goes_on;) {
    const std::uint8_t more = input.byte();
    length += more;
    goes_on = is_level_2 && more == UINT8_MAX;
  }
  std::size_t distance = (instruction & 0x1F) << 8 | input.byte();
  if (is_level_2 && distance == kFarDistance) {
    distance += input.byte() << 8;
    distance += input.byte();
  }
  return {length + 2, distance + 1};
}

// Debian has no library for FastLZ. Its data is a row of instructions, each to repeat bytes or to take new ones.
bool unpack_fastlz(std::string_view packed, std::string& plain) {
  constexpr std::uint8_t kFirstRepeat = 0x20;
  Cursor input(packed);
  // The first instruction cannot be a repeat, so its top bits are free to give the level.
  const bool is_level_2 = !packed.empty() && (packed.front() & kFirstRepeat) != 0;
  std::size_t filled = 0;
  while (!input.empty()) {
    const std::uint8_t instruction = filled == 0 ? input.byte() % kFirstRepeat : input.byte();
    if (instruction < kFirstRepeat) {
      const std::string_view fresh = input.bytes(instruction + 1);
      if (fresh.size() > plain.size() - filled) return false;
      filled += fresh.copy(&plain[filled], fresh.size());
    } else {
      const auto [length, distance] = fastlz_repeat(instruction, is_level_2, input);
      if (distance > filled || length > plain.size() - filled) return false;
      // A byte at a time, as a repeat may overlap its own output.
      for (const std::size_t end = filled + length; filled < end; ++filled) plain[filled] = plain[filled - distance];
    }
  }
  return filled == plain.size();
}

}  // namespace

void fail(std::string_view cause) {
  throw FileError("is an FST that is damaged, or that its simulator never closed: " + std::string(cause));
}

std::string_view Cursor::bytes(std::uint64_t count) {
  if (count > rest_.size()) fail("a field runs past the end of its block");
  const std::string_view taken = rest_.substr(0, count);
  rest_.remove_prefix(count);
  return taken;
}

std::string_view Cursor::last_bytes(std::uint64_t count) {
  if (count > rest_.size()) fail("a field is longer than its block");
  const std::string_view taken = rest_.substr(rest_.size() - count);
  rest_.remove_suffix(count);
  return taken;
}

std::uint64_t Cursor::word() {
  std::uint64_t value = 0;
  for (const std::uint8_t part : bytes(kWordBytes)) value = value << 8 | part;
  return value;
}

std::uint64_t Cursor::varint() {
  std::uint64_t value = 0;
  for (int shift = 0; shift < 64; shift += 7) {
    const std::uint64_t part = byte();
    value |= (part & 0x7F) << shift;
    if (part < 0x80) return value;
  }
  fail("a number has over 64 bits");
}

// In two's complement, of as many bits as its bytes hold.
std::int64_t Cursor::signed_varint() {
  const std::size_t before = rest_.size();
  std::uint64_t value = varint();
  const std::size_t bits = 7 * (before - rest_.size());
  if (bits < 64 && value >> (bits - 1) != 0) value |= UINT64_MAX << bits;
  return static_cast<std::int64_t>(value);
}

std::string_view Cursor::text() {
  const std::string_view taken = bytes(rest_.find('\0'));
  bytes(1);
  return taken;
}

std::string unpack(Packing packing, std::string_view packed, std::uint64_t size) {
  // zlib's limit. The others pack less, so a small file cannot ask for much memory.
  constexpr std::uint64_t kMostRatio = 1032;
  if (size > kMostBlockBytes || size / kMostRatio > packed.size()) fail("packed data claims more than it could hold");
  std::string plain(size, '\0');
  const bool whole = packing == Packing::kLz4      ? unpack_lz4(packed, plain)
                     : packing == Packing::kFastLz ? unpack_fastlz(packed, plain)
                                                   : unpack_zlib(packed, plain);
  if (!whole) fail("packed data does not unpack");
  return plain;
}

}  // namespace eanupc::fst
