#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>

#include "eanupc/systemc/register_map.h"

namespace eanupc::systemc {

// What eanupc_axi has besides the core's parameters.
struct BusParameters {
  int crossing_depth = 256;  // only shown in DEPTHS
  int counter_bits = 32;
};

// eanupc_axi as software sees it: the cycle model behind the registers. The bus and the crossing take no time and drop
// nothing. It needs no SystemC.
class Peripheral {
 public:
  // Throws std::invalid_argument if the RTL would not elaborate.
  explicit Peripheral(const Parameters& parameters, const BusParameters& bus = {})
      : decoder_(parameters),
        settings_(setting_ports(parameters)),
        identity_(identity_of(parameters, checked_bus(bus))),
        most_count_(ones(bus.counter_bits)),
        sample_mask_(ones(parameters.sample_bits)) {
    for (const auto& [name, offset] : register_offsets()) {
      if (is_counter(offset)) counters_[offset] = 0;
    }
  }

  // One clock. Gives the result that leaves on the stream, which is valid only if one does.
  Result tick(const Sample& sample) {
    const Result streamed = streams() && !pops_ ? decoder_.out().result : Result{};
    in_.sample = sample;
    in_.sample.level &= sample_mask_;
    in_.sample.enable = sample.enable && (control_ & EANUPC__CONTROL__ENABLE_bm) != 0;
    in_.result_ready = streams() || pops_;
    pops_ = false;
    decoder_.tick(in_);
    count_events(decoder_.out());
    return streamed;
  }

  // Offsets are those of whole words. Gives nothing if no register is there.
  [[nodiscard]] std::optional<std::uint32_t> read(std::uint32_t offset) const {
    if (offset == EANUPC_OFFSET(CONTROL)) return control_;
    if (offset == EANUPC_OFFSET(COMMAND)) return 0;
    if (offset == EANUPC_OFFSET(IRQ_ENABLE)) return irq_enable_;
    if (offset == EANUPC_OFFSET(IRQ_STATUS)) return irq_status();
    if (offset >= EANUPC_OFFSET(RESULT) && offset <= EANUPC_OFFSET(RESULT_SCAN))
      return words_of(result_waits() ? decoder_.out().result : Result{})
          .at((offset - EANUPC_OFFSET(RESULT)) / kWordBytes);
    if (settings_.count(offset) != 0) return static_cast<std::uint32_t>(settings_.at(offset).get(in_));
    if (identity_.count(offset) != 0) return identity_.at(offset);
    if (counters_.count(offset) != 0) return counters_.at(offset);
    return std::nullopt;
  }

