// Runs the bare-metal driver, unchanged, against the TLM-2.0 target. There is no RTL in this simulation.
#include <tlm_utils/simple_initiator_socket.h>

#include <iostream>
#include <systemc>
#include <tlm>

#include "../bare_metal/scanner.h"
#include "eanupc/systemc/register_target.h"
#include "eanupc/systemc/scanning_source.h"

namespace {

struct Platform : sc_core::sc_module {
  const eanupc::Parameters parameters = eanupc::configuration("standard").parameters;

  tlm_utils::simple_initiator_socket<Platform, 32> bus{"bus"};
  sc_core::sc_signal<bool> irq{"irq"};
  eanupc::systemc::ScanningSource source{"source", parameters};
  eanupc::systemc::RegisterTarget decoder{"decoder", parameters, sc_core::sc_time(250, sc_core::SC_NS)};

  SC_CTOR(Platform) {
    source.samples.bind(decoder.samples);
    bus.bind(decoder.registers);
    decoder.irq(irq);
    SC_THREAD(present_labels);
    SC_THREAD(run_firmware);
  }

  void present_labels() {
    source.present({eanupc::parse_symbol("9780201379624+51495")}, 4);
    source.present({eanupc::parse_symbol("54490109")}, 4);
  }

  void run_firmware() {
    if (!scanner_start()) SC_REPORT_ERROR(name(), "there is no decoder on the bus");
    while (true) {
      if (!irq.read()) wait(irq.posedge_event());
      std::cout << sc_core::sc_time_stamp() << ": ";
      scanner_interrupt();
    }
  }

  std::uint32_t transfer(tlm::tlm_command command, std::uint32_t offset, std::uint32_t word) {
    tlm::tlm_generic_payload payload;
    payload.set_command(command);
    payload.set_address(offset);
    payload.set_data_ptr(reinterpret_cast<unsigned char*>(&word));
    payload.set_data_length(sizeof word);
    payload.set_streaming_width(sizeof word);
    sc_core::sc_time delay;
    bus->b_transport(payload, delay);
    if (payload.is_response_error()) SC_REPORT_ERROR(name(), payload.get_response_string().c_str());
    wait(delay);
    return word;
  }
};

Platform* platform = nullptr;

}  // namespace

std::uint32_t platform_read(std::uint32_t offset) { return platform->transfer(tlm::TLM_READ_COMMAND, offset, 0); }
void platform_write(std::uint32_t offset, std::uint32_t value) {
  platform->transfer(tlm::TLM_WRITE_COMMAND, offset, value);
}
void platform_print(const char* text) { std::cout << text; }

int sc_main(int /*argc*/, char** /*argv*/) {
  Platform top("platform");
  platform = &top;
  sc_core::sc_start();  // until nothing is left to do
  platform = nullptr;
  return 0;
}
