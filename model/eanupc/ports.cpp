#include "eanupc/ports.h"

#include "eanupc/port_lists.h"

#define EANUPC_PORT(port, bits, field)                                                             \
  ports.push_back({#port, bits, [](const Record& r) { return static_cast<std::uint64_t>(field); }, \
                   [](Record& r, std::uint64_t value) { assign(field, value); }})
#define EANUPC_PAYLOAD_OF(record)

namespace eanupc {
namespace {

template <class Field>
void assign(Field& field, std::uint64_t value) {
  field = static_cast<Field>(value);
}

}  // namespace

std::vector<InputPort> input_ports(const Parameters& parameters) {
  using Record = Decoder::Inputs;
  const Parameters& p = parameters;
  std::vector<InputPort> ports;
  EANUPC_DECODER_INPUTS(r)
  return ports;
}

std::vector<OutputPort> output_ports(const Parameters& parameters) {
  using Record = Decoder::Outputs;
  const Parameters& p = parameters;
  std::vector<OutputPort> ports;
  EANUPC_DECODER_OUTPUTS(r)
  return ports;
}

}  // namespace eanupc
