// Does the same to the TLM-2.0 target and to the Verilated eanupc_axi, and compares all that software can see.
#include "bus/axi_bench.h"
// SystemC comes after it, or Verilator's header would take the RTL for an SC_MODULE.
#include <tlm_utils/simple_initiator_socket.h>

#include <algorithm>
#include <iostream>
#include <set>

#include "eanupc/systemc/register_target.h"
#include "eanupc/systemc/scoreboard.h"
#include "harness/driver.h"
#include "regress/scenario.h"
#include "support/check.h"

namespace eanupc::systemc {
namespace {

using Bytes = std::array<unsigned char, 8>;

constexpr std::uint32_t kMapBytes = 4096;
constexpr std::uint32_t kAll = ~0U;

struct Stream : tlm::tlm_analysis_if<Result> {
  std::vector<Result> results;

  void write(const Result& result) override { results.push_back(result); }
};

struct Twins : sc_core::sc_module {
  const Parameters parameters = configuration("standard").parameters;
  const sc_core::sc_time period{10, sc_core::SC_NS};

  AxiBench rtl;
  RegisterTarget target{"target", parameters, period, {AxiBench::kCrossingDepth, AxiBench::kCounterBits}};
  tlm_utils::simple_initiator_socket<Twins, 32> bus{"bus"};
  sc_core::sc_signal<bool> irq{"irq"};
  Stream stream;

  // What the comparisons have covered.
  std::set<std::uint32_t> seen_set;  // registers that were not zero
  int interrupts = 0;

  SC_CTOR(Twins) {
    bus.bind(target.registers);
    target.irq(irq);
    target.results.bind(stream);
  }

  static void fill(tlm::tlm_generic_payload& payload, tlm::tlm_command command, std::uint64_t address, void* data,
                   unsigned length) {
    payload.set_command(command);
    payload.set_address(address);
    payload.set_data_ptr(static_cast<unsigned char*>(data));
    payload.set_data_length(length);
    payload.set_streaming_width(length);
  }

  tlm::tlm_response_status transport(tlm::tlm_command command, std::uint64_t address, void* data, unsigned length = 4,
                                     int strobes = 0xF) {
    tlm::tlm_generic_payload payload;
    fill(payload, command, address, data, length);
    Bytes enables{};
    for (int lane = 0; lane < 4; ++lane) enables.at(lane) = (strobes >> lane & 1) != 0 ? TLM_BYTE_ENABLED : 0;
    payload.set_byte_enable_ptr(strobes == 0xF ? nullptr : enables.data());
    payload.set_byte_enable_length(4);
    sc_core::sc_time delay = period;
    bus->b_transport(payload, delay);
    CHECK(delay == 4 * period);
    return payload.get_response_status();
  }

  std::uint32_t read(std::uint32_t offset) {
    std::uint32_t word = 0;
    const bool okay = transport(tlm::TLM_READ_COMMAND, offset, &word) == tlm::TLM_OK_RESPONSE;
    const AxiBench::Reply reply = rtl.try_read(offset);
    if (okay != (reply.response == AxiBench::kOkay) || word != reply.data) {
      std::cerr << std::hex << "register 0x" << offset << " gives 0x" << reply.data << " with response "
                << reply.response << " in the RTL, and 0x" << word << (okay ? "" : " with an error")
                << " in the target\n";
      std::exit(1);
    }
    if (word != 0) seen_set.insert(offset);
    return word;
  }

  void write(std::uint32_t offset, std::uint32_t word, int strobes = 0xF) {
    const bool okay = transport(tlm::TLM_WRITE_COMMAND, offset, &word, 4, strobes) == tlm::TLM_OK_RESPONSE;
    CHECK(okay == (rtl.try_write(offset, word, strobes) == AxiBench::kOkay));
    run(8);
  }

  void send(const Sample& sample) {
    rtl.samples.push_back(sample);
    target.samples->write(sample);
  }

  void run(int clocks) {
    rtl.idle(clocks);
    sc_core::sc_start(clocks * period);
  }

