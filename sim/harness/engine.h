// The core as the program sees it: the model, the RTL, or both in lockstep.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "eanupc/decoder.h"
#include "eanupc/format/formatter.h"
#include "eanupc/imager.h"

namespace eanupc {

enum class EngineKind { kModel, kRtl, kBoth };

template <class Model>
class Engine {
 public:
  virtual ~Engine() = default;
  // One clock. In lockstep this throws Mismatch.
  virtual const typename Model::Outputs& tick(const typename Model::Inputs& in) = 0;
  // For the models' short cuts, such as Decoder::skip(). There is none if RTL runs, or something watches each clock.
  virtual Model* unwatched_model() { return nullptr; }
};

// Makes an Engine of anything with the model's tick() and out().
template <class Model, class Device>
class EngineOf final : public Engine<Model> {
 public:
  template <class... Arguments>
  explicit EngineOf(Arguments&&... arguments) : device_(std::forward<Arguments>(arguments)...) {}

  const typename Model::Outputs& tick(const typename Model::Inputs& in) override {
    device_.tick(in);
    return device_.out();
  }
  Model* unwatched_model() override {
    if constexpr (std::is_same_v<Device, Model>) return &device_;
    return nullptr;
  }

 private:
  Device device_;
};

// `seed` chooses the RTL's state before its reset.
std::unique_ptr<Engine<Decoder>> make_decoder(EngineKind kind, const Configuration& configuration, std::uint64_t seed);
std::unique_ptr<Engine<Formatter>> make_formatter(EngineKind kind);

// The program's imager takes frames of any size. A smaller one gives the same for the frames that it takes.
inline constexpr ImagerParameters kLargestImager{kMostFrameSide, kMostFrameSide};
std::unique_ptr<Engine<Imager>> make_imager(EngineKind kind, std::uint64_t seed);

using DecoderFactory = std::function<decltype(make_decoder)>;

// Clocks a result through a formatter, and returns its messages.
std::vector<std::string> transmit(Engine<Formatter>& formatter, const Result& result, const Format& format);

}  // namespace eanupc
