#include "support/scans.h"

#include "eanupc/symbology/encoder.h"
#include "waveform/converter.h"

namespace eanupc {

Symbol symbol(const std::string& text) {
  return text.rfind("upce:", 0) == 0 ? parse_symbol(text.substr(5), SymbolType::kUpcE) : parse_symbol(text);
}

Symbols one_of_each() {
  Symbols symbols{symbol("54490109")};
  for (const std::string main : {"9780201379624", "036000291452", "upce:123455"}) {
    for (const char* addon : {"", "+27", "+86104"}) symbols.push_back(symbol(main + addon));
  }
  return symbols;
}

Widths widths_of(const Symbol& printed, double quiet, int addon_gap) {
  Widths widths{quiet};
  for (const int width : encode(printed, addon_gap)) widths.push_back(width);
  widths.push_back(quiet);
  return widths;
}

Scan scan_of(const Symbols& printed, const ScanConditions& conditions, std::uint64_t seed) {
  Random random(seed);
  return synthesise(printed, conditions, random);
}

Scan scan_of(const Widths& widths, double pitch) {
  Random random(1);
  ScanConditions conditions;
  conditions.pitch = pitch;
  conditions.blur = 0.1;
  return synthesise_widths(widths, conditions, random);
}

std::vector<Scan> scans_of(const Symbol& printed, const ScanConditions& conditions, int count) {
  std::vector<Scan> scans(count);
  for (int seed = 0; seed < count; ++seed) scans[seed] = scan_of({printed}, conditions, seed);
  return scans;
}

Observations present(const std::string& config, const std::vector<Scan>& scans, const Settings& settings) {
  const Configuration& chosen = configuration(config);
  const auto engine = make_decoder(EngineKind::kBoth, chosen, 1);
  Driver driver(*engine, settings, scan_period_for(configuration(config).parameters));
  for (const Scan& scan : scans) {
    driver.feed(convert(scan, chosen.parameters.sample_bits),
                &scan == &scans.back() ? ScanEnd::kPresentation : ScanEnd::kScan);
  }
  driver.settle();
  return driver.seen;
}

Symbols reads_of(const std::string& config, const Scan& scan, const Settings& settings) {
  return symbols_of(present(config, {scan}, settings).reads);
}

Settings strict_settings() {
  Settings settings;
  settings.strict = true;
  return settings;
}

}  // namespace eanupc
