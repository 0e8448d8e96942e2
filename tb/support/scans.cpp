#include "support/scans.h"

#include "eanupc/symbology/encoder.h"
#include "stimulus/converter.h"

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

Widths crowded_addon_widths(double quiet, double error) {
  Widths widths = widths_of(symbol("9780201379624+86"));
  const int moved = Layout(SymbolType::kEan13).character_at(2);
  widths[moved + 1] += error;
  widths[moved + 3] -= error;
  widths.back() = quiet;
  widths.insert(widths.end(), {2, 12});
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

std::vector<Scan> scans_at_the_limits() {
  ScanConditions conditions;
  conditions.pitch = 64.2;
  Scan far = scan_of({symbol(kBook)}, conditions);
  far.insert(far.begin(), 65'535, far.front());
  std::vector<Scan> scans(65'535, Scan(1, far.front()));
  scans.push_back(far);
  scans.push_back(scan_of({symbol("54490109")}));
  return scans;
}

std::vector<std::string> config_names() {
  std::vector<std::string> names;
  for (const Configuration& config : configurations()) names.emplace_back(config.name);
  return names;
}

std::vector<std::string> config_names_with(bool Parameters::*feature) {
  std::vector<std::string> names;
  for (const Configuration& config : configurations()) {
    if (config.parameters.*feature) names.emplace_back(config.name);
  }
  return names;
}

Core::Core(const std::string& name, const Settings& settings, int scan_period, EngineKind kind)
    : config(configuration(name)),
      engine(make_decoder(kind, config, 1)),
      driver(*engine, settings, Pace::of(config.parameters, scan_period)) {}

std::vector<Level> Core::levels(const Scan& scan) const { return convert(scan, config.parameters.sample_bits); }

const Observations& Core::present(const std::vector<Scan>& scans, ScanEnd end) {
  for (const Scan& scan : scans) driver.feed(levels(scan), &scan == &scans.back() ? ScanEnd::kPresentation : end);
  driver.settle();
  return driver.seen;
}

Observations present(const std::string& config, const std::vector<Scan>& scans, const Settings& settings) {
  return Core(config, settings, kUsualScanPeriod).present(scans);
}

Observations present_many(const std::string& config, const std::vector<Scan>& scans, const Settings& settings) {
  const EngineKind kind = configuration(config).parameters.matching ? EngineKind::kModel : EngineKind::kBoth;
  return Core(config, settings, kUsualScanPeriod, kind).present(scans);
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
