// A scan engine feeds the Verilated RTL and the model side by side, and a scoreboard compares them on every clock.
// The exit status is 3 if they differ.
#include <iostream>
#include <systemc>
#include <tlm>
#include <utility>

#include "Vdecoder.h"
#include "eanupc/systemc/decoder_module.h"
#include "eanupc/systemc/scanning_source.h"
#include "eanupc/systemc/scoreboard.h"

namespace {

using eanupc::parse_symbol;
using SampleWord = std::decay_t<decltype(std::declval<Vdecoder>().sample_i.read())>;

struct ScanEngine : sc_core::sc_module, tlm::tlm_analysis_if<eanupc::Sample> {
  const eanupc::Parameters parameters = eanupc::configuration(EANUPC_CONFIG).parameters;

  sc_core::sc_clock clock{"clock", sc_core::sc_time(1, sc_core::SC_US)};
  eanupc::systemc::ScanningSource source{"source", parameters};
  eanupc::Sample converted;  // it waits for the clock, which is faster than the converter
  eanupc::systemc::InputWires<SampleWord> inputs{"inputs"};
  Vdecoder rtl{"rtl"};
  eanupc::systemc::DecoderModule<SampleWord> model{"model", parameters};
  eanupc::systemc::OutputWires rtl_outputs{"rtl_outputs"};
  eanupc::systemc::OutputWires model_outputs{"model_outputs"};
  eanupc::systemc::Scoreboard scoreboard{"scoreboard", rtl_outputs, model_outputs};

  SC_CTOR(ScanEngine) {
    source.samples.bind(*this);
    connect(rtl, rtl_outputs);
    connect(model, model_outputs);
    scoreboard.clk_i(clock);
    scoreboard.rst_i(inputs.rst_i);

    SC_THREAD(present_labels);
    SC_METHOD(drive_inputs);
    sensitive << clock.negedge_event();
    dont_initialize();
    SC_METHOD(print_result);
    sensitive << rtl_outputs.result_valid_o.posedge_event();
    dont_initialize();
  }

  template <class Core>
  void connect(Core& core, eanupc::systemc::OutputWires& outputs) {
    core.clk_i(clock);
    inputs.connect(core);
    outputs.connect(core);
  }

  void present_labels() {
    wait(100, sc_core::SC_US);
    source.present({parse_symbol("9780201379624+51495")}, 4);
    source.present({parse_symbol("54490109"), /*module=*/0.26, /*offset=*/-15}, 4);
    // Part of this one lies beyond the scan line.
    source.present({parse_symbol("036000291452"), /*module=*/0.33, /*offset=*/30}, 2);
    wait(1, sc_core::SC_MS);
    sc_core::sc_stop();
  }

  void write(const eanupc::Sample& sample) override { converted = sample; }

  void drive_inputs() {
    eanupc::Decoder::Inputs in;
    in.reset = sc_core::sc_time_stamp() < sc_core::sc_time(10, sc_core::SC_US);
    in.sample = std::exchange(converted, {});
    inputs.write(in);
  }

  // NOLINTNEXTLINE(readability-make-member-function-const): SystemC takes no const method as a process.
  void print_result() {
    const eanupc::Result result = rtl_outputs.read(parameters).result;
    std::cout << sc_core::sc_time_stamp() << ": " << (result.no_read ? "no read" : to_string(symbol_of(result)))
              << '\n';
  }
};

}  // namespace

int sc_main(int argc, char** argv) {
  Verilated::commandArgs(argc, argv);  // +verilator+rand+reset+2 starts the RTL from a random state
  ScanEngine engine("engine");
  try {
    sc_core::sc_start();
  } catch (const sc_core::sc_report& report) {
    std::cerr << report.get_time() << ": " << report.get_msg() << '\n';
    return 3;
  }
  engine.rtl.final();
  std::cout << "the RTL matches the model on " << engine.scoreboard.cycles_compared() << " cycles\n";
  return 0;
}