  void settle_and_compare() {
    rtl.drain();
    sc_core::sc_start();  // which would never return if the target's clock ran on
    for (std::uint32_t offset = 0; offset < sizeof(eanupc_t); offset += 4) read(offset);
    CHECK(irq.read() == rtl.irq());
    interrupts += rtl.irq() ? 1 : 0;
    CHECK(stream.results.size() == rtl.beats.size());
    for (std::size_t index = 0; index < rtl.beats.size(); ++index) {
      const auto words = words_of(stream.results[index]);
      CHECK(std::equal(words.begin(), words.end(), rtl.beats[index].begin()));
    }
  }

  void reset() {
    rtl.reset_bus();
    target.reset();
    settle_and_compare();
  }
};

void every_address_answers_alike(Twins& twins, Random& random) {
  for (std::uint32_t offset = 0; offset < kMapBytes; offset += 4) {
    twins.read(offset);
    for (const std::uint32_t word : {kAll, static_cast<std::uint32_t>(random.bits()), 0U}) {
      twins.write(offset, word, word == kAll ? 0xF : random.integer(0, 15));
      twins.read(offset);
    }
  }
  twins.settle_and_compare();
  twins.reset();
}

void present(Twins& twins, const Scenario& scenario) {
  Decoder::Inputs in;
  in.settings = scenario.settings;
  for (const auto& [offset, port] : setting_ports(twins.parameters)) twins.write(offset, port.get(in));
  for (std::size_t scan = 0; scan < scenario.scans.size(); ++scan) {
    const ScanEnd end = scan + 1 == scenario.scans.size() ? ScanEnd::kPresentation : ScanEnd::kScan;
    for (std::size_t index = 0; index < scenario.scans[scan].size(); ++index) {
      Sample sample = sample_at(scenario.scans[scan], index, end);
      sample.reverse_sweep = scenario.oscillates && scan % 2 == 1;
      twins.send(sample);
    }
  }
  twins.settle_and_compare();
}

void random_presentations_go_alike(Twins& twins, Random& random) {
  for (int index = 0; index < 150; ++index) {
    const std::uint32_t enable = random.chance(0.9) ? EANUPC__CONTROL__ENABLE_bm : 0;
    twins.write(OFFSET(CONTROL), enable | (random.chance(0.3) ? EANUPC__CONTROL__STREAM_RESULTS_bm : 0));
    twins.write(OFFSET(IRQ_ENABLE), random.integer(0, 3));
    twins.settle_and_compare();
    present(twins, make_scenario(twins.parameters, random));
    while (random.chance(0.5)) {
      twins.write(OFFSET(COMMAND), random.chance(0.9) ? EANUPC__COMMAND__POP_RESULT_bm : kAll);
      twins.write(OFFSET(IRQ_STATUS), random.integer(0, 3));
      twins.settle_and_compare();
    }
  }
  for (const std::uint32_t offset :
       {OFFSET(IRQ_STATUS), OFFSET(RESULT_GTIN_HIGH), OFFSET(RESULT_ADDON), OFFSET(RESULT_GEOMETRY),
        OFFSET(RESULT_SCAN), OFFSET(READS), OFFSET(REJECTED_GUARD), OFFSET(REJECTED_TYPE_OFF)})
    CHECK(twins.seen_set.count(offset) == 1);
  CHECK(twins.rtl.beats.size() > 20 && twins.interrupts > 20);
  twins.reset();
}

void a_full_queue_drops_and_counters_stop_alike(Twins& twins) {
  constexpr std::uint32_t kMostCount = (1U << AxiBench::kCounterBits) - 1;
  twins.write(OFFSET(IRQ_ENABLE), EANUPC__IRQ_ENABLE__DROPPED_bm);
  for (std::uint32_t scan = 0; scan < kMostCount + 100; ++scan) twins.send({true, 0, true, scan % 100 == 99});
  twins.settle_and_compare();
  CHECK(twins.read(OFFSET(SCANS)) == kMostCount && twins.read(OFFSET(DROPPED_RESULTS)) > 0 && twins.irq.read());
  twins.write(OFFSET(IRQ_STATUS), EANUPC__IRQ_STATUS__DROPPED_bm);
  twins.settle_and_compare();
  CHECK(!twins.irq.read());
  twins.reset();
}

// An initiator that runs ahead of time reads again before the core has had a clock.
void a_popped_result_is_never_read_twice(Twins& twins) {
  twins.send({true, 0, true, true});
  twins.settle_and_compare();
  CHECK(twins.read(OFFSET(RESULT)) != 0);
  std::uint32_t pop = EANUPC__COMMAND__POP_RESULT_bm;
  twins.rtl.write(OFFSET(COMMAND), pop);
  twins.transport(tlm::TLM_WRITE_COMMAND, OFFSET(COMMAND), &pop);
  CHECK(twins.read(OFFSET(RESULT)) == 0);
  twins.settle_and_compare();
}

// These have no like on AXI4-Lite.
void odd_transfers_follow_the_base_protocol(Twins& twins) {
  Bytes bytes{};
  CHECK(twins.transport(tlm::TLM_READ_COMMAND, OFFSET(ID) + 2, bytes.data(), 2) == tlm::TLM_OK_RESPONSE);
  CHECK((bytes == Bytes{'A', 'E'}));
  CHECK(twins.transport(tlm::TLM_WRITE_COMMAND, OFFSET(TIMEOUT_SAMPLES) + 1, bytes.data(), 1) == tlm::TLM_OK_RESPONSE);
  CHECK(twins.transport(tlm::TLM_IGNORE_COMMAND, OFFSET(TIMEOUT_SAMPLES), bytes.data()) == tlm::TLM_OK_RESPONSE);
  CHECK(twins.transport(tlm::TLM_READ_COMMAND, 0, bytes.data(), 8) == tlm::TLM_BURST_ERROR_RESPONSE);
  CHECK(twins.transport(tlm::TLM_READ_COMMAND, 2, bytes.data()) == tlm::TLM_BURST_ERROR_RESPONSE);
  CHECK(twins.transport(tlm::TLM_READ_COMMAND, 1ULL << 32, bytes.data()) == tlm::TLM_ADDRESS_ERROR_RESPONSE);
  CHECK(twins.transport(tlm::TLM_WRITE_COMMAND, OFFSET(ID), bytes.data()) == tlm::TLM_COMMAND_ERROR_RESPONSE);

  std::uint32_t word = 0;
  tlm::tlm_generic_payload payload;
  Twins::fill(payload, tlm::TLM_READ_COMMAND, OFFSET(TIMEOUT_SAMPLES), &word, 4);
  CHECK(twins.bus->transport_dbg(payload) == 4 && word == 'A' << 8);
  payload.set_address(kMapBytes);
  CHECK(twins.bus->transport_dbg(payload) == 0);
}

// A scoreboard that never sees a reset. It shares this simulation, as another would take long to build.
struct IdleScoreboard {
  sc_core::sc_signal<bool> low{"low"};
  OutputWires wires{"wires"};
  Scoreboard scoreboard{"scoreboard", wires, wires};

  IdleScoreboard() {
    scoreboard.clk_i(low);
    scoreboard.rst_i(low);
    sc_core::sc_report_handler::set_actions(Scoreboard::kMessageType, sc_core::SC_DO_NOTHING);
  }
};

}  // namespace
}  // namespace eanupc::systemc

int sc_main(int /*argc*/, char** /*argv*/) {
  using namespace eanupc::systemc;
  Twins twins("twins");
  IdleScoreboard idle;
  eanupc::Random random(1);
  twins.run(1);
  every_address_answers_alike(twins, random);
  random_presentations_go_alike(twins, random);
  a_full_queue_drops_and_counters_stop_alike(twins);
  a_popped_result_is_never_read_twice(twins);
  odd_transfers_follow_the_base_protocol(twins);
  sc_core::sc_stop();
  CHECK(sc_core::sc_report_handler::get_count(Scoreboard::kMessageType) == 1);
  return 0;
}
