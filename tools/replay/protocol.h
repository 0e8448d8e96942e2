// The bytes of a replay, as docs/formats.md gives them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "eanupc/format/formatter.h"
#include "eanupc/parameters.h"

namespace eanupc {

inline constexpr int kProtocolVersion = 1;
inline constexpr std::string_view kReplayKey = "\xF8\xF9\xFB\xFA";
inline constexpr char kAskStatus = '\xE4';
inline constexpr char kFinish = '\xE8';
inline constexpr std::size_t kRecordBytes = 16;

// One presentation.
struct Replay {
  Settings settings;
  Format format;
  std::vector<std::vector<Level>> scans;
};

struct Record {
  int version;
  Parameters parameters;
  bool is_status;
  Result result;  // without its digits
  std::uint16_t dropped_count;
  std::uint8_t received_crc;
};

// A result, and all that the formatter sent for it.
struct Report {
  Result result;
  std::string text;
};

struct Answer {
  std::vector<Report> reports;  // with the no-reads
  std::uint16_t dropped_count = 0;
};

// CRC-8/MAXIM-DOW, carried on from `crc`.
std::uint8_t crc8(std::string_view bytes, std::uint8_t crc = 0);

// The settings, the samples, and a request for the status.
std::string encode(const Replay& replay);

constexpr bool starts_record(char byte) { return (byte & 0xF0) == 0xE0; }
// `bytes` are kRecordBytes long. It does not check their CRC.
Record parse_record(std::string_view bytes);

}  // namespace eanupc
