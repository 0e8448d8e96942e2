// A signal for each pin of eanupc_decoder. They connect alike to a DecoderModule and to the Verilated RTL.
#pragma once

#include <cstdint>
#include <systemc>

#include "eanupc/systemc/lists.h"
#include "eanupc/systemc/pins.h"

namespace eanupc::systemc {

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name that is declared.
#define EANUPC_DECLARE(name, type) sc_core::sc_signal<type> name{#name};
#define EANUPC_CONNECT(name, type) core.name(name);

// All the inputs but clk_i. They start with the values of Decoder::Inputs, so with the usual settings.
template <class SampleWord = std::uint32_t>
struct InputWires : sc_core::sc_module {
  EANUPC_INPUT_PINS(EANUPC_DECLARE)

  explicit InputWires(const sc_core::sc_module_name& name) : sc_module(name) { write({}); }

  template <class Core>
  void connect(Core& core) {
    EANUPC_INPUT_PINS(EANUPC_CONNECT)
  }

  void write(const Decoder::Inputs& in) { visit_inputs(*this, in, {}, kWritePin); }
};

struct OutputWires : sc_core::sc_module {
  EANUPC_OUTPUT_PINS(EANUPC_DECLARE)

  explicit OutputWires(const sc_core::sc_module_name& name) : sc_module(name) {}

  template <class Core>
  void connect(Core& core) {
    EANUPC_OUTPUT_PINS(EANUPC_CONNECT)
  }

  [[nodiscard]] Decoder::Outputs read(const Parameters& parameters) const {
    Decoder::Outputs out;
    visit_outputs(*this, out, parameters, kReadPin);
    return out;
  }
};

#undef EANUPC_DECLARE
#undef EANUPC_CONNECT

}  // namespace eanupc::systemc
