// Pairs the registers of eanupc_axi with the model's records. It needs no SystemC.
#pragma once

#include <array>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>

#include "eanupc/ports.h"
#include "eanupc/result_words.h"
#include "eanupc/systemc/lists.h"
#include "eanupc_registers.h"

#define EANUPC_OFFSET(name) static_cast<std::uint32_t>(offsetof(eanupc_t, name))
// A value in the place of a field, such as RESULT__READS.
#define EANUPC_PLACED(field, value) (static_cast<std::uint32_t>(value) << EANUPC__##field##_bp)

namespace eanupc::systemc {

inline constexpr std::uint32_t kWordBytes = 4;

// By name.
inline std::map<std::string, std::uint32_t> register_offsets() {
#define EANUPC_ENTRY(name) {#name, EANUPC_OFFSET(name)},
  return {EANUPC_REGISTERS(EANUPC_ENTRY)};
#undef EANUPC_ENTRY
}

// The port that each register of settings drives, by offset. SECURITY drives security_i, and so on.
inline std::map<std::uint32_t, InputPort> setting_ports(const Parameters& parameters) {
  const auto offsets = register_offsets();
  std::map<std::uint32_t, InputPort> ports;
  for (const InputPort& port : input_ports(parameters)) {
    std::string name(port.name.substr(0, port.name.rfind('_')));
    for (char& letter : name) letter = static_cast<char>(std::toupper(letter));
    if (offsets.count(name) != 0) ports.emplace(offsets.at(name), port);
  }
  return ports;
}

// The counters are the last page of the map. They lie in the order of the codes and bits that they count.
constexpr bool is_counter(std::uint32_t offset) { return offset >= EANUPC_OFFSET(SCANS); }
constexpr std::uint32_t rejection_counter(Rejection reason) {
  return EANUPC_OFFSET(REJECTED_GUARD) + kWordBytes * (static_cast<std::uint32_t>(reason) - 1);
}
constexpr std::uint32_t drop_counter(std::uint32_t bit) { return EANUPC_OFFSET(DROPPED_LAYOUTS) + kWordBytes * bit; }

}  // namespace eanupc::systemc
