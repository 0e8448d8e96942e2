// The world around eanupc_axi: a source of samples, an AXI4-Lite master and a sink for results.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include "Vaxi.h"
#include "eanupc_registers.h"
#include "two_clocks.h"

#define OFFSET(name) static_cast<std::uint32_t>(offsetof(eanupc_t, name))

namespace eanupc {

// Throws std::runtime_error if the device breaks a rule of the bus, or does not answer.
class AxiBench {
 public:
  static constexpr int kOkay = 0;
  static constexpr int kSlaveError = 2;

  // What CMakeLists.txt gives the device.
  static constexpr int kCrossingDepth = 64;
  static constexpr int kCounterBits = 12;

  struct Reply {
    int response;
    std::uint32_t data;
  };
  using Beat = std::array<std::uint32_t, 8>;

  // The device starts from a random state, and has one clock of each reset.
  explicit AxiBench(Periods periods = {10, 10});

  // Runs to the next edge of the bus clock.
  void tick();
  void idle(int clocks);
  // Runs until `samples` have all been sent, and what they cause has settled.
  void drain();
  void reset_bus();

  // These only queue a transfer, so that many can be in progress.
  void post_write(std::uint32_t address, std::uint32_t data, int strobes = 0xF);
  void post_read(std::uint32_t address);
  void finish_transfers();

  int try_write(std::uint32_t address, std::uint32_t data, int strobes = 0xF);
  Reply try_read(std::uint32_t address);
  // These throw unless the response is OKAY.
  void write(std::uint32_t address, std::uint32_t data, int strobes = 0xF);
  std::uint32_t read(std::uint32_t address);

  [[nodiscard]] bool irq() const { return top_->irq != 0; }

  std::deque<Sample> samples;  // one for each edge of the sample clock
  int sample_reset_clocks = 1;
  double bus_stall_chance = 0;  // that a channel holds back its valid or its ready, on each clock
  double result_stall_chance = 0;
  std::vector<int> write_responses;
  std::vector<Reply> read_replies;
  std::vector<Beat> beats;

 private:
  struct WriteData {
    std::uint32_t data;
    int strobes;
  };
  // The device's side of the channels that it sends on.
  struct Offers {
    bool response = false;
    int bresp = 0;
    bool reply = false;
    Reply read{};
    bool result = false;
    Beat beat{};
  };

  void drive_bus();
  void observe_bus();

  std::shared_ptr<Vaxi> top_;
  TwoClocks clocks_;
  Random random_{1};
  bool resetting_ = true;
  std::deque<std::uint32_t> write_addresses_, read_addresses_;
  std::deque<WriteData> write_data_;
  std::size_t open_writes_ = 0, open_reads_ = 0;  // posted and not answered
  bool holds_write_address_ = false, holds_write_data_ = false, holds_read_address_ = false;
  Offers refused_;
};

}  // namespace eanupc
