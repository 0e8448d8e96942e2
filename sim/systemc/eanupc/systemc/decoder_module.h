#pragma once

#include <cstdint>
#include <stdexcept>
#include <systemc>
#include <type_traits>

#include "eanupc/systemc/lists.h"
#include "eanupc/systemc/pins.h"

namespace eanupc::systemc {

// The cycle model, with the pins that `verilator --sc` gives eanupc_decoder. It starts as if just reset.
// SampleWord is the type of sample_i: bool if SAMPLE_BITS is 1, and otherwise std::uint32_t.
template <class SampleWord = std::uint32_t>
class DecoderModule : public sc_core::sc_module {
 public:
  sc_core::sc_in<bool> clk_i{"clk_i"};
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name that is declared.
#define EANUPC_DECLARE(name, type) sc_core::sc_in<type> name{#name};
  EANUPC_INPUT_PINS(EANUPC_DECLARE)
#undef EANUPC_DECLARE
#define EANUPC_DECLARE(name, type) sc_core::sc_out<type> name{#name};
  EANUPC_OUTPUT_PINS(EANUPC_DECLARE)
#undef EANUPC_DECLARE
  // NOLINTEND(bugprone-macro-parentheses)

  SC_HAS_PROCESS(DecoderModule);

  // Throws std::invalid_argument if the RTL would not elaborate, or if sample_i is too narrow.
  DecoderModule(const sc_core::sc_module_name& name, const Parameters& parameters)
      : sc_module(name), parameters_(parameters), decoder_(parameters) {
    if (std::is_same_v<SampleWord, bool> && !parameters.is_binary())
      throw std::invalid_argument("a sample_i of type bool needs SAMPLE_BITS of 1");
    SC_METHOD(tick);
    sensitive << clk_i.pos();
    dont_initialize();
  }

 private:
  void tick() {
    Decoder::Inputs in;
    visit_inputs(*this, in, parameters_, kReadPin);
    decoder_.tick(in);
    visit_outputs(*this, decoder_.out(), parameters_, kWritePin);
  }

  Parameters parameters_;
  Decoder decoder_;
};

}  // namespace eanupc::systemc
