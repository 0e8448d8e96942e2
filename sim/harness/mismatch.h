#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <stdexcept>
#include <string_view>

namespace eanupc {

// The hardware and the model differ.
class Mismatch : public std::runtime_error {
 public:
  // Cycle 0 is the reset that every simulation starts with.
  Mismatch(std::uint64_t cycle, std::string_view signal, std::uint64_t rtl, std::uint64_t model)
      : std::runtime_error(fmt::format("mismatch on cycle {}: {} is {:#x} in the RTL and {:#x} in the model", cycle,
                                       signal, rtl, model)) {}

  Mismatch(const std::exception& cause, std::string_view command)
      : std::runtime_error(fmt::format("{}\nto reproduce it: {}", cause.what(), command)) {}
};

}  // namespace eanupc
