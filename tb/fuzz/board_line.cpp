#include "board_line.h"

#include "replay/serial_port.h"

namespace eanupc {

SerialPort::SerialPort(std::string path, int baud, double timeout_seconds)
    : path_(std::move(path)), baud_(baud), timeout_(timeout_seconds) {}

SerialPort::~SerialPort() { board_line = {}; }

// A few bytes at a time, so that records are split.
bool SerialPort::exchange(std::string_view& unsent, std::string& received) {
  const std::string_view some = board_line.substr(0, 7);
  unsent = {};
  received += some;
  board_line.remove_prefix(some.size());
  return !some.empty();
}

void SerialPort::restart_timeout() {}
void SerialPort::try_to_send(char /*byte*/) const noexcept {}
void SerialPort::fail(const std::string& cause) const { throw PortError(cause); }

}  // namespace eanupc