  // Writes the bits that are in `mask`. Gives false if no register at `offset` can be written.
  bool write(std::uint32_t offset, std::uint32_t data, std::uint32_t mask) {
    const std::uint32_t set = data & mask;
    const std::uint32_t merged = (read(offset).value_or(0) & ~mask) | set;
    if (offset == EANUPC_OFFSET(CONTROL)) {
      control_ = merged & (EANUPC__CONTROL__ENABLE_bm | EANUPC__CONTROL__STREAM_RESULTS_bm);
    } else if (offset == EANUPC_OFFSET(COMMAND)) {
      command(set);
    } else if (offset == EANUPC_OFFSET(IRQ_ENABLE)) {
      irq_enable_ = merged & (EANUPC__IRQ_ENABLE__RESULT_bm | EANUPC__IRQ_ENABLE__DROPPED_bm);
    } else if (offset == EANUPC_OFFSET(IRQ_STATUS)) {
      dropped_ = dropped_ && (set & EANUPC__IRQ_STATUS__DROPPED_bm) == 0;
    } else if (const auto setting = settings_.find(offset); setting != settings_.end()) {
      setting->second.set(in_, merged & ones(setting->second.bits));
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] bool irq() const { return (irq_status() & irq_enable_) != 0; }
  [[nodiscard]] bool is_busy() const { return decoder_.out().busy; }

 private:
  using Words = std::map<std::uint32_t, std::uint32_t>;  // by offset

  static std::uint32_t ones(int bits) { return ~std::uint32_t{0} >> (32 - bits); }

  static const BusParameters& checked_bus(const BusParameters& bus) {
    if (bus.counter_bits < 8 || bus.counter_bits > 32) throw std::invalid_argument("COUNTER_BITS must be 8 to 32");
    const int depth = bus.crossing_depth;
    if (depth != 0 && (depth < 16 || depth > 32768 || (depth & (depth - 1)) != 0))
      throw std::invalid_argument("CROSSING_DEPTH must be 0, or a power of 2 from 16 to 32768");
    return bus;
  }

  static Words identity_of(const Parameters& p, const BusParameters& bus) {
    return {{EANUPC_OFFSET(ID), EANUPC__ID__VALUE_reset},
            {EANUPC_OFFSET(VERSION), EANUPC_PLACED(VERSION__MAJOR, EANUPC__VERSION__MAJOR_reset) |
                                         EANUPC_PLACED(VERSION__MINOR, EANUPC__VERSION__MINOR_reset) |
                                         EANUPC_PLACED(VERSION__PATCH, EANUPC__VERSION__PATCH_reset)},
            {EANUPC_OFFSET(FEATURES), EANUPC_PLACED(FEATURES__GRADING, p.grading) |
                                          EANUPC_PLACED(FEATURES__JOINING, p.joining) |
                                          EANUPC_PLACED(FEATURES__MATCHING, p.matching)},
            {EANUPC_OFFSET(SIZES),
             EANUPC_PLACED(SIZES__SAMPLE_BITS, p.sample_bits) | EANUPC_PLACED(SIZES__WIDTH_BITS, p.width_bits) |
                 EANUPC_PLACED(SIZES__VOTE_SLOTS, p.vote_slots) | EANUPC_PLACED(SIZES__COUNTER_BITS, bus.counter_bits)},
            {EANUPC_OFFSET(DEPTHS), EANUPC_PLACED(DEPTHS__QUEUE_DEPTH, p.queue_depth) |
                                        EANUPC_PLACED(DEPTHS__CROSSING_DEPTH, bus.crossing_depth)}};
  }

  [[nodiscard]] bool streams() const { return (control_ & EANUPC__CONTROL__STREAM_RESULTS_bm) != 0; }
  // A result is gone as soon as it is popped, although the core lets go of it only on the next clock.
  [[nodiscard]] bool result_waits() const { return decoder_.out().result.valid && !streams() && !pops_; }
  [[nodiscard]] std::uint32_t irq_status() const {
    return EANUPC_PLACED(IRQ_STATUS__RESULT, result_waits()) | EANUPC_PLACED(IRQ_STATUS__DROPPED, dropped_);
  }

  void command(std::uint32_t bits) {
    if ((bits & EANUPC__COMMAND__POP_RESULT_bm) != 0 && result_waits()) pops_ = true;
    if ((bits & EANUPC__COMMAND__CLEAR_COUNTERS_bm) == 0) return;
    for (auto& counter : counters_) counter.second = 0;
  }

  void count_events(const Decoder::Outputs& out) {
    if (out.vote_marks.end_of_scan()) count(EANUPC_OFFSET(SCANS));
    if (out.vote_marks.end_of_presentation()) count(EANUPC_OFFSET(PRESENTATIONS));
    if (out.vote.valid) count(EANUPC_OFFSET(READS));
    if (out.rejection != Rejection::kNone) count(rejection_counter(out.rejection));
    for (std::uint32_t bit = 0; out.dropped >> bit != 0; ++bit) {
      if ((out.dropped >> bit & 1U) != 0) count(drop_counter(bit));
    }
    dropped_ = dropped_ || out.dropped != 0;
  }

  void count(std::uint32_t offset) {
    std::uint32_t& counter = counters_.at(offset);
    if (counter < most_count_) ++counter;
  }

  Decoder decoder_;
  Decoder::Inputs in_;
  std::map<std::uint32_t, InputPort> settings_;
  Words identity_;
  Words counters_;
  std::uint32_t most_count_;
  std::uint32_t sample_mask_;
  std::uint32_t control_ = EANUPC__CONTROL__ENABLE_bm;
  std::uint32_t irq_enable_ = 0;
  bool dropped_ = false;
  bool pops_ = false;
};

}  // namespace eanupc::systemc
