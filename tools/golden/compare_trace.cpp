#include "golden/compare_trace.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <list>

#include "common/file_error.h"
#include "common/lines.h"
#include "dump/fst_reader.h"
#include "dump/ila_reader.h"
#include "dump/vcd_reader.h"
#include "golden/checker.h"

namespace eanupc {
namespace {

constexpr std::size_t kMostLinesBeforeHeading = 100;

std::string describe(const Difference& difference) {
  std::string traced = fmt::format("{:#x}", difference.traced.ones);
  if (difference.traced.unknown != 0) {
    traced = "0b";
    for (int bit = difference.bits - 1; bit >= 0; --bit)
      traced += (difference.traced.unknown >> bit & 1) != 0 ? 'x' : "01"[difference.traced.ones >> bit & 1];
  }
  return fmt::format("{} is {} in the trace and {:#x} in the model", difference.port, traced, difference.modelled);
}

// One run of the checker, and the words for what came of it. A `place` says where in the trace a cycle is.
class Comparison {
 public:
  Comparison(const std::vector<DumpSignal>& signals, const TraceOptions& options, bool needs_clock)
      : core_(options.core.name), map_(map_ports(signals, options, needs_clock)), checker_(map_, options) {}

  [[nodiscard]] const std::string& core() const { return core_; }
  [[nodiscard]] const PortMap& map() const { return map_; }
  void lose_state() { checker_.lose_state(); }

  template <class Place>
  void clock(const std::vector<Logic>& values, Place place) {
    const std::optional<std::string_view> unknown = checker_.clock(values);
    if (!unknown) return;
    throw FileError(
        fmt::format("{0} is x or z on cycle {1} ({2}), so the model cannot follow; drive it, or give --tie {0}=N",
                    *unknown, checker_.cycles().edges - 1, place()));
  }

  // Returns whether the outputs agree.
  bool check(const std::vector<Logic>& values) {
    differences_ = checker_.check(values);
    return differences_.empty();
  }

  [[nodiscard]] TraceVerdict mismatch(const std::string& place, const std::string& hint = "") const {
    std::string text =
        fmt::format("mismatch on cycle {} ({}): {}\n", checker_.cycles().edges - 1, place, describe(differences_[0]));
    for (std::size_t index = 1; index < differences_.size(); ++index)
      text += fmt::format("  also: {}\n", describe(differences_[index]));
    return {false, text + notes() + hint};
  }

  [[nodiscard]] TraceVerdict agreement() const {
    const CheckedCycles& cycles = checker_.cycles();
    if (cycles.edges == 0) throw FileError("has nothing to compare: there is no rising edge of the clock");
    if (cycles.compared == 0) {
      throw FileError(
          "has nothing to compare: no cycle follows a reset, so the state of the core is unknown; record from a clock "
          "with rst_i high, or give --assume-reset if the core has had no sample since its reset");
    }
    if (cycles.samples == 0) throw FileError("has nothing to compare: the core takes no sample after its reset");
    return {true,
            fmt::format("{} the model on {}, with {} and {}\n{}{}",
                        counted(map_.outputs.size(), "output") + (map_.outputs.size() == 1 ? " matches" : " match"),
                        counted(cycles.compared, "cycle"), counted(cycles.samples, "sample"),
                        counted(cycles.results, "result"), notes(),
                        cycles.any_output_set ? "" : "  weak evidence: every output compared stays at 0\n")};
  }

 private:
  [[nodiscard]] std::string notes() const {
    std::string text = fmt::format("  core: {}{}\n", core_, map_.scope.empty() ? "" : ", in " + map_.scope);
    std::vector<std::string> names;
    bool all_bits = true;
    for (const auto& [port, source] : map_.outputs) {
      const bool whole = source.mask == mask_of(port.bits);
      names.push_back(whole ? std::string(port.name) : fmt::format("{} (bits {:#x})", port.name, source.mask));
      all_bits = all_bits && whole;
    }
    if (!all_bits || !map_.absent_outputs.empty()) text += fmt::format("  compared only: {}\n", fmt::join(names, ", "));
    if (!map_.assumed_inputs.empty())
      text += fmt::format("  not in the trace, so taken as: {}\n", fmt::join(map_.assumed_inputs, ", "));
    const CheckedCycles& cycles = checker_.cycles();
    // The last edge of a trace may have no outputs after it.
    if (const std::uint64_t left_out = cycles.edges - cycles.compared; cycles.first > 0 || left_out > 1) {
      text += fmt::format(
          "  not compared: {} of {}, for which the state or the outputs are unknown; the first compared is {}\n",
          left_out, counted(cycles.edges, "cycle"), cycles.first);
    }
    return text;
  }

