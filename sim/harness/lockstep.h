// Verilated modules behind the model's interface, alone or in lockstep with the model.
#pragma once

#include <memory>
#include <mutex>
#include <type_traits>
#include <utility>
#include <vector>

#include "harness/instance.h"
#include "harness/mismatch.h"

namespace eanupc {

// A Verilated module that starts from a random state, and is reset for one clock.
template <class Top, class Ports>
class Pins {
 public:
  using Inputs = typename Ports::Model::Inputs;

  explicit Pins(std::uint64_t seed) {
    const std::scoped_lock lock(verilator_seeding);
    top_ = in_any_state<Top>(seed);
    Inputs reset{};
    reset.reset = true;
    clock(reset);
  }

  void clock(const Inputs& in) {
    Ports::inputs(*top_, in, [](const char*, auto& port, auto field) {
      port = static_cast<std::remove_reference_t<decltype(port)>>(field);
    });
    run_clocks(*top_);
  }

  [[nodiscard]] const Top& top() const { return *top_; }

 private:
  std::shared_ptr<Top> top_;
};

template <class Top, class Ports>
class Rtl {
 public:
  using Inputs = typename Ports::Model::Inputs;
  using Outputs = typename Ports::Model::Outputs;

  explicit Rtl(std::uint64_t seed) : pins_(seed) {}

  void tick(const Inputs& in) {
    pins_.clock(in);
    Ports::outputs(pins_.top(), out_, [](const char*, auto port, auto& field) {
      field = static_cast<std::remove_reference_t<decltype(field)>>(port);
    });
  }
  [[nodiscard]] const Outputs& out() const { return out_; }
  [[nodiscard]] const Top& top() const { return pins_.top(); }

 private:
  Pins<Top, Ports> pins_;
  Outputs out_;
};

// Compares every port after every clock, and throws Mismatch if one differs. It may be clocked on after that.
template <class Top, class Ports, class Model = typename Ports::Model>
class Lockstep {
 public:
  using Inputs = typename Ports::Model::Inputs;
  using Outputs = typename Ports::Model::Outputs;

  Lockstep(Model model, std::uint64_t seed) : pins_(seed), model_(std::move(model)) { compare(); }

  void tick(const Inputs& in) {
    pins_.clock(in);
    model_.tick(in);
    ++cycle_;
    compare();
  }
  [[nodiscard]] const Outputs& out() const { return model_.out(); }

 private:
  void compare() const {
    Ports::outputs(pins_.top(), model_.out(), [this](const char*, std::uint64_t port, auto field) {
      if (port != static_cast<std::uint64_t>(field)) report();
    });
  }
  [[noreturn]] void report() const {
    std::vector<Mismatch::Port> ports;
    Ports::outputs(pins_.top(), model_.out(), [&](const char* name, std::uint64_t port, auto field) {
      ports.push_back({name, port, static_cast<std::uint64_t>(field)});
    });
    throw Mismatch(cycle_, std::move(ports));
  }

  Pins<Top, Ports> pins_;
  Model model_;
  std::uint64_t cycle_ = 0;
};

}  // namespace eanupc
