#pragma once

#include <cstdint>
#include <deque>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "eanupc/ports.h"

namespace eanupc::capi {

// The model with its inputs held, and its ports by handle: first the inputs, then the outputs.
// What is refused throws std::invalid_argument.
class Core {
 public:
  explicit Core(const Parameters& parameters);

  [[nodiscard]] const Parameters& parameters() const { return parameters_; }

  [[nodiscard]] int port_count() const { return static_cast<int>(inputs_.size() + outputs_.size()); }
  [[nodiscard]] int find(std::string_view name) const;
  [[nodiscard]] bool is_input(int port) const;
  [[nodiscard]] std::string_view name(int port) const;
  [[nodiscard]] int bits(int port) const;
  [[nodiscard]] std::uint64_t get(int port) const;
  void set(int port, std::uint64_t value);
  void tick() { decoder_.tick(in_); }

  // `marks` has the marks of the last sample, and the direction of them all.
  void feed(const Level* levels, std::size_t count, const Sample& marks, std::deque<Result>& results);

 private:
  [[nodiscard]] const OutputPort& output(int port) const { return outputs_[port - inputs_.size()]; }

  Parameters parameters_;
  Decoder decoder_;
  Decoder::Inputs in_;
  std::vector<InputPort> inputs_;
  std::vector<OutputPort> outputs_;
  std::unordered_map<std::string_view, int> handles_;
};

}  // namespace eanupc::capi
