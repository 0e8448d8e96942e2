#include "golden/port_map.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "common/file_error.h"
#include "common/lines.h"

namespace eanupc {
namespace {

constexpr std::string_view kSamplePort = "sample_i";

// Tools part the levels of a path by dots or by slashes, and flattening moves levels into the name.
std::string dotted(std::string_view path) {
  std::string text;
  for (const char c : trimmed(path, " /.")) {
    if (c != '\\') text += c == '/' ? '.' : c;
  }
  return text;
}

class Mapper {
 public:
  Mapper(const std::vector<DumpSignal>& signals, const TraceOptions& options)
      : options_(options),
        inputs_(input_ports(options.core.parameters)),
        outputs_(output_ports(options.core.parameters)) {
    for (const DumpSignal& signal : signals) {
      if (signal.real || signal.bits == 0) continue;
      const std::string path = dotted(signal.path());
      // VHDL tools change the case of names.
      by_path_.emplace(lower_case(path), &signal);
      for (std::size_t dot = path.rfind('.'); dot != std::string::npos && dot > 0; dot = path.rfind('.', dot - 1)) {
        if (!scopes_.insert(path.substr(0, dot)).second) break;
      }
    }
  }

  [[nodiscard]] PortMap map(bool needs_clock) const {
    PortMap map;
    map.scope = choose_scope();
    if (needs_clock) {
      map.clock = source_of(map.scope, kClockPort, 1, true);
      if (map.clock.signal == nullptr) throw missing(map.scope, kClockPort, "");
    }
    for (const InputPort& port : inputs_) map_input(port, map);
    for (const OutputPort& port : outputs_) {
      const PinSource source = source_of(map.scope, port.name, port.bits, false);
      if (source.signal == nullptr) {
        map.absent_outputs.emplace_back(port.name);
      } else {
        map.outputs.push_back({port, source});
      }
    }
    if (map.outputs.empty()) {
      throw FileError(fmt::format("has nothing to compare: there is no output of the core{}; see --scope and --map",
                                  within(map.scope)));
    }
    return map;
  }

 private:
  struct Match {
    const DumpSignal* signal = nullptr;
    std::optional<BitRange> slice;
    bool inverted = false;
  };

  static std::string within(const std::string& scope) { return scope.empty() ? "" : " in " + in_quotes(scope); }

  static FileError missing(const std::string& scope, std::string_view port, const std::string& or_else) {
    return FileError(fmt::format("has no {0}{1}; give --map {0}=SIGNAL{2}", port, within(scope), or_else));
  }

  [[nodiscard]] const DumpSignal* at(const std::string& path) const {
    const auto found = by_path_.find(lower_case(dotted(path)));
    return found == by_path_.end() ? nullptr : found->second;
  }

  // A mapped name is within the scope, or else a whole path.
  [[nodiscard]] Match find(const std::string& scope, std::string_view port) const {
    Match match;
    const auto mapped = options_.signals.find(std::string(port));
    if (mapped == options_.signals.end()) {
      match.signal = at(scope + '.' + std::string(port));
      return match;
    }
    std::string name = mapped->second;
    match.inverted = name[0] == '~';
    if (match.inverted) name.erase(0, 1);
    const auto look_up = [&] {
      match.signal = at(scope + '.' + name);
      if (match.signal == nullptr) match.signal = at(name);
    };
    look_up();
    if (match.signal == nullptr && (match.slice = range_of(name))) {
      name.erase(name.rfind('['));
      look_up();
    }
    return match;
  }

  // With `local`, only what depends on the scope.
  template <class Ports>
  [[nodiscard]] std::size_t count(const std::string& scope, const Ports& ports, bool local = false) const {
    return std::count_if(ports.begin(), ports.end(), [&](const auto& port) {
      const DumpSignal* const signal = find(scope, port.name).signal;
      return signal != nullptr && (!local || scope.empty() || signal != find("", port.name).signal);
    });
  }

  // The scopes that hold a sample and an output, with their counts of ports.
  [[nodiscard]] std::map<std::string, std::size_t> likely_scopes(const std::vector<std::string>& scopes) const {
    std::map<std::string, std::size_t> likely;
    for (const std::string& scope : scopes) {
      if (find(scope, kSamplePort).signal == nullptr || count(scope, outputs_) == 0) continue;
      if (count(scope, inputs_, true) + count(scope, outputs_, true) == 0) continue;
      likely.emplace(scope, count(scope, inputs_) + count(scope, outputs_));
    }
    return likely;
  }

  // A stage of the core has fewer of its ports than the core, and a bench around it has no more.
  static std::vector<std::string> cores_among(const std::map<std::string, std::size_t>& likely) {
    std::set<std::string> cores;
    std::set<std::string> benches;
    for (const auto& [scope, ports] : likely) {
      std::vector<std::string> outer;
      for (std::size_t end = 0; end < scope.size(); end = scope.find('.', end + 1)) {
        if (likely.count(scope.substr(0, end)) != 0) outer.push_back(scope.substr(0, end));
      }
      const auto has_more = [&, own = ports](const std::string& each) { return likely.at(each) > own; };
      if (std::any_of(outer.begin(), outer.end(), has_more)) continue;
      cores.insert(scope);
      benches.insert(outer.begin(), outer.end());
    }
    std::vector<std::string> innermost;
    std::set_difference(cores.begin(), cores.end(), benches.begin(), benches.end(), std::back_inserter(innermost));
    return innermost;
  }

