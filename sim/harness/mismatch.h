#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace eanupc {

// The hardware and the model differ.
class Mismatch : public std::runtime_error {
 public:
  struct Port {
    std::string_view name;
    std::uint64_t rtl;
    std::uint64_t model;
  };

  // Cycle 0 is the reset that every simulation starts with. `ports` has all that were compared, and the message names
  // the first that differs.
  Mismatch(std::uint64_t cycle, std::vector<Port> ports)
      : std::runtime_error(describe(cycle, ports)), cycle_(cycle), ports_(std::move(ports)) {}

  // These two keep only the message.
  Mismatch(const std::exception& cause, std::string_view command)
      : std::runtime_error(fmt::format("{}\nto reproduce it: {}", cause.what(), command)) {}
  [[nodiscard]] Mismatch with_line(std::string_view line) const {
    return Mismatch(fmt::format("{}\n{}", what(), line));
  }

  [[nodiscard]] std::uint64_t cycle() const { return cycle_; }
  [[nodiscard]] const std::vector<Port>& ports() const { return ports_; }

 private:
  explicit Mismatch(const std::string& message) : std::runtime_error(message) {}

  static std::string describe(std::uint64_t cycle, const std::vector<Port>& ports) {
    for (const auto& [name, rtl, model] : ports) {
      if (rtl == model) continue;
      return fmt::format("mismatch on cycle {}: {} is {:#x} in the RTL and {:#x} in the model", cycle, name, rtl,
                         model);
    }
    throw std::logic_error("a mismatch needs a port that differs");
  }

  std::uint64_t cycle_ = 0;
  std::vector<Port> ports_;
};

// An assertion in the RTL does not hold. The RTL has printed which one.
class BrokenContract : public std::runtime_error {
 public:
  BrokenContract() : std::runtime_error("an assertion in the RTL does not hold") {}
};

}  // namespace eanupc
