#pragma once

#include <tlm_utils/simple_target_socket.h>

#include <cstdint>
#include <deque>
#include <optional>
#include <stdexcept>
#include <systemc>
#include <tlm>

#include "eanupc/systemc/peripheral.h"

namespace eanupc::systemc {

// eanupc_axi as a loosely timed TLM-2.0 target. Its clock runs only while the core has work.
class RegisterTarget : public sc_core::sc_module, private tlm::tlm_analysis_if<Sample> {
 public:
  // What an access adds to its delay, as on an AXI4-Lite bus that never stalls.
  static constexpr int kAccessClocks = 3;

  tlm_utils::simple_target_socket<RegisterTarget, 32> registers{"registers"};
  sc_core::sc_out<bool> irq{"irq"};
  // Any number may be written at once. The core takes one on each clock.
  sc_core::sc_export<tlm::tlm_analysis_if<Sample>> samples{"samples"};
  // While CONTROL.stream_results is set.
  tlm::tlm_analysis_port<Result> results{"results"};

  SC_HAS_PROCESS(RegisterTarget);

  // Throws std::invalid_argument if the RTL would not elaborate.
  RegisterTarget(const sc_core::sc_module_name& name, const Parameters& parameters,
                 const sc_core::sc_time& clock_period, const BusParameters& bus = {})
      : sc_module(name),
        clock_period_(clock_period),
        sample_clocks_(parameters.min_sample_clocks),
        fresh_(parameters, bus),
        peripheral_(fresh_) {
    if (clock_period == sc_core::SC_ZERO_TIME) throw std::invalid_argument("the clock period must be over zero");
    registers.register_b_transport(this, &RegisterTarget::b_transport);
    registers.register_transport_dbg(this, &RegisterTarget::transport_dbg);
    samples.bind(*this);
    SC_METHOD(tick);
    sensitive << clock_;
    dont_initialize();
    SC_METHOD(drive_irq);
    sensitive << changed_;
  }

  // As aresetn. Samples that the core has not yet taken are lost.
  void reset() {
    peripheral_ = fresh_;
    waiting_.clear();
    changed_.notify(sc_core::SC_ZERO_TIME);
  }

 private:
  void write(const Sample& sample) override {
    waiting_.push_back(sample);
    wake();
  }

  void b_transport(tlm::tlm_generic_payload& transfer, sc_core::sc_time& delay) {
    transfer.set_response_status(access(transfer, transfer.get_byte_enable_ptr()));
    delay += kAccessClocks * clock_period_;
  }

  unsigned transport_dbg(tlm::tlm_generic_payload& transfer) {
    return access(transfer, nullptr) == tlm::TLM_OK_RESPONSE ? transfer.get_data_length() : 0;
  }

  tlm::tlm_response_status access(tlm::tlm_generic_payload& transfer, const unsigned char* enables) {
    const auto first_lane = static_cast<unsigned>(transfer.get_address() % kWordBytes);
    const unsigned length = transfer.get_data_length();
    const unsigned streaming_width = transfer.get_streaming_width();
    if (length == 0 || length > kWordBytes - first_lane || (streaming_width != 0 && streaming_width < length))
      return tlm::TLM_BURST_ERROR_RESPONSE;
    if (enables != nullptr && transfer.get_byte_enable_length() == 0) return tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE;
    if (transfer.get_address() >= sizeof(eanupc_t)) return tlm::TLM_ADDRESS_ERROR_RESPONSE;
    const auto offset = static_cast<std::uint32_t>(transfer.get_address() - first_lane);
    const std::optional<std::uint32_t> word = peripheral_.read(offset);
    if (!word) return tlm::TLM_ADDRESS_ERROR_RESPONSE;

    std::uint32_t data = 0;
    std::uint32_t mask = 0;
    for (unsigned index = 0; index < length; ++index) {
      if (enables != nullptr && enables[index % transfer.get_byte_enable_length()] != TLM_BYTE_ENABLED) continue;
      const unsigned shift = 8 * (first_lane + index);
      if (transfer.is_read()) transfer.get_data_ptr()[index] = static_cast<unsigned char>(*word >> shift);
      if (transfer.is_write()) data |= std::uint32_t{transfer.get_data_ptr()[index]} << shift;
      mask |= 0xFFU << shift;
    }
    if (!transfer.is_write()) return tlm::TLM_OK_RESPONSE;
    if (!peripheral_.write(offset, data, mask)) return tlm::TLM_COMMAND_ERROR_RESPONSE;
    changed_.notify(sc_core::SC_ZERO_TIME);
    wake();
    return tlm::TLM_OK_RESPONSE;
  }

  void wake() {
    clocks_left_ = Decoder::kSettlingClocks;
    clock_.notify(clock_period_);  // an edge that is already due stays
  }

  void tick() {
    Sample sample;
    if (clocks_to_sample_ > 0) --clocks_to_sample_;
    if (!waiting_.empty() && clocks_to_sample_ == 0) {
      clocks_to_sample_ = sample_clocks_;
      sample = waiting_.front();
      waiting_.pop_front();
    }
    const Result streamed = peripheral_.tick(sample);
    if (sample.valid || peripheral_.is_busy() || !waiting_.empty() || clocks_to_sample_ > 0)
      clocks_left_ = Decoder::kSettlingClocks;
    if (--clocks_left_ > 0) clock_.notify(clock_period_);
    if (peripheral_.irq() != irq.read()) changed_.notify(sc_core::SC_ZERO_TIME);
    if (!streamed.valid) return;
    wake();
    results.write(streamed);
  }

  // A signal may have only one process that writes it.
  void drive_irq() { irq.write(peripheral_.irq()); }

  sc_core::sc_time clock_period_;
  int sample_clocks_;
  int clocks_to_sample_ = 0;  // until the core can take another
  Peripheral fresh_;
  Peripheral peripheral_;
  std::deque<Sample> waiting_;
  int clocks_left_ = 0;
  sc_core::sc_event clock_;
  sc_core::sc_event changed_;
};

}  // namespace eanupc::systemc
