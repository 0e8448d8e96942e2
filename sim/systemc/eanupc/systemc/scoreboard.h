#pragma once

#include <cstdint>
#include <sstream>
#include <string>
#include <systemc>

#include "eanupc/systemc/wires.h"

namespace eanupc::systemc {

// Compares every output of two cores, on every clock after their first reset. A cycle with a difference is an
// SC_REPORT_ERROR that names each pin. So is an sc_stop() before anything was compared.
class Scoreboard : public sc_core::sc_module {
 public:
  static constexpr const char* kMessageType = "eanupc/scoreboard";

  sc_core::sc_in<bool> clk_i{"clk_i"};
  sc_core::sc_in<bool> rst_i{"rst_i"};

  SC_HAS_PROCESS(Scoreboard);

  Scoreboard(const sc_core::sc_module_name& name, const OutputWires& rtl, const OutputWires& model)
      : sc_module(name), rtl_(rtl), model_(model) {
    SC_METHOD(watch);
    sensitive << clk_i.pos();
    dont_initialize();
  }

  [[nodiscard]] std::uint64_t cycles_compared() const { return cycle_; }

 private:
  // The outputs are still those of the clock before.
  void watch() {
    if (was_reset_) compare();
    was_reset_ = was_reset_ || rst_i.read();
  }

  void compare() {
    std::string differences;
#define EANUPC_COMPARE(name, type) note_difference(rtl_.name, model_.name, differences);
    EANUPC_OUTPUT_PINS(EANUPC_COMPARE)
#undef EANUPC_COMPARE
    const std::uint64_t cycle = cycle_++;
    if (differences.empty()) return;
    SC_REPORT_ERROR(kMessageType, ("mismatch on cycle " + std::to_string(cycle) + ':' + differences).c_str());
  }

  template <class Wire>
  static void note_difference(const Wire& rtl, const Wire& model, std::string& differences) {
    if (rtl.read() == model.read()) return;
    std::ostringstream line;
    line << std::hex << "\n  " << rtl.basename() << " is 0x" << rtl.read() << " in the RTL and 0x" << model.read()
         << " in the model";
    differences += line.str();
  }

  void end_of_simulation() override {
    if (cycle_ == 0) SC_REPORT_ERROR(kMessageType, "nothing was compared, as the cores had no clock after a reset");
  }

  const OutputWires& rtl_;
  const OutputWires& model_;
  bool was_reset_ = false;
  std::uint64_t cycle_ = 0;  // the first reset is 0
};

}  // namespace eanupc::systemc
