// Carries the model's records to and from anything whose members are named as the pins of eanupc_decoder.
#pragma once

#include <cstdint>
#include <type_traits>

#include "eanupc/decoder.h"
#include "eanupc/port_lists.h"

namespace eanupc::systemc {

// These call `visit(pin, field, bits)`.
#define EANUPC_PORT(port, bits, field) visit(pins.port, field, bits)
#define EANUPC_PAYLOAD_OF(record)

template <class Pins, class Inputs, class Visit>
void visit_inputs(Pins& pins, Inputs& in, const Parameters& p, Visit visit) {
  EANUPC_DECODER_INPUTS(in)
}

template <class Pins, class Outputs, class Visit>
void visit_outputs(Pins& pins, Outputs& out, const Parameters& p, Visit visit) {
  EANUPC_DECODER_OUTPUTS(out)
}

#undef EANUPC_PORT
#undef EANUPC_PAYLOAD_OF

// A pin's type may be wider than its port. The RTL does not see the bits above.
inline constexpr auto kReadPin = [](const auto& pin, auto& field, int bits) {
  const std::uint64_t mask = ~std::uint64_t{0} >> (64 - bits);
  field = static_cast<std::remove_reference_t<decltype(field)>>(static_cast<std::uint64_t>(pin.read()) & mask);
};

inline constexpr auto kWritePin = [](auto& pin, auto field, int /*bits*/) {
  pin.write(static_cast<std::decay_t<decltype(pin.read())>>(field));
};

}  // namespace eanupc::systemc
