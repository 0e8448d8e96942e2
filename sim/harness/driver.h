#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "harness/engine.h"

namespace eanupc {

// What came out of the core.
struct Observations {
  std::vector<Read> reads;
  std::vector<Result> results;  // without the no-reads
  std::uint64_t no_reads = 0;
  std::uint64_t elements = 0;
  std::array<std::uint64_t, kRejectionCodes> rejections{};
  std::array<std::uint64_t, 5> drops{};  // by their bit in the drop events
  std::uint16_t dropped_count = 0;
  std::uint64_t clocks = 0;
};

enum class ScanEnd { kNoMark, kScan, kPresentation };

// Feeds a core, and notes what it gives.
class Driver {
 public:
  // Enough for the last sample to reach the result port.
  static constexpr int kDrainClocks = 160;

  Driver(Engine<Decoder>& engine, const Settings& settings) : engine_(engine) { pins.settings = settings; }

  // One clock, with the other inputs as they are in `pins`.
  const Decoder::Outputs& tick(const Sample& sample);
  void feed(const std::vector<Level>& levels, ScanEnd end);
  void idle(int clocks = kDrainClocks);

  Decoder::Inputs pins;
  Observations seen;

 private:
  Engine<Decoder>& engine_;
  Result offered_;
};

// The sample at `index` of a scan, with its marks.
Sample sample_at(const std::vector<Level>& levels, std::size_t index, ScanEnd end);

}  // namespace eanupc
