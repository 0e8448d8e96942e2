// Makes Verilated modules, each with a context of its own, and clocks them.
#pragma once

#include <verilated.h>

#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace eanupc {

// The build is that of `make coverage`.
bool measures_coverage();

// For coverage, a module starts from zeros, so that only its stimulus toggles it, and leaves its counts in a file.
void seed_context(VerilatedContext& context, std::uint64_t seed);
void save_coverage(VerilatedContext& context);

// A new seed restarts Verilator's random numbers on every thread, so only one module at a time may draw its state.
inline std::recursive_mutex verilator_seeding;

template <class Top>
std::shared_ptr<Top> in_random_state(std::uint64_t seed) {
  struct Instance {
    ~Instance() {
      // A module with assertions takes their scopes out of the thread's context, which may be another's and gone.
      Verilated::threadContextp(&context);
      save_coverage(context);
    }
    VerilatedContext context;
    std::optional<Top> top;
  };
  const std::scoped_lock lock(verilator_seeding);
  const auto instance = std::make_shared<Instance>();
  seed_context(instance->context, seed);
  return {instance, &instance->top.emplace(&instance->context)};
}

// For a caller that resets it. Setting up the counts of coverage takes longer than most tests, so then an idle one
// serves.
template <class Top>
std::shared_ptr<Top> in_any_state(std::uint64_t seed) {
  if (!measures_coverage()) return in_random_state<Top>(seed);
  static std::vector<std::shared_ptr<Top>> made;
  const std::scoped_lock lock(verilator_seeding);
  for (const std::shared_ptr<Top>& top : made) {
    if (top.use_count() == 1) return top;
  }
  return made.emplace_back(in_random_state<Top>(seed));
}

// Each clock ends just after its rising edge.
template <class Top>
void run_clocks(Top& top, int clocks = 1) {
  for (int edge = 0; edge < 2 * clocks; ++edge) {
    top.clk_i = edge % 2;
    top.eval();
  }
}

}  // namespace eanupc
