// The lists of ports, for Verilated modules. The same lists drive, read and compare.
//
// A list calls `visit(name, port, field)` on a Verilated `top`. It passes over the payload of a record
// that is not valid, unless `kAlways` is set, as it is for the ports that are always defined.
#pragma once

#include "eanupc/decoder.h"
#include "eanupc/format/formatter.h"
#include "eanupc/port_lists.h"

#define EANUPC_PIN(port, field) visit(#port, top.port, field)
#define EANUPC_PORT(port, bits, field) EANUPC_PIN(port, field)
#define EANUPC_PAYLOAD_OF(record) if (kAlways || (record).valid)

namespace eanupc {

struct DecoderPorts {
  using Model = Decoder;
  static constexpr bool kAlways = true;

  template <class Top, class Visit>
  static void inputs(Top& top, const Decoder::Inputs& in, Visit visit) {
    EANUPC_DECODER_INPUTS(in)
  }

  template <class Top, class Outputs, class Visit>
  static void outputs(const Top& top, Outputs& out, Visit visit) {
    EANUPC_DECODER_OUTPUTS(out)
  }
};

struct FormatterPorts {
  using Model = Formatter;

  template <class Top, class Visit>
  static void inputs(Top& top, const Formatter::Inputs& in, Visit visit) {
    EANUPC_PIN(rst_i, in.reset);
    EANUPC_FORMAT_FIELDS(EANUPC_FIELD_PORT, , _i, in.format)
    EANUPC_PIN(result_valid_i, in.result.valid);
    EANUPC_PIN(result_no_read_i, in.result.no_read);
    EANUPC_PIN(result_type_i, in.result.type);
    EANUPC_PIN(result_gtin_i, in.result.gtin);
    EANUPC_PIN(result_addon_length_i, in.result.addon_length);
    EANUPC_PIN(result_addon_i, in.result.addon);
    EANUPC_PIN(byte_ready_i, in.byte_ready);
  }

  template <class Top, class Outputs, class Visit>
  static void outputs(const Top& top, Outputs& out, Visit visit) {
    EANUPC_PIN(result_ready_o, out.result_ready);
    EANUPC_PIN(byte_valid_o, out.byte_valid);
    EANUPC_PIN(byte_o, out.byte);
    EANUPC_PIN(byte_last_o, out.byte_last);
  }
};

}  // namespace eanupc
