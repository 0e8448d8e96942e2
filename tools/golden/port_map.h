// Finds the core among the signals of a trace, and pairs each port with its signal.
#pragma once

#include "dump/dump.h"
#include "eanupc/ports.h"

namespace eanupc {

inline constexpr std::string_view kClockPort = "clk_i";
inline constexpr std::string_view kResetPort = "rst_i";

// What the user says of a trace. docs/golden.md describes each as an option.
struct TraceOptions {
  Configuration core{};
  std::vector<Configuration> other_cores;  // the trace may be of one of these instead
  std::string scope;
  std::map<std::string, std::string> signals;  // by port
  std::map<std::string, std::uint64_t> ties;   // by port
  bool assume_reset = false;
  bool new_inputs_on_edge = false;
  std::string radix;
};

// Where the value of a port comes from: some bits of a signal, or else a constant.
struct PinSource {
  const DumpSignal* signal = nullptr;
  int shift = 0;           // to the left, from the signal's lowest bit to the port's
  std::uint64_t mask = 0;  // the bits of the port that the trace has
  bool inverted = false;
  std::uint64_t constant = 0;

  [[nodiscard]] Logic value(const std::vector<Logic>& by_code) const;
};

template <class Record>
struct Pin {
  Port<Record> port;
  PinSource source;
};

// It points into the signals that it was made from.
struct PortMap {
  std::string scope;
  PinSource clock;
  std::vector<Pin<Decoder::Inputs>> inputs;    // all of them
  std::vector<Pin<Decoder::Outputs>> outputs;  // those that the trace has
  std::vector<std::string> assumed_inputs;     // neither traced nor tied, as "port=value"
  std::vector<std::string> absent_outputs;
};

// Throws FileError unless it finds just one core, with enough ports to compare.
PortMap map_ports(const std::vector<DumpSignal>& signals, const TraceOptions& options, bool needs_clock);

}  // namespace eanupc
