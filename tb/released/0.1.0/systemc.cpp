// A program written against the SystemC modules of 0.1.0. It has what the manual offers and the examples leave out.
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "../fields.h"
#include "eanupc/systemc/decoder_module.h"
#include "eanupc/systemc/register_target.h"
#include "eanupc/systemc/scanning_source.h"
#include "eanupc/systemc/scoreboard.h"
#include "eanupc/systemc/wires.h"

namespace {

using namespace eanupc;
using namespace eanupc::systemc;
using released::expect;
using released::expect_fields;
using released::Field;
using sc_core::sc_in;
using sc_core::sc_out;
using sc_core::sc_time;

static_assert(std::is_same_v<decltype(DecoderModule<bool>::sample_i), sc_in<bool>>);
static_assert(std::is_same_v<decltype(DecoderModule<>::sample_i), sc_in<std::uint32_t>>);
static_assert(std::is_same_v<decltype(DecoderModule<>::strict_i), sc_in<bool>>);
static_assert(std::is_same_v<decltype(DecoderModule<>::types_i), sc_in<std::uint32_t>>);
static_assert(std::is_same_v<decltype(DecoderModule<>::result_gtin_o), sc_out<std::uint64_t>>);
static_assert(std::is_same_v<decltype(RegisterTarget::irq), sc_out<bool>>);
static_assert(std::is_same_v<decltype(RegisterTarget::results), tlm::tlm_analysis_port<Result>>);
static_assert(RegisterTarget::kAccessClocks == 3);
static_assert(std::string_view(Scoreboard::kMessageType) == "eanupc/scoreboard");

}  // namespace

int sc_main(int /*argc*/, char** /*argv*/) {
  expect_fields("Optics", Field(&Optics::sweep_time, sc_time()), Field(&Optics::sample_period, sc_time()),
                Field(&Optics::field, 80.0), Field(&Optics::spot, 0.08), Field(&Optics::paper, 0.85),
                Field(&Optics::ink, 0.1));
  expect(Optics{}.sweep_time == sc_time(5, sc_core::SC_MS) && Optics{}.sample_period == sc_time(2.5, sc_core::SC_US),
         "the times of Optics");
  expect_fields("Label", Field(&Label::symbol, Symbol{}), Field(&Label::module, 0.33), Field(&Label::offset, 0.0));
  expect_fields("BusParameters", Field(&BusParameters::crossing_depth, 256), Field(&BusParameters::counter_bits, 32));

  const Parameters& parameters = configuration("standard").parameters;
  ScanningSource source("source", parameters, Optics{});
  RegisterTarget target("target", parameters, sc_time(10, sc_core::SC_NS), BusParameters{16, 8});
  source.samples.bind(target.samples);
  target.reset();

  DecoderModule<> core("core", parameters);
  InputWires<> inputs("inputs");
  OutputWires outputs("outputs");
  inputs.connect(core);
  outputs.connect(core);
  inputs.write(Decoder::Inputs{});
  const Scoreboard scoreboard("scoreboard", outputs, outputs);
  expect(!outputs.read(parameters).result.valid && scoreboard.cycles_compared() == 0, "the state before a clock");
  return released::failures == 0 ? 0 : 1;
}
