#include "capi/core.h"

#include <limits>
#include <stdexcept>
#include <string>

namespace eanupc::capi {
namespace {

bool fits(std::uint64_t value, int bits) { return bits >= 64 || value >> bits == 0; }

}  // namespace

Core::Core(const Parameters& parameters)
    : parameters_(parameters),
      decoder_(parameters),
      inputs_(input_ports(parameters)),
      outputs_(output_ports(parameters)) {
  for (int port = 0; port < port_count(); ++port) handles_[name(port)] = port;
}

int Core::find(std::string_view name) const {
  const auto found = handles_.find(name);
  if (found != handles_.end()) return found->second;
  if (name == "clk_i") throw std::invalid_argument("clk_i has no handle; each call of eanupc_tick is a rising edge");
  throw std::invalid_argument("there is no port named " + std::string(name));
}

bool Core::is_input(int port) const {
  if (port < 0 || port >= port_count()) throw std::invalid_argument("no port has the handle " + std::to_string(port));
  return port < static_cast<int>(inputs_.size());
}

std::string_view Core::name(int port) const { return is_input(port) ? inputs_[port].name : output(port).name; }

int Core::bits(int port) const { return is_input(port) ? inputs_[port].bits : output(port).bits; }

std::uint64_t Core::get(int port) const {
  return is_input(port) ? inputs_[port].get(in_) : output(port).get(decoder_.out());
}

void Core::set(int port, std::uint64_t value) {
  if (!is_input(port)) throw std::invalid_argument(std::string(name(port)) + " is an output, and cannot be set");
  if (!fits(value, bits(port))) {
    throw std::invalid_argument(std::to_string(value) + " does not fit in the " + std::to_string(bits(port)) +
                                "-bit port " + std::string(name(port)));
  }
  inputs_[port].set(in_, value);
}

void Core::feed(const Level* levels, std::size_t count, const Sample& marks, std::deque<Result>& results) {
  if (count == 0 && marks.end_of_scan) throw std::invalid_argument("an end needs a sample to carry its mark");
  for (std::size_t index = 0; index < count; ++index) {
    if (fits(levels[index], parameters_.sample_bits)) continue;
    throw std::invalid_argument("sample " + std::to_string(index) + " is " + std::to_string(levels[index]) +
                                ", and SAMPLE_BITS is " + std::to_string(parameters_.sample_bits));
  }

  Decoder::Inputs in;
  in.settings = in_.settings;
  const auto clock = [&](const Sample& sample) {
    if (decoder_.out().result.valid) results.push_back(decoder_.out().result);
    in.sample = sample;
    decoder_.tick(in);
  };
  const auto settle = [&] {
    settle_with([&] {
      decoder_.skip(std::numeric_limits<int>::max());
      clock({});
      return decoder_.out().result.valid || decoder_.out().busy;
    });
  };
  for (std::size_t index = 0; index < count; ++index) {
    const bool works_in_bursts = parameters_.matching || parameters_.queues_samples();
    if (works_in_bursts && index > 0 && index % Decoder::kBurstSamples == 0) settle();
    const bool last = index + 1 == count;
    clock({true, levels[index], last && marks.end_of_scan, last && marks.end_of_presentation, marks.reverse_sweep,
           in_.sample.enable});
    for (int idle = 1; idle < parameters_.min_sample_clocks; ++idle) clock({});
  }
  settle();
}

}  // namespace eanupc::capi
