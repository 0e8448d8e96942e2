#include "replay/session.h"

#include <fmt/format.h>

namespace eanupc {

Session::Session(SerialPort& port) : port_(port), host_crc_(crc8({&kAskStatus, 1})) {
  try {
    parameters_ = checked(greet().parameters);
  } catch (const std::invalid_argument& error) {
    port_.fail(fmt::format("the board has a core that this program cannot model: {}", error.what()));
  }
}

// Scanned numbers, or the end of a broken-off replay, may come before the status. So every place is tried.
Record Session::greet() {
  // Opening a port can put a glitch on the line, so the first byte is a spare.
  const std::string greeting = kReplayKey.front() + std::string(kReplayKey) + kAskStatus;
  std::string_view unsent = greeting;
  bool heard = false;
  for (bool in_time = true; in_time;) {
    in_time = port_.exchange(unsent, received_);
    heard = heard || !received_.empty();
    for (; received_.size() >= kRecordBytes; received_.erase(0, 1)) {
      const std::string_view bytes(received_.data(), kRecordBytes);
      if (!starts_record(bytes.front()) || crc8(bytes) != 0) continue;
      const Record record = parse_record(bytes);
      if (record.received_crc != host_crc_) continue;
      if (record.version != kProtocolVersion) {
        port_.fail(fmt::format("the board speaks version {} of the replay protocol, and this program version {}",
                               record.version, kProtocolVersion));
      }
      if (!record.is_status) continue;
      received_.erase(0, kRecordBytes);
      return record;
    }
  }
  port_.fail(fmt::format("{} at {} baud; check the port, --baud, and that the board has its bitstream",
                         heard ? "what answers is not an eanupc board" : "nothing answers", port_.baud()));
}

Answer Session::run(std::string_view bytes, const std::function<void(std::size_t)>& on_progress) {
  host_crc_ = crc8(bytes, host_crc_);
  Answer answer;
  std::string_view unsent = bytes;
  for (bool in_time = true; in_time;) {
    in_time = port_.exchange(unsent, received_);
    on_progress(bytes.size() - unsent.size());
    while (const std::optional<Record> record = take_record(answer)) {
      port_.restart_timeout();
      in_time = true;
      if (record->is_status) {
        if (!unsent.empty() || record->received_crc != host_crc_) fail_on_noise("to");
        answer.dropped_count = record->dropped_count;
        return answer;
      }
      answer.reports.push_back({record->result, ""});
    }
  }
  port_.fail("the board stopped answering; bytes were lost, it was reset, or this program was held up");
}

// Text before the record goes to the latest report.
std::optional<Record> Session::take_record(Answer& answer) {
  while (!received_.empty() && !starts_record(received_.front())) {
    if (answer.reports.empty()) fail_on_noise("from");
    answer.reports.back().text += received_.front();
    board_crc_ = crc8({received_.data(), 1}, board_crc_);
    received_.erase(0, 1);
  }
  if (received_.size() < kRecordBytes) return std::nullopt;
  board_crc_ = crc8({received_.data(), kRecordBytes - 1}, board_crc_);
  if (board_crc_ != static_cast<std::uint8_t>(received_[kRecordBytes - 1])) fail_on_noise("from");
  const Record record = parse_record(received_);
  received_.erase(0, kRecordBytes);
  return record;
}

void Session::fail_on_noise(std::string_view direction) const {
  port_.fail(fmt::format(
      "bytes were lost or changed on their way {} the board; check the cable, and that nothing else has the port open",
      direction));
}

}  // namespace eanupc
