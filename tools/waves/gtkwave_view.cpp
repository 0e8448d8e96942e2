#include "waves/gtkwave_view.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace eanupc {
namespace {

// GTKWave's flags for a row.
enum RowFlag : unsigned {
  kHex = 1U << 1,
  kDecimal = 1U << 2,
  kBinary = 1U << 3,
  kRightJustified = 1U << 5,
  kBlank = 1U << 9,
  kSigned = 1U << 10,
  kAscii = 1U << 11,
  kHidden = 1U << 12,
  kAnalogue = 1U << 16,
  kExtraHeight = 1U << 17,
  kFullScale = 1U << 19,
  kClosed = 1U << 22,
  kGroupStart = 1U << 23,
  kGroupEnd = 1U << 24,
};

enum RowColour { kUsual = 0, kOrange = 2, kYellow = 3 };

using Words = std::vector<std::string_view>;

struct Stage {
  std::string_view name;
  Words shown;     // in the open
  Words prefixes;  // of its ports, which are in a closed group under those
};

// A port goes to the first stage that has its prefix.
const std::vector<Stage>& stages() {
  static const std::vector<Stage> kStages{
      {"Samples", {"scan", "sample_i", "end_of_scan_i"}, {"clk_", "rst_", "sample_", "end_of_", "reverse_", "enable_"}},
      {"Edge timing", {"trace_element_valid_o", "element"}, {"trace_element_"}},
      {"Classifier", {"digit", "set"}, {"trace_pair_", "trace_window_", "trace_character_", "trace_grade_"}},
      {"State machine", {"state", "verdict"}, {"trace_candidate_", "trace_read_", "rejection_"}},
      {"Waveform matcher", {"match"}, {"trace_match_", "busy_"}},
      {"Voter", {"result_valid_o", "result"}, {"trace_vote_", "result_"}},
      {"Drops", {}, {"trace_dropped_", "dropped_"}},
      {"Settings and other ports", {}, {""}}};
  return kStages;
}

bool has_any(std::string_view name, const Words& parts) {
  return std::any_of(parts.begin(), parts.end(), [&](auto part) { return name.find(part) != std::string_view::npos; });
}

const Stage& stage_of(std::string_view port) {
  return *std::find_if(stages().begin(), stages().end(), [&](const Stage& stage) {
    return std::any_of(stage.prefixes.begin(), stage.prefixes.end(),
                       [&](auto start) { return port.rfind(start, 0) == 0; });
  });
}

unsigned radix_of(const WaveSignal& signal) {
  if (signal.kind == WaveSignal::Kind::kText) return kAscii;
  if (has_any(signal.name, {"_gtin_", "_addon_o"})) return kHex;  // BCD
  if (has_any(signal.name, {"_darkness_", "_offset_", "_bend_"})) return kSigned;
  const Words sets_of_bits{"_marks_", "_cues_",      "trace_dropped_", "types_",
                           "addons_", "polarities_", "_prefixes_",     "_layouts_"};
  return signal.bits == 1 || has_any(signal.name, sets_of_bits) ? kBinary : kDecimal;
}

class Rows {
 public:
  explicit Rows(const std::vector<WaveSignal>& signals) : signals_(signals) {}

  // `rows` adds the group's members.
  template <class AddRows>
  void group(std::string_view name, bool closed, AddRows rows) {
    label(name, kGroupStart | (closed ? kClosed : 0U));
    rows();
    label(name, kGroupEnd | (closed ? kClosed | kHidden : 0U));
  }

  // The signal of this name. In `detail` the model's is under it, if the trace has that, and samples are numbers.
  void add(std::string_view name, bool detail) {
    for (const WaveSignal& signal : signals_) {
      const bool is_model = signal.scope == kModelScope;
      if (signal.name != name || (is_model && !detail)) continue;
      const bool analogue = name == "sample_i" && signal.bits > 1 && !detail;
      flags(radix_of(signal) | kRightJustified | (analogue ? kAnalogue | kFullScale : 0U));
      text += fmt::format("[color] {}\n", static_cast<int>(is_model                      ? kOrange
                                                           : signal.scope == kNamesScope ? kYellow
                                                                                         : kUsual));
      if (signal.scope != kCoreScope) text += fmt::format("+{{{}}} ", is_model ? "in the model" : signal.name);
      text += fmt::format("{}.{}\n", signal.scope, signal.reference(""));
      for (int row = 0; analogue && row < 4; ++row) label("", kExtraHeight);
    }
  }

  std::string text;

 private:
  void flags(unsigned bits) { text += fmt::format("@{:x}\n", bits); }
  void label(std::string_view name, unsigned bits) {
    flags(bits | (bits == kExtraHeight ? 0U : kBlank));
    text += fmt::format("-{}\n", name);
  }

  const std::vector<WaveSignal>& signals_;
};

}  // namespace

std::string gtkwave_view(const std::vector<WaveSignal>& signals, const ViewFocus& focus) {
  Rows rows(signals);
  if (!focus.differing.empty()) {
    rows.group("Mismatch", false, [&] {
      rows.add("clk_i", false);
      rows.add("mismatch", false);
      for (const std::string& port : focus.differing) rows.add(port, true);
    });
  }
  for (const Stage& stage : stages()) {
    const auto add_ports = [&] {
      for (const WaveSignal& signal : signals) {
        if (signal.scope == kCoreScope && &stage_of(signal.name) == &stage) rows.add(signal.name, true);
      }
    };
    rows.group(stage.name, stage.shown.empty(), [&] {
      for (const std::string_view name : stage.shown) rows.add(name, false);
      if (stage.shown.empty()) return add_ports();
      rows.group("ports", true, add_ports);
    });
  }

  // At a zoom of -z, GTKWave fits 2^z units of time into 200 pixels.
  constexpr double kWavePixels = 950;
  const double zoom = -std::log2(static_cast<double>(focus.last - focus.first + 1) * 200 / kWavePixels);
  return fmt::format("{}[timestart] {}\n[size] 1400 850\n*{:.3f} {}\n[signals_width] 400\n[sst_expanded] 0\n{}",
                     kViewHeading, focus.first, zoom, focus.marker ? std::to_string(*focus.marker) : "-1", rows.text);
}

}  // namespace eanupc
