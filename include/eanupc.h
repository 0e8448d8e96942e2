// The C API of the cycle model of eanupc_decoder. Link with -leanupc. docs/bindings.md has examples.
//
// A function that fails gives -1 or NULL, and eanupc_error() says why. A call that is refused changes nothing.
// Models share nothing, so each may have a thread of its own.
#ifndef EANUPC_H
#define EANUPC_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct eanupc_model;

// The release, such as "1.2.3".
const char* eanupc_version(void);

// The cause of this thread's latest failure. It lasts until the next.
const char* eanupc_error(void);

// `config` is as the RTL's CONFIG. `parameters` overrides some of its values, as in "SAMPLE_BITS=8 JOINING=0", or is
// NULL. The model starts as if just reset, with the usual settings, and with enable_i and result_ready_i high.
struct eanupc_model* eanupc_create(const char* config, const char* parameters);
void eanupc_destroy(struct eanupc_model* model);

// The value of a parameter, such as "SAMPLE_BITS".
int eanupc_parameter(const struct eanupc_model* model, const char* name);

// ---- Clock by clock

// Every port but clk_i has a handle, from 0 to one less than the count. Handles may change between releases.
int eanupc_port_count(const struct eanupc_model* model);
int eanupc_find_port(const struct eanupc_model* model, const char* name);
const char* eanupc_port_name(const struct eanupc_model* model, int port);
int eanupc_port_bits(const struct eanupc_model* model, int port);
int eanupc_port_is_input(const struct eanupc_model* model, int port);

// These give 0. An input holds its value until it is set again, and any port can be read.
int eanupc_set(struct eanupc_model* model, int port, uint64_t value);
int eanupc_get(const struct eanupc_model* model, int port, uint64_t* value);
int eanupc_set_by_name(struct eanupc_model* model, const char* name, uint64_t value);
int eanupc_get_by_name(const struct eanupc_model* model, const char* name, uint64_t* value);

// One rising edge of clk_i. Gives 0.
int eanupc_tick(struct eanupc_model* model);

// ---- Scan by scan

enum eanupc_mark {
  EANUPC_END_OF_SCAN = 1,          // on the last sample
  EANUPC_END_OF_PRESENTATION = 2,  // on the last sample; it also ends the scan
  EANUPC_REVERSE_SWEEP = 4,        // on every sample
};

// Gives the core samples as fast as it takes them, lets it settle, and keeps every result for eanupc_take(). Of the
// inputs that were set, it uses the settings and enable_i. `marks` is a sum of eanupc_mark. Gives 0.
int eanupc_feed(struct eanupc_model* model, const uint16_t* samples, size_t count, unsigned marks);

// Later releases may add fields at the end. docs/ports.md describes the numbers.
struct eanupc_result {
  int no_read;                // if 1, the strings are empty
  const char* type;           // "EAN-13", "UPC-A", "EAN-8" or "UPC-E"
  const char* gtin;           // 13 digits, or 8 for EAN-8
  const char* addon;          // 0, 2 or 5 digits
  const char* message;        // as eanupc_formatter sends it
  const char* addon_message;  // empty, unless EANUPC_SEPARATE_ADDON makes a second message
  int reads;
  int reverse;
  int scan;
  int position;
  int module_size;
  int margin;
  int source;
};

// Gives 1 and points `*result` at the oldest result that was kept, or gives 0 if there is none. The result belongs to
// the model, and lasts until the next is taken.
int eanupc_take(struct eanupc_model* model, const struct eanupc_result** result);

// The settings of eanupc_formatter. With none, messages are those of ISO/IEC 15420, annex B.
enum eanupc_format {
  EANUPC_NO_IDENTIFIER = 1,
  EANUPC_NO_CHECK_DIGIT = 2,
  EANUPC_UPCA_12 = 4,
  EANUPC_UPCE_SHORT = 8,
  EANUPC_EAN8_PADDED = 16,
  EANUPC_SEPARATE_ADDON = 32,
  EANUPC_END_WITH_CR = 64,
  EANUPC_END_WITH_LF = 128,
};

// For the results that are taken from now on. `format` is a sum of eanupc_format. Gives 0.
int eanupc_set_format(struct eanupc_model* model, unsigned format);

#ifdef __cplusplus
}
#endif

#endif