  std::string core_;
  PortMap map_;
  Checker checker_;
  std::vector<Difference> differences_;
};

// Compares with each core that the trace may be of, side by side, since a stream can be read only once. A core drops
// out when it differs, and the last to do so is the one that is reported.
class Comparisons {
 public:
  Comparisons(const std::vector<DumpSignal>& signals, TraceOptions options, bool needs_clock)
      : is_search_(!options.other_cores.empty()) {
    std::vector<Configuration> cores = options.other_cores;
    cores.insert(cores.begin(), options.core);
    std::optional<FileError> first_fault;
    for (const Configuration& core : cores) {
      options.core = core;
      try {
        agreeing_.emplace_back(signals, options, needs_clock);
      } catch (const FileError& fault) {
        if (!first_fault) first_fault = fault;
      }
    }
    if (first_fault && agreeing_.empty()) throw FileError(*first_fault);
  }

  // All cores have the same ports.
  [[nodiscard]] const PortMap& map() const { return agreeing_.front().map(); }

  void lose_state() {
    for (Comparison& each : agreeing_) each.lose_state();
  }

  template <class Place>
  void clock(const std::vector<Logic>& values, Place place) {
    for (Comparison& each : agreeing_) each.clock(values, place);
  }

  // Returns whether any core still agrees.
  bool check(const std::vector<Logic>& values) {
    std::list<Comparison> differing;
    for (auto each = agreeing_.begin(); each != agreeing_.end();) {
      const auto checked = each++;
      if (!checked->check(values)) differing.splice(differing.end(), agreeing_, checked);
    }
    if (!agreeing_.empty()) return true;
    differing_ = std::move(differing);
    return false;
  }

  [[nodiscard]] TraceVerdict mismatch(const std::string& place, const std::string& hint = "") const {
    return differing_.front().mismatch(
        place,
        (is_search_ ? "  no configuration matches, and none for longer than this one; see --config\n" : "") + hint);
  }

  [[nodiscard]] TraceVerdict agreement() const {
    TraceVerdict verdict = agreeing_.front().agreement();
    std::vector<std::string> cores;
    cores.reserve(agreeing_.size());
    for (const Comparison& each : agreeing_) cores.push_back(each.core());
    if (is_search_)
      verdict.text +=
          fmt::format("  with no --config, each was tried; the trace matches: {}\n", fmt::join(cores, ", "));
    return verdict;
  }

 private:
  bool is_search_;
  std::list<Comparison> agreeing_;   // a list, as each points into itself
  std::list<Comparison> differing_;  // the last to drop out
};

// A row holds the inputs that an edge takes, and the outputs that followed the edge before.
TraceVerdict compare_rows(IlaReader& reader, const TraceOptions& options) {
  Comparisons comparison(reader.signals(), options, false);
  const auto watch = [&](const auto& pins) {
    for (const auto& pin : pins) {
      if (pin.source.signal != nullptr) reader.watch(*pin.source.signal);
    }
  };
  watch(comparison.map().inputs);
  watch(comparison.map().outputs);

  const auto place = [&] { return fmt::format("sample {}", reader.sample()); };
  while (reader.step()) {
    if (reader.starts_window()) comparison.lose_state();
    if (!comparison.check(reader.values())) return comparison.mismatch("seen in " + place());
    comparison.clock(reader.values(), place);
  }
  return comparison.agreement();
}

std::string edge_at(std::uint64_t time, double timescale) {
  if (timescale == 0) return fmt::format("the edge at #{}", time);
  return fmt::format("the edge at {:.12g} ns", static_cast<double>(time) * timescale * 1e9);
}

// The values of a dump as they were before its latest step. It keeps only those of the core's ports up to date.
class EarlierValues {
 public:
  EarlierValues(const PortMap& map, std::size_t codes)
      : values_(codes), inputs_(codes_of(map.inputs)), outputs_(codes_of(map.outputs)) {}

