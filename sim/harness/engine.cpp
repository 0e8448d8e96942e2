#include "harness/engine.h"

#include "Vformatter.h"
#include "Vimager.h"
#include "harness/lockstep.h"
#include "harness/ports.h"
#include "verilated_configurations.h"

namespace eanupc {
namespace {

template <class Top, class Ports>
std::unique_ptr<Engine<typename Ports::Model>> make(EngineKind kind, typename Ports::Model model, std::uint64_t seed) {
  using Model = typename Ports::Model;
  if (kind == EngineKind::kModel) return std::make_unique<EngineOf<Model, Model>>(std::move(model));
  if (kind == EngineKind::kRtl) return std::make_unique<EngineOf<Model, Rtl<Top, Ports>>>(seed);
  return std::make_unique<EngineOf<Model, Lockstep<Top, Ports>>>(std::move(model), seed);
}

}  // namespace

std::unique_ptr<Engine<Decoder>> make_decoder(EngineKind kind, const Configuration& configuration, std::uint64_t seed) {
  const Decoder model(configuration.parameters);
#define EANUPC_TRY(text, Top) \
  if (configuration.name == (text)) return make<Top, DecoderPorts>(kind, model, seed);
  EANUPC_VERILATED_CONFIGURATIONS(EANUPC_TRY)
#undef EANUPC_TRY
  throw std::invalid_argument("no RTL was built for the configuration " + std::string(configuration.name));
}

std::unique_ptr<Engine<Formatter>> make_formatter(EngineKind kind) {
  return make<Vformatter, FormatterPorts>(kind, {}, 1);
}

std::unique_ptr<Engine<Imager>> make_imager(EngineKind kind, std::uint64_t seed) {
  return make<Vimager, ImagerPorts>(kind, Imager(kLargestImager), seed);
}

std::vector<std::string> transmit(Engine<Formatter>& formatter, const Result& result, const Format& format) {
  constexpr int kMostClocks = 256;
  const Formatter::Inputs in{false, format, result, true};
  std::vector<std::string> messages;
  std::string message;
  for (int clock = 0; clock < kMostClocks; ++clock) {
    const Formatter::Outputs out = formatter.tick(in);
    if (out.byte_valid) message += static_cast<char>(out.byte);
    if (out.byte_last) messages.push_back(std::exchange(message, {}));
    if (out.result_ready) {
      formatter.tick(in);  // the clock on which the result is taken
      return messages;
    }
  }
  throw std::logic_error("the formatter did not accept a result");
}

}  // namespace eanupc
