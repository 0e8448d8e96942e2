#include "replay/protocol.h"

namespace eanupc {
namespace {

constexpr unsigned kSettingBit = 0xE2;
constexpr unsigned kSample = 0x80;
constexpr unsigned kEndOfScan = 0x20;
constexpr unsigned kEndOfPresentation = 0x40;
constexpr unsigned kLowerBits = 5;

std::string encode_settings(const Settings& settings, const Format& format) {
  std::string bytes;
  const auto put = [&bytes](auto field, int bits) {
    while (bits-- > 0) bytes += static_cast<char>(kSettingBit | (static_cast<unsigned>(field) >> bits & 1U));
  };
  put(settings.match_types, 4);
  put(settings.match_addons, 2);
  put(settings.types, 4);
  put(settings.addons, 2);
  put(settings.polarities, 2);
  for (const bool flag : {settings.strict, settings.reduced_quiet, settings.upce1, settings.join_halves}) put(flag, 1);
  put(settings.security, 2);
  put(settings.confirm_reads, 4);
  put(settings.confirm_margin, 5);
  put(settings.confirm_addon_reads, 4);
  put(settings.addon_mode, 2);
  put(settings.addon_prefixes, 6);
  put(settings.addon_wait, 8);
  put(settings.single_pass, 1);
  put(settings.timeout_samples, 24);
  put(settings.same_symbol_time, 16);
  for (const bool flag : {format.identifier, format.check_digit, format.upca_12, format.upce_short, format.ean8_padded,
                          format.separate_addon}) {
    put(flag, 1);
  }
  put(format.line_ending, 2);
  return bytes;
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
