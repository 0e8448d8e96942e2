// The ports of eanupc_decoder by name, for whatever learns which it needs only at run time.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "eanupc/decoder.h"

namespace eanupc {

template <class Record>
struct Port {
  std::string_view name;
  int bits;
  std::uint64_t (*get)(const Record&);
  void (*set)(Record&, std::uint64_t value);  // the value must fit in `bits`
};

using InputPort = Port<Decoder::Inputs>;
using OutputPort = Port<Decoder::Outputs>;

// All but clk_i. The outputs are in the order of the pipeline.
std::vector<InputPort> input_ports(const Parameters& parameters);
std::vector<OutputPort> output_ports(const Parameters& parameters);

}  // namespace eanupc