  [[nodiscard]] std::string choose_scope() const {
    const std::string given = lower_case(dotted(options_.scope));
    std::vector<std::string> scopes;
    for (const std::string& scope : scopes_) {
      if (!given.empty() && lower_case(scope) == given) return scope;
      if (given.empty() || ends_with(lower_case(scope), '.' + given)) scopes.push_back(scope);
    }
    const std::vector<std::string> cores = cores_among(likely_scopes(scopes));
    if (cores.size() == 1) return cores[0];
    if (cores.size() > 1)
      throw FileError(fmt::format("has {} cores; choose with --scope: {}", cores.size(), some_of(cores)));
    if (scopes.empty()) {
      const std::vector<std::string> others = cores_among(likely_scopes({scopes_.begin(), scopes_.end()}));
      throw FileError(fmt::format("has no scope {}{}", in_quotes(options_.scope),
                                  others.empty() ? "" : "; there is a core in " + some_of(others)));
    }
    // There is no core. The nearest thing to one gives the best message.
    const auto ports_in = [&](const std::string& scope) { return count(scope, inputs_) + count(scope, outputs_); };
    std::pair<std::size_t, std::string> nearest{0, scopes[0]};
    for (const std::string& scope : scopes) {
      if (const std::size_t ports = ports_in(scope); ports > nearest.first) nearest = {ports, scope};
    }
    if (nearest.first == 0)
      throw FileError("has nothing to compare: no signal has the name of a port of the core; see --map");
    return nearest.second;
  }

  static std::string some_of(const std::vector<std::string>& scopes) {
    const std::size_t shown = std::min<std::size_t>(scopes.size(), 8);
    return fmt::format("{}{}", fmt::join(scopes.begin(), scopes.begin() + static_cast<int>(shown), ", "),
                       shown < scopes.size() ? ", ..." : "");
  }

  // Of an output, some of the bits will do.
  [[nodiscard]] PinSource source_of(const std::string& scope, std::string_view port, int bits, bool whole) const {
    const auto [signal, slice, inverted] = find(scope, port);
    const auto mapped = options_.signals.find(std::string(port));
    const bool is_mapped = mapped != options_.signals.end();
    if (signal == nullptr && !is_mapped) return {};
    if (signal == nullptr) {
      throw FileError(
          fmt::format("has no signal {}{}, which --map gives for {}", in_quotes(mapped->second), within(scope), port));
    }

    const BitRange used = slice.value_or(BitRange{signal->lowest, signal->bits});
    const int end = used.lowest + used.bits;
    if (slice && (used.lowest < signal->lowest || end > signal->lowest + std::min(signal->bits, 64))) {
      throw FileError(fmt::format("has no bits {}; a slice must lie in the lowest 64 bits of its signal",
                                  in_quotes(mapped->second)));
    }
    // Under a port's own name, the indices are the port's.
    const int origin = is_mapped ? used.lowest : 0;
    PinSource source{signal, signal->lowest - origin, 0, inverted, 0};
    const bool fits = used.lowest >= origin && end - origin <= bits;
    for (const DumpSignal::Part& part : signal->parts) {
      const int from = std::max(part.lowest, used.lowest);
      const int to = std::min(part.lowest + part.bits, end);
      if (fits && from < to) source.mask |= mask_of(to - from) << (from - origin);
    }
    if (source.mask == 0 || (whole && source.mask != mask_of(bits))) {
      throw FileError(fmt::format(
          "has {} bits [{}:{}] of {}, but {} has {} in this core; see --config, --parameter and --map",
          used.bits == bits ? "not all of the" : "the", end - 1, used.lowest, in_quotes(signal->path()), port, bits));
    }
    return source;
  }

  void map_input(const InputPort& port, PortMap& map) const {
    const auto tie = options_.ties.find(std::string(port.name));
    PinSource source;
    if (tie != options_.ties.end()) {
      source.constant = tie->second;
    } else if (source = source_of(map.scope, port.name, port.bits, true); source.signal == nullptr) {
      if (port.name == kSamplePort) throw missing(map.scope, port.name, "");
      if (port.name == "sample_valid_i") throw missing(map.scope, port.name, ", or --tie sample_valid_i=1");
      if (port.name == kResetPort && !options_.assume_reset)
        throw missing(map.scope, port.name, ", or --assume-reset if the core has had no sample since its reset");
      source.constant = port.get({});
      map.assumed_inputs.push_back(fmt::format("{}={}", port.name, source.constant));
    }
    map.inputs.push_back({port, source});
  }

  const TraceOptions& options_;
  std::vector<InputPort> inputs_;
  std::vector<OutputPort> outputs_;
  std::map<std::string, const DumpSignal*> by_path_;  // dotted, in lower case
  std::set<std::string> scopes_{""};
};

}  // namespace

Logic PinSource::value(const std::vector<Logic>& by_code) const {
  if (signal == nullptr) return {constant, 0};
  const Logic whole = signal->value(by_code);
  const auto placed = [&](std::uint64_t bits) { return (shift >= 0 ? bits << shift : bits >> -shift) & mask; };
  return {placed(inverted ? ~whole.ones & ~whole.unknown : whole.ones), placed(whole.unknown)};
}

PortMap map_ports(const std::vector<DumpSignal>& signals, const TraceOptions& options, bool needs_clock) {
  return Mapper(signals, options).map(needs_clock);
}

}  // namespace eanupc
