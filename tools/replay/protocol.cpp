#include "replay/protocol.h"

#include <algorithm>

#include "eanupc/field_lists.h"

namespace eanupc {
namespace {

constexpr unsigned kSettingBit = 0xE2;
constexpr unsigned kSample = 0x80;
constexpr unsigned kEndOfScan = 0x20;
constexpr unsigned kEndOfPresentation = 0x40;
constexpr unsigned kLowerBits = 5;

// The board has the settings and the format in one shift register, and takes the highest bit first.
std::string encode_settings(const Settings& settings, const Format& format) {
  std::string of_settings;
  std::string of_format;
  const auto put = [](std::string& bytes, std::size_t lowest, std::size_t bits, unsigned value) {
    bytes.resize(std::max(bytes.size(), lowest + bits));
    for (std::size_t bit = 0; bit < bits; ++bit)
      bytes[lowest + bit] = static_cast<char>(kSettingBit | (value >> bit & 1U));
  };
#define EANUPC_PUT(name, member, lowest_bit, bits, bytes, record) \
  put(bytes, lowest_bit, bits, static_cast<unsigned>((record).member));
  EANUPC_SETTINGS_FIELDS(EANUPC_PUT, of_settings, settings)
  EANUPC_FORMAT_FIELDS(EANUPC_PUT, of_format, format)
#undef EANUPC_PUT
  const std::string lowest_first = of_format + of_settings;
  return {lowest_first.rbegin(), lowest_first.rend()};
}

}  // namespace

std::uint8_t crc8(std::string_view bytes, std::uint8_t crc) {
  for (const char byte : bytes) {
    crc ^= static_cast<std::uint8_t>(byte);
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ ((crc & 1) != 0 ? 0x8C : 0);
  }
  return crc;
}

std::string encode(const Replay& replay) {
  std::string bytes = encode_settings(replay.settings, replay.format);
  int upper = -1;
  for (const std::vector<Level>& scan : replay.scans) {
    for (const Level level : scan) {
      if (level >> kLowerBits != upper) {
        upper = level >> kLowerBits;
        bytes += static_cast<char>(upper);
      }
      bytes += static_cast<char>(kSample | level % (1U << kLowerBits));
    }
    if (!scan.empty())
      bytes.back() =
          static_cast<char>(bytes.back() | (&scan == &replay.scans.back() ? kEndOfPresentation : kEndOfScan));
  }
  return bytes + kAskStatus;
}

Record parse_record(std::string_view bytes) {
  const auto bits = [bytes](std::size_t index, int lowest = 0, int count = 8) {
    return static_cast<std::uint8_t>(bytes.at(index)) >> lowest & ((1 << count) - 1);
  };
  const auto flag = [&bits](std::size_t index, int bit) { return bits(index, bit, 1) != 0; };
  const auto word = [&bits](std::size_t index) {
    return static_cast<std::uint16_t>(bits(index + 1) << 8 | bits(index));
  };

  Record record{};
  record.version = bits(0, 0, 4);
  record.parameters.sample_bits = bits(1, 0, 4);
  record.parameters.queue_depth = 1 << bits(1, 4, 4);
  record.parameters.width_bits = 10 + bits(2, 0, 4);
  record.parameters.vote_slots = 1 << bits(2, 4, 2);
  record.parameters.grading = flag(2, 6);
  record.parameters.joining = flag(2, 7);
  record.parameters.matching = flag(3, 4);
  record.is_status = flag(3, 7);
  record.result.valid = !record.is_status;
  record.result.type = static_cast<SymbolType>(bits(3, 0, 2));
  record.result.addon_length = static_cast<AddonLength>(bits(3, 2, 2));
  record.result.reverse = flag(3, 5);
  record.result.no_read = flag(3, 6);
  record.result.margin = bits(4, 0, 4);
  record.result.source = static_cast<Source>(bits(4, 4, 2));
  record.result.reads = bits(5);
  record.result.scan = word(6);
  record.result.position = word(8);
  record.result.module_size = word(10);
  record.dropped_count = word(12);
  record.received_crc = bits(14);
  return record;
}

}  // namespace eanupc
