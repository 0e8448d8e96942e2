#include "waves/wave_recorder.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>

#include "common/draft.h"
#include "common/file_error.h"
#include "common/shell_quoting.h"
#include "waves/narrator.h"

namespace eanupc {
namespace {

constexpr std::uint64_t kPeriod = 10;

struct NamedText {
  const char* name;
  int characters;
  std::string Narrator::*text;
};
constexpr std::array<NamedText, 7> kTexts{{{"element", 14, &Narrator::element},
                                           {"digit", 1, &Narrator::digit},
                                           {"set", 3, &Narrator::set},
                                           {"state", 15, &Narrator::state},
                                           {"verdict", 27, &Narrator::verdict},
                                           {"match", 16, &Narrator::match},
                                           {"result", 27, &Narrator::result}}};

Decoder::Inputs reset_inputs() {
  Decoder::Inputs in;
  in.reset = true;
  return in;
}

// Returns the view's path. One that the user has saved is kept.
std::string write_view(const std::string& trace, const std::string& view) {
  std::string path = std::filesystem::path(trace).replace_extension(".gtkw").string();
  if (path == trace) path += ".gtkw";
  std::string heading;
  std::error_code ignored;
  if (std::filesystem::is_regular_file(path, ignored) && std::getline(std::ifstream(path), heading) &&
      heading + '\n' != kViewHeading) {
    return shell_quoted(path) + "  # the view that you saved";
  }
  try {
    replace_file(path, view);
  } catch (const FileError& error) {
    throw FileError(fmt::format("the view {} {}", path, error.what()));
  }
  return shell_quoted(path);
}

// Goes on through mismatches, with the model's outputs, and throws the first again after `last_cycle`.
class MismatchTap final : public Engine<Decoder> {
 public:
  MismatchTap(std::unique_ptr<Engine<Decoder>> engine, const Parameters& parameters, WaveRecorder& recorder,
              const Mismatch& expected, std::uint64_t last_cycle)
      : engine_(std::move(engine)),
        outputs_(output_ports(parameters)),
        recorder_(recorder),
        expected_(expected),
        cycles_left_(last_cycle) {}

  const Decoder::Outputs& tick(const Decoder::Inputs& in) override {
    if (cycles_left_-- == 0) throw Mismatch(expected_);
    try {
      out_ = engine_->tick(in);
      recorder_.add(in, out_);
    } catch (const Mismatch& mismatch) {
      recorder_.add(in, mismatch);
      for (std::size_t port = 0; port < outputs_.size(); ++port)
        outputs_[port].set(out_, mismatch.ports().at(port).model);
    }
    return out_;
  }

