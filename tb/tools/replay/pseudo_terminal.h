#pragma once

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <string>
#include <string_view>
#include <system_error>

namespace eanupc {

// A serial port for the program to open, with the test at its far end.
class PseudoTerminal {
 public:
  PseudoTerminal() : far_end_(posix_openpt(O_RDWR | O_NOCTTY)) {
    require(far_end_ >= 0 && grantpt(far_end_) == 0 && unlockpt(far_end_) == 0);
    path_ = ptsname(far_end_);
    // Held open, so that the far end is not hung up on between runs.
    port_ = open(path_.c_str(), O_RDWR | O_NOCTTY);
    termios modes{};
    require(port_ >= 0 && tcgetattr(port_, &modes) == 0);
    cfmakeraw(&modes);
    require(tcsetattr(port_, TCSANOW, &modes) == 0);
  }
  PseudoTerminal(const PseudoTerminal&) = delete;
  PseudoTerminal& operator=(const PseudoTerminal&) = delete;
  ~PseudoTerminal() {
    unplug();
    close(port_);
  }

  [[nodiscard]] const std::string& path() const { return path_; }

  [[nodiscard]] std::string receive(int wait_milliseconds) const {
    pollfd far_end{far_end_, POLLIN, 0};
    if (poll(&far_end, 1, wait_milliseconds) <= 0) return {};
    std::array<char, 256> buffer{};
    const ssize_t count = read(far_end_, buffer.data(), buffer.size());
    require(count >= 0);
    return {buffer.data(), static_cast<std::size_t>(count)};
  }

  void send(std::string_view bytes) const {
    require(bytes.empty() || write(far_end_, bytes.data(), bytes.size()) == static_cast<ssize_t>(bytes.size()));
  }

  void unplug() {
    if (far_end_ >= 0) close(far_end_);
    far_end_ = -1;
  }

 private:
  static void require(bool done) {
    if (!done) throw std::system_error(errno, std::generic_category(), "pseudo-terminal");
  }

  int far_end_;
  int port_ = -1;
  std::string path_;
};

}  // namespace eanupc
