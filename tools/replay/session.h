#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "replay/protocol.h"
#include "replay/serial_port.h"

namespace eanupc {

// Has a board in replay for as long as it lives. Its calls throw PortError.
class Session {
 public:
  explicit Session(SerialPort& port);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() { port_.try_to_send(kFinish); }

  [[nodiscard]] const Parameters& parameters() const { return parameters_; }

  // Call it once, with `bytes` from encode(). `on_progress` gets how many have been sent.
  Answer run(std::string_view bytes, const std::function<void(std::size_t)>& on_progress);

 private:
  Record greet();
  std::optional<Record> take_record(Answer& answer);
  [[noreturn]] void fail_on_noise(std::string_view direction) const;

  SerialPort& port_;
  Parameters parameters_{};
  std::string received_;
  std::uint8_t host_crc_;       // of what was sent since the key
  std::uint8_t board_crc_ = 0;  // of what was received since the settings
};

}  // namespace eanupc
