#pragma once

#include <cmath>
#include <cstdint>
#include <numeric>
#include <stdexcept>
#include <systemc>
#include <tlm>
#include <vector>

#include "eanupc/parameters.h"
#include "eanupc/signals.h"
#include "eanupc/symbology/encoder.h"

namespace eanupc::systemc {

// Lengths are in millimetres, and levels are fractions of full scale.
struct Optics {
  sc_core::sc_time sweep_time{5, sc_core::SC_MS};
  sc_core::sc_time sample_period{2.5, sc_core::SC_US};
  double field = 80;   // the length of the scan line
  double spot = 0.08;  // the deviation of the beam
  double paper = 0.85;
  double ink = 0.1;
};

// A symbol in the scan line.
struct Label {
  Symbol symbol;
  double module = 0.33;
  double offset = 0;  // of its middle from that of the line
};

// A scan engine whose mirror oscillates, so that the spot is fastest in the middle and every other sweep goes back.
// Its converter has the core's SAMPLE_BITS; with one bit, it is a comparator half way between paper and ink.
class ScanningSource : public sc_core::sc_module {
 public:
  tlm::tlm_analysis_port<Sample> samples{"samples"};

  ScanningSource(const sc_core::sc_module_name& name, const Parameters& parameters, const Optics& optics = {})
      : sc_module(name), sample_bits_(checked(parameters).sample_bits), optics_(optics) {
    if (optics.sample_period == sc_core::SC_ZERO_TIME || optics.sweep_time < optics.sample_period)
      throw std::invalid_argument("the sample period must be over zero, and no longer than a sweep");
    if (!(optics.spot > 0)) throw std::invalid_argument("the spot must have a size");
    if (!(0 <= optics.ink && optics.ink <= 1 && 0 <= optics.paper && optics.paper <= 1))
      throw std::invalid_argument("the levels of paper and ink must be from 0 to 1");
  }

  // One pull of the trigger. Call it from a thread: it returns when the last sweep has ended the presentation.
  void present(const Label& label, int sweeps) {
    const std::vector<double> edges = edges_of(label);
    const std::uint64_t count = optics_.sweep_time.value() / optics_.sample_period.value();
    const double half_turn = std::acos(-1.0);
    for (int sweep = 0; sweep < sweeps; ++sweep) {
      for (std::uint64_t index = 1; index <= count; ++index) {
        sc_core::wait(optics_.sample_period);
        const double phase = sweep + static_cast<double>(index) / static_cast<double>(count);
        const double place = -optics_.field / 2 * std::cos(half_turn * phase);
        const bool last = index == count;
        samples.write({true, convert(darkness_at(place, edges)), last, last && sweep + 1 == sweeps, sweep % 2 == 1});
      }
    }
  }

 private:
  // From the start of the first bar to the end of the last.
  static std::vector<double> edges_of(const Label& label) {
    const std::vector<int> widths = encode(label.symbol);
    std::vector<double> edges{label.offset - label.module * std::accumulate(widths.begin(), widths.end(), 0) / 2};
    for (const int width : widths) edges.push_back(edges.back() + label.module * width);
    return edges;
  }

  // The part of a Gaussian spot that falls on ink.
  [[nodiscard]] double darkness_at(double place, const std::vector<double>& edges) const {
    const auto part_before = [&](double edge) { return std::erfc((place - edge) / (optics_.spot * std::sqrt(2))) / 2; };
    double darkness = 0;
    for (std::size_t bar = 0; bar < edges.size(); bar += 2)
      darkness += part_before(edges[bar + 1]) - part_before(edges[bar]);
    return darkness;
  }

  [[nodiscard]] Level convert(double darkness) const {
    const double light = optics_.paper + darkness * (optics_.ink - optics_.paper);
    if (sample_bits_ == 1) return light > (optics_.paper + optics_.ink) / 2 ? 1 : 0;
    return static_cast<Level>(std::lround(light * ((1 << sample_bits_) - 1)));
  }

  int sample_bits_;
  Optics optics_;
};

}  // namespace eanupc::systemc
