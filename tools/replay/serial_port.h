#pragma once

#include <chrono>
#include <stdexcept>
#include <string>
#include <string_view>

namespace eanupc {

// The port, or the line to the board, is at fault. The message starts with the port's name.
class PortError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A serial port with 8 data bits, no parity, one stop bit and no flow control. Its calls throw PortError.
class SerialPort {
 public:
  SerialPort(std::string path, int baud, double timeout_seconds);
  SerialPort(const SerialPort&) = delete;
  SerialPort& operator=(const SerialPort&) = delete;
  ~SerialPort();

  // Moves what it can from the front of `unsent` to the port, and from the port to the end of `received`.
  // Returns false once the timeout has passed since the last byte left, or since restart_timeout().
  bool exchange(std::string_view& unsent, std::string& received);
  void restart_timeout();
  // Does not wait, and ignores a failure.
  void try_to_send(char byte) const noexcept;

  [[nodiscard]] int baud() const { return baud_; }
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;

  void configure() const;

  std::string path_;
  int baud_;
  Seconds timeout_;
  std::chrono::time_point<Clock, Seconds> quiet_from_;  // when all that was written will have left
  int descriptor_ = -1;
};

}  // namespace eanupc
