// The serial line of a Verilated eanupc_scanner. It is sent the bytes on standard input, and its answer goes to
// standard output.
//
//   eanupc_scanner_line ccd|laser
#include <iostream>
#include <memory>
#include <string_view>

#include "Vccd_scanner.h"
#include "Vlaser_scanner.h"
#include "harness/instance.h"

namespace {

constexpr int kClocksInBit = 16;     // CLOCK_HZ / BAUD, as CMakeLists.txt sets them
constexpr int kBitsInFrame = 10;     // a start bit, eight of data and a stop bit
constexpr int kSilentClocks = 4096;  // the longest pause within an answer is about 1,024
constexpr char kAskStatus = '\xE4';

template <class Scanner>
class SerialLine {
 public:
  SerialLine() {
    scanner_->adc_sdata_i = scanner_->laser_pattern_i = scanner_->laser_sos_i = scanner_->trigger_i = 0;
    scanner_->uart_rx_i = 1;
    scanner_->rst_i = 1;
    eanupc::run_clocks(*scanner_, 8);
    scanner_->rst_i = 0;
  }

  void send(char byte) {
    const int frame = (0x100 | (byte & 0xFF)) << 1;
    for (int clocks = 0; clocks < kBitsInFrame * kClocksInBit; ++clocks) {
      scanner_->uart_rx_i = (frame >> (clocks / kClocksInBit)) & 1;
      clock_and_listen();
    }
  }

  void wait_for_silence() {
    for (int silent = 0; silent < kSilentClocks; silent = scanner_->uart_tx_o != 0 ? silent + 1 : 0) clock_and_listen();
  }

 private:
  void clock_and_listen() {
    eanupc::run_clocks(*scanner_);
    if (clocks_into_frame_ == 0 && scanner_->uart_tx_o != 0) return;
    const int bit = clocks_into_frame_ / kClocksInBit;
    if (++clocks_into_frame_ % kClocksInBit != kClocksInBit / 2) return;
    frame_ |= scanner_->uart_tx_o << bit;
    if (bit + 1 < kBitsInFrame) return;
    std::cout.put(static_cast<char>(frame_ >> 1));
    clocks_into_frame_ = 0;
    frame_ = 0;
  }

  std::shared_ptr<Scanner> scanner_ = eanupc::in_random_state<Scanner>(1);
  int clocks_into_frame_ = 0;
  int frame_ = 0;
};

template <class Scanner>
void converse() {
  SerialLine<Scanner> line;
  for (char byte = 0; std::cin.get(byte);) {
    line.send(byte);
    if (byte == kAskStatus) line.wait_for_silence();
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view sensor = argc == 2 ? argv[1] : "";
  if (sensor == "ccd") {
    converse<Vccd_scanner>();
  } else if (sensor == "laser") {
    converse<Vlaser_scanner>();
  } else {
    std::cerr << "usage: eanupc_scanner_line ccd|laser\n";
    return 2;
  }
  return 0;
}