  void take(const std::vector<Logic>& values) {
    for (const std::size_t code : inputs_) values_[code] = values[code];
    for (const std::size_t code : outputs_) values_[code] = values[code];
  }

  [[nodiscard]] bool has_other_inputs_than(const std::vector<Logic>& values) const {
    return std::any_of(inputs_.begin(), inputs_.end(),
                       [&](std::size_t code) { return values_[code].ones != values[code].ones; });
  }

  [[nodiscard]] const std::vector<Logic>& values() const { return values_; }

 private:
  template <class Pins>
  static std::vector<std::size_t> codes_of(const Pins& pins) {
    std::vector<std::size_t> codes;
    for (const auto& pin : pins) {
      if (pin.source.signal == nullptr) continue;
      for (const DumpSignal::Part& part : pin.source.signal->parts) codes.push_back(part.code);
    }
    return codes;
  }

  std::vector<Logic> values_;
  std::vector<std::size_t> inputs_;
  std::vector<std::size_t> outputs_;
};

// Outputs are read just before the next edge, so that gate delays do not matter.
template <class DumpReader>
TraceVerdict compare_changes(DumpReader& reader, const TraceOptions& options) {
  Comparisons comparison(reader.signals(), options, true);
  EarlierValues earlier(comparison.map(), reader.values().size());
  std::uint64_t edge_time = 0;
  bool inputs_change_on_edge = false;
  const auto place = [&] { return edge_at(edge_time, reader.timescale()); };
  const auto mismatch = [&] {
    if (!inputs_change_on_edge) return comparison.mismatch(place());
    return comparison.mismatch(
        place(),
        fmt::format("  inputs change on the clock edge, which is taken to see their {} values; see --edge-inputs\n",
                    options.new_inputs_on_edge ? "new" : "old"));
  };

  bool low = false;
  bool running = false;
  while (reader.step()) {
    const Logic clock = comparison.map().clock.value(reader.values());
    if (clock.unknown != 0 && running) {  // as after $dumpoff
      if (low && !comparison.check(earlier.values())) return mismatch();
      comparison.lose_state();
    } else if (low && clock.ones != 0) {
      if (!comparison.check(earlier.values())) return mismatch();
      edge_time = reader.time();
      inputs_change_on_edge = inputs_change_on_edge || earlier.has_other_inputs_than(reader.values());
      comparison.clock(options.new_inputs_on_edge ? reader.values() : earlier.values(), place);
    }
    running = clock.unknown == 0;
    low = running && clock.ones == 0;
    earlier.take(reader.values());
  }
  // A simulation that ends on its last rising edge may not have updated the outputs.
  if (low && !comparison.check(earlier.values())) return mismatch();
  return comparison.agreement();
}

}  // namespace

TraceVerdict compare_trace(std::istream& text, const TraceOptions& options) {
  LineReader lines(text);
  try {
    for (std::string_view line; lines.number() < kMostLinesBeforeHeading && lines.next(line);) {
      if (looks_like_vcd(line)) {
        LineStream vcd(lines, line);
        std::istream stream(&vcd);
        VcdReader reader(stream);
        return compare_changes(reader, options);
      }
      if (const std::optional<char> separator = ila_separator(line)) {
        IlaReader reader(lines, line, *separator, options.radix);
        return compare_rows(reader, options);
      }
    }
  } catch (const NotText&) {
    throw FileError("is not text; unpack a compressed VCD, export an .ila file as CSV, and give an FST by its name");
  }
  if (lines.number() == 0) throw FileError("is empty");
  throw FileError("is not a VCD, an FST, or the CSV of an ILA, which has a column \"Sample in Buffer\"");
}

TraceVerdict compare_trace(const std::string& path, const TraceOptions& options) {
  if (is_fst(path)) {
    FstReader reader(path);
    return compare_changes(reader, options);
  }
  std::ifstream text(path, std::ios::binary);
  if (!text) throw FileError(fmt::format("cannot be opened: {}", std::strerror(errno)));
  return compare_trace(text, options);
}

}  // namespace eanupc