 private:
  std::unique_ptr<Engine<Decoder>> engine_;
  std::vector<OutputPort> outputs_;
  WaveRecorder& recorder_;
  const Mismatch& expected_;
  std::uint64_t cycles_left_;
  Decoder::Outputs out_;
};

}  // namespace

WaveRecorder::WaveRecorder(const std::vector<WaveFile>& files, const Parameters& parameters, bool with_model,
                           std::uint64_t first_cycle)
    : files_(files),
      inputs_(input_ports(parameters)),
      outputs_(output_ports(parameters)),
      with_model_(with_model),
      first_cycle_(first_cycle),
      narrator_(std::make_unique<Narrator>(parameters)) {
  using Kind = WaveSignal::Kind;
  const auto declare = [&](std::string_view scope, std::string_view name, int bits, Kind kind) {
    signals_.push_back({std::string(scope), std::string(name), bits, kind});
  };
  // add() goes through them in this order.
  declare(kCoreScope, "clk_i", 1, Kind::kInput);
  for (const InputPort& port : inputs_) declare(kCoreScope, port.name, port.bits, Kind::kInput);
  for (const OutputPort& port : outputs_) declare(kCoreScope, port.name, port.bits, Kind::kOutput);
  if (with_model) {
    for (const OutputPort& port : outputs_) declare(kModelScope, port.name, port.bits, Kind::kOutput);
    declare(kNamesScope, "mismatch", 1, Kind::kNumber);
  }
  declare(kNamesScope, "scan", 32, Kind::kNumber);
  for (const NamedText& text : kTexts) declare(kNamesScope, text.name, 8 * text.characters, Kind::kText);

  values_.resize(signals_.size());
  texts_.resize(signals_.size());
  for (const WaveFile& file : files) writers_.push_back(open_wave_writer(file, signals_));
}

WaveRecorder::~WaveRecorder() = default;

void WaveRecorder::add_reset() { add(reset_inputs(), Decoder::Outputs()); }

void WaveRecorder::add(const Decoder::Inputs& in, const Mismatch& mismatch) {
  constexpr std::uint64_t kCyclesBefore = 12;
  Decoder::Outputs core;
  Decoder::Outputs model;
  ViewFocus focus{kPeriod * (cycle_ - std::min(cycle_, kCyclesBefore)), 0, kPeriod * cycle_ + kPeriod / 2, {}};
  focus.last = focus.first + 2 * kCyclesBefore * kPeriod;
  for (std::size_t index = 0; index < outputs_.size(); ++index) {
    const Mismatch::Port& port = mismatch.ports().at(index);
    outputs_[index].set(core, port.rtl);
    outputs_[index].set(model, port.model);
    if (port.rtl != port.model) focus.differing.emplace_back(port.name);
  }
  if (!has_mismatch()) focus_ = focus;
  differs_ = true;
  add(in, core, model);
  differs_ = false;
}

void WaveRecorder::add(const Decoder::Inputs& in, const Decoder::Outputs& core, const Decoder::Outputs& model) {
  narrator_->follow(core);
  follow_focus(core);
  if (cycle_ >= first_cycle_) {
    std::size_t signal = 0;
    advance(kPeriod * cycle_);
    set(signal++, 0);
    for (const InputPort& port : inputs_) set(signal++, port.get(in));
    for (std::size_t rest = signal; cycle_ == first_cycle_ && rest < signals_.size(); ++rest) {
      digits_.assign(signals_[rest].bits, 'x');
      write(rest);
    }

    advance(kPeriod * cycle_ + kPeriod / 2);
    set(0, 1);
    for (const OutputPort& port : outputs_) set(signal++, port.get(core));
    if (with_model_) {
      for (const OutputPort& port : outputs_) set(signal++, port.get(model));
      set(signal++, differs_ ? 1 : 0);
    }
    set(signal++, scan_);
    for (const NamedText& text : kTexts) set(signal++, *narrator_.*text.text);
  }
  if (in.sample.valid && in.sample.end_of_scan && !in.sample.end_of_presentation) ++scan_;
  ++cycle_;
}

// The view opens on the first candidate, with room for its verdict.
void WaveRecorder::follow_focus(const Decoder::Outputs& out) {
  constexpr std::size_t kElementsInSymbol = 96;  // with an add-on
  constexpr std::uint64_t kMargin = 100;
  if (focus_) return;
  if (out.edges.element.valid) element_cycles_.push_back(cycle_);
  if (element_cycles_.size() > kElementsInSymbol) element_cycles_.pop_front();
  if (!out.candidate.valid || element_cycles_.empty()) return;
  const std::uint64_t first = element_cycles_.front() - std::min(element_cycles_.front(), kMargin);
  focus_ = {kPeriod * first, kPeriod * (cycle_ + kMargin + (cycle_ - first) / 3), std::nullopt, {}};
}

void WaveRecorder::advance(std::uint64_t time) {
  for (const auto& writer : writers_) writer->advance(time);
}

void WaveRecorder::set(std::size_t signal, std::uint64_t value) {
  if (values_[signal] == value) return;
  values_[signal] = value;
  digits_.clear();
  for (int bit = signals_[signal].bits; bit-- > 0;) digits_ += static_cast<char>('0' + (value >> bit & 1));
  write(signal);
}

void WaveRecorder::set(std::size_t signal, const std::string& text) {
  if (texts_[signal] == text) return;
  texts_[signal] = text;
  digits_.clear();
  for (std::size_t bit = 0; bit < static_cast<std::size_t>(signals_[signal].bits); ++bit) {
    const char character = bit / 8 < text.size() ? text[bit / 8] : ' ';
    digits_ += static_cast<char>('0' + (character >> (7 - bit % 8) & 1));
  }
  write(signal);
}

void WaveRecorder::write(std::size_t signal) {
  for (const auto& writer : writers_) writer->change(signal, digits_);
}

std::string WaveRecorder::finish() {
  constexpr std::uint64_t kMostCyclesInView = 4000;
  advance(kPeriod * cycle_);
  set(0, 0);
  for (const auto& writer : writers_) writer->finish();

  const ViewFocus start{kPeriod * first_cycle_, kPeriod * std::min(cycle_, first_cycle_ + kMostCyclesInView), {}, {}};
  const std::string view = gtkwave_view(signals_, focus_.value_or(start));
  std::string command;
  for (const WaveFile& file : files_) {
    const std::string view_words = write_view(file.path, view);
    if (command.empty()) command = fmt::format("gtkwave {} {}", shell_quoted(file.path), view_words);
  }
  return command;
}

std::string trace_mismatch(const Mismatch& mismatch, const Simulation& simulation, const DecoderFactory& make,
                           const std::vector<WaveFile>& files) {
  constexpr std::uint64_t kCyclesBefore = 100'000;
  constexpr std::uint64_t kCyclesAfter = 200;  // enough for a difference in the first stage to reach the last
  const std::vector<WaveFile> usual{{"eanupc-mismatch.fst", WaveFormat::kFst}};
  const std::uint64_t cycle = mismatch.cycle();
  std::optional<WaveRecorder> recorder;
  const auto make_tapped = [&](EngineKind kind, const Configuration& config, std::uint64_t seed) {
    WaveRecorder& waves = recorder.emplace(files.empty() ? usual : files, config.parameters, true,
                                           files.empty() ? cycle - std::min(cycle, kCyclesBefore) : 0);
    std::unique_ptr<Engine<Decoder>> engine;
    try {
      engine = make(kind, config, seed);
    } catch (const Mismatch& at_reset) {
      waves.add(reset_inputs(), at_reset);
      throw;
    }
    waves.add_reset();
    return std::make_unique<MismatchTap>(std::move(engine), config.parameters, waves, mismatch, cycle + kCyclesAfter);
  };
  try {
    try {
      simulation(make_tapped);
    } catch (const Mismatch&) {  // that is how the tap ends the simulation
    }
    if (!recorder || !recorder->has_mismatch()) return "there is no trace, as a second run had no mismatch";
    return "to see it: " + recorder->finish();
  } catch (const FileError& error) {
    return error.what();
  }
}

}  // namespace eanupc
