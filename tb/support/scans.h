// Short ways for a test to make scans and to read them.
#pragma once

#include <string>
#include <vector>

#include "harness/driver.h"
#include "stimulus/synthesiser.h"

namespace eanupc {

using Symbols = std::vector<Symbol>;
using Widths = std::vector<double>;

inline constexpr const char* kBook = "9780201379624";

// DIGITS[+ADDON], or upce:DIGITS[+ADDON].
Symbol symbol(const std::string& text);
// Every type with every add-on that it can have.
Symbols one_of_each();

// A symbol's elements in modules, with quiet zones of this width.
Widths widths_of(const Symbol& printed, double quiet = 12, int addon_gap = 9);
// A book with an add-on of two, and more print `quiet` modules after that. One character is `error` modules out.
Widths crowded_addon_widths(double quiet, double error);

Scan scan_of(const Symbols& printed, const ScanConditions& conditions = {}, std::uint64_t seed = 1);
Scan scan_of(const Widths& widths, double pitch = 8);
// They differ in their phase and their random impairments.
std::vector<Scan> scans_of(const Symbol& printed, const ScanConditions& conditions, int count);
// A book in scan 65,535, of 64 samples a module and past sample 65,535; and then an ordinary scan of 54490109.
std::vector<Scan> scans_at_the_limits();

// For GENERATE(from_range(...)): every configuration, or those that have a feature, such as &Parameters::grading.
std::vector<std::string> config_names();
std::vector<std::string> config_names_with(bool Parameters::*feature);

// A core in a named configuration, and its driver.
struct Core {
  explicit Core(const std::string& name, const Settings& settings = {}, int scan_period = 0,
                EngineKind kind = EngineKind::kBoth);

  [[nodiscard]] std::vector<Level> levels(const Scan& scan) const;
  // Feeds the scans as one presentation. All but the last have this end.
  const Observations& present(const std::vector<Scan>& scans, ScanEnd end = ScanEnd::kScan);

  const Configuration& config;
  std::unique_ptr<Engine<Decoder>> engine;
  Driver driver;
};

// Feeds the scans as one presentation, to RTL and model in lockstep.
Observations present(const std::string& config, const std::vector<Scan>& scans, const Settings& settings = {});
// The same for hundreds of scans. A matcher takes thousands of clocks over each, so a core with one runs as its model
// alone, which skips them.
Observations present_many(const std::string& config, const std::vector<Scan>& scans, const Settings& settings = {});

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
