#include "replay/serial_port.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <poll.h>
#include <sys/file.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <map>
#include <vector>

namespace eanupc {
namespace {

const std::map<int, speed_t>& speeds() {
  static const std::map<int, speed_t> kSpeeds{
      {1200, B1200},       {2400, B2400},       {4800, B4800},       {9600, B9600},       {19200, B19200},
      {38400, B38400},     {57600, B57600},     {115200, B115200},   {230400, B230400},
#ifdef B3000000
      {460800, B460800},   {500000, B500000},   {921600, B921600},   {1000000, B1000000}, {1500000, B1500000},
      {2000000, B2000000}, {2500000, B2500000}, {3000000, B3000000},
#endif
  };
  return kSpeeds;
}

bool should_try_again() { return errno == EAGAIN || errno == EINTR; }

}  // namespace

SerialPort::SerialPort(std::string path, int baud, double timeout_seconds)
    : path_(std::move(path)), baud_(baud), timeout_(timeout_seconds), quiet_from_(Clock::now()) {
  if (speeds().count(baud) == 0) {
    std::vector<int> rates;
    for (const auto& speed : speeds()) rates.push_back(speed.first);
    fail(fmt::format("{} baud is not one of {}", baud, fmt::join(rates, ", ")));
  }
  descriptor_ = open(path_.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  if (descriptor_ < 0) {
    const int cause = errno;
    if (cause == ENOENT) fail("there is no such port; is the board plugged in?");
    fail(fmt::format("the port cannot be opened: {}{}", std::strerror(cause),
                     cause == EACCES ? "; you may need to be in its group, often dialout" : ""));
  }
  try {
    configure();
  } catch (...) {
    close(descriptor_);
    throw;
  }
}

SerialPort::~SerialPort() { close(descriptor_); }

void SerialPort::configure() const {
  termios modes{};
  if (tcgetattr(descriptor_, &modes) != 0) fail("this is not a serial port");
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) fail("another program is using the port");
  cfmakeraw(&modes);
  modes.c_iflag &= ~(IXOFF | INPCK);
  modes.c_cflag = (modes.c_cflag & ~(CSTOPB | CRTSCTS)) | CLOCAL | CREAD;
  if (cfsetspeed(&modes, speeds().at(baud_)) != 0 || tcsetattr(descriptor_, TCSANOW, &modes) != 0)
    fail(fmt::format("the port cannot be set to {} baud: {}", baud_, std::strerror(errno)));
  tcflush(descriptor_, TCIOFLUSH);
}

bool SerialPort::exchange(std::string_view& unsent, std::string& received) {
  const Seconds left = quiet_from_ + timeout_ - Clock::now();
  const bool late = left.count() <= 0;
  pollfd port{descriptor_, static_cast<short>(unsent.empty() ? POLLIN : POLLIN | POLLOUT), 0};
  if (poll(&port, 1, static_cast<int>(1000 * std::clamp(left.count(), 0.0, 1.0)) + 1) < 0 && !should_try_again())
    fail(fmt::format("the port failed: {}", std::strerror(errno)));

  if ((port.revents & ~POLLOUT) != 0) {
    std::array<char, 4096> buffer{};
    const ssize_t count = read(descriptor_, buffer.data(), buffer.size());
    if (count == 0 || (count < 0 && !should_try_again())) fail("the port has gone; was the board unplugged?");
    if (count > 0) received.append(buffer.data(), count);
  }
  if ((port.revents & POLLOUT) != 0) {
    const ssize_t count = write(descriptor_, unsent.data(), std::min<std::size_t>(unsent.size(), 1024));
    if (count < 0 && !should_try_again()) fail("the port has gone; was the board unplugged?");
    if (count > 0) {
      unsent.remove_prefix(count);
      restart_timeout();
      quiet_from_ += Seconds(10.0 * static_cast<double>(count) / baud_);
      return true;
    }
  }
  return !late;
}

void SerialPort::restart_timeout() { quiet_from_ = std::max<decltype(quiet_from_)>(quiet_from_, Clock::now()); }

void SerialPort::try_to_send(char byte) const noexcept {
  [[maybe_unused]] const ssize_t count = write(descriptor_, &byte, 1);
}

void SerialPort::fail(const std::string& cause) const { throw PortError(path_ + ": " + cause); }

}  // namespace eanupc
