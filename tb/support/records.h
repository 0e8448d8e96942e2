// Drives and compares the fields of a record, where a Verilated stage has it as one vector.
#pragma once

#include "eanupc/field_lists.h"
#include "harness/ports.h"

// These go into a list of field_lists.h, as in EANUPC_READ_FIELDS(EANUPC_PUT_FIELD, top.read_i, read).
#define EANUPC_PUT_FIELD(name, member, lowest_bit, bits, vector, record) \
  put_bits(vector, lowest_bit, bits, static_cast<std::uint64_t>((record).member));
#define EANUPC_GET_FIELD(name, member, lowest_bit, bits, vector, record) \
  (record).member = static_cast<decltype((record).member)>(bits_of(vector, lowest_bit, bits));

// A record with its valid, in a list of ports such as those of harness/ports.h.
#define EANUPC_RECORD_IN(FIELDS, port, record) \
  EANUPC_PIN(port##_valid_i, (record).valid);  \
  EANUPC_PAYLOAD_OF(record) { FIELDS(EANUPC_PUT_FIELD, top.port##_i, record) }
#define EANUPC_SETTINGS_IN(settings) EANUPC_SETTINGS_FIELDS(EANUPC_PUT_FIELD, top.settings_i, settings)
