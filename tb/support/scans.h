// Short ways for a test to make scans and to read them.
#pragma once

#include <string>
#include <vector>

#include "harness/driver.h"
#include "waveform/synthesiser.h"

namespace eanupc {

using Symbols = std::vector<Symbol>;
using Widths = std::vector<double>;

// DIGITS[+ADDON], or upce:DIGITS[+ADDON].
Symbol symbol(const std::string& text);
// Every type with every add-on that it can have.
Symbols one_of_each();

// A symbol's elements in modules, with quiet zones of this width.
Widths widths_of(const Symbol& printed, double quiet = 12, int addon_gap = 9);

Scan scan_of(const Symbols& printed, const ScanConditions& conditions = {}, std::uint64_t seed = 1);
Scan scan_of(const Widths& widths, double pitch = 8);
// They differ in their phase and their random impairments.
std::vector<Scan> scans_of(const Symbol& printed, const ScanConditions& conditions, int count);

// Feeds the scans as one presentation, to RTL and model in lockstep.
Observations present(const std::string& config, const std::vector<Scan>& scans, const Settings& settings = {});

template <class Record>
Symbols symbols_of(const std::vector<Record>& records) {
  Symbols symbols;
  symbols.reserve(records.size());
  for (const Record& record : records) symbols.push_back(symbol_of(record));
  return symbols;
}

// The reads of one scan, before the voter.
Symbols reads_of(const std::string& config, const Scan& scan, const Settings& settings = {});

Settings strict_settings();

}  // namespace eanupc
