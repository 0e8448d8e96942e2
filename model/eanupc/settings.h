// Made from rtl/bus/eanupc_registers.rdl by `make generate`. Do not edit.
#pragma once

#include <cstdint>

namespace eanupc {

// With their usual values. docs/ports.md says more of each.
struct Settings {
  // The symbol types to read.
  std::uint8_t types = 15;
  // The add-ons to read.
  std::uint8_t addons = 3;
  // The polarities to read.
  std::uint8_t polarities = 1;
  // Decide as the reference decode does.
  bool strict = false;
  // Read EAN-13 and UPC-A with no quiet zones.
  bool reduced_quiet = false;
  // Read UPC-E with a leading 1.
  bool upce1 = false;
  // Join halves from different scans.
  bool join_halves = false;
  // The types that the waveform matcher reads, if they are switched on.
  std::uint8_t match_types = 15;
  // The add-ons that the waveform matcher reads, if they are switched on.
  std::uint8_t match_addons = 2;
  // Higher levels ask for more evidence.
  std::uint8_t security = 1;
  // Agreeing reads that confirm a number.
  std::uint8_t confirm_reads = 3;
  // The least sum of a number's votes.
  std::uint8_t confirm_margin = 4;
  // Agreeing reads that confirm an add-on.
  std::uint8_t confirm_addon_reads = 3;
  // Which numbers wait for an add-on, or need one.
  std::uint8_t addon_mode = 0;
  // The chosen prefixes.
  std::uint8_t addon_prefixes = 3;
  // Reads for which a number waits for its add-on. 255 is to the end of the presentation.
  std::uint8_t addon_wait = 255;
  // Release numbers read once, if none was read twice.
  bool single_pass = false;
  // Samples after the latest read that end a presentation. 0 is off.
  std::uint32_t timeout_samples = 0;
  // How long a number must be absent to be reported again, in units of 256 samples.
  std::uint16_t same_symbol_time = 0;
};

}  // namespace eanupc
