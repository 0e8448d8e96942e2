#pragma once

#include <functional>
#include <utility>

#include "harness/engine.h"

namespace eanupc {

// An engine that shows each clock of another to a watcher: the inputs at the edge, and the outputs after it.
class Tap final : public Engine<Decoder> {
 public:
  using Watcher = std::function<void(const Decoder::Inputs&, const Decoder::Outputs&)>;

  Tap(Engine<Decoder>& engine, Watcher watcher) : engine_(engine), watcher_(std::move(watcher)) {}

  const Decoder::Outputs& tick(const Decoder::Inputs& in) override {
    const Decoder::Outputs& out = engine_.tick(in);
    watcher_(in, out);
    return out;
  }

 private:
  Engine<Decoder>& engine_;
  Watcher watcher_;
};

}  // namespace eanupc
