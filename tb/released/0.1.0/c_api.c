// A program written against the C API of 0.1.0. A declaration that differs from today's header stops the compiler.
// c_api_test.c holds what the functions do, and the layout of eanupc_result.
#include <eanupc.h>
#include <stdio.h>

// NOLINTBEGIN(readability-redundant-declaration)
const char* eanupc_version(void);
const char* eanupc_error(void);
struct eanupc_model* eanupc_create(const char* config, const char* parameters);
void eanupc_destroy(struct eanupc_model* model);
int eanupc_parameter(const struct eanupc_model* model, const char* name);
int eanupc_port_count(const struct eanupc_model* model);
int eanupc_find_port(const struct eanupc_model* model, const char* name);
const char* eanupc_port_name(const struct eanupc_model* model, int port);
int eanupc_port_bits(const struct eanupc_model* model, int port);
int eanupc_port_is_input(const struct eanupc_model* model, int port);
int eanupc_set(struct eanupc_model* model, int port, uint64_t value);
int eanupc_get(const struct eanupc_model* model, int port, uint64_t* value);
int eanupc_set_by_name(struct eanupc_model* model, const char* name, uint64_t value);
int eanupc_get_by_name(const struct eanupc_model* model, const char* name, uint64_t* value);
int eanupc_tick(struct eanupc_model* model);
int eanupc_feed(struct eanupc_model* model, const uint16_t* samples, size_t count, unsigned marks);
int eanupc_take(struct eanupc_model* model, const struct eanupc_result** result);
int eanupc_set_format(struct eanupc_model* model, unsigned format);
// NOLINTEND(readability-redundant-declaration)

#define CONSTANT(name) printf("%s %d\n", #name, name)

static void print_parameters(const char* config) {
  const char* names[] = {"SAMPLE_BITS", "WIDTH_BITS", "GRADING", "VOTE_SLOTS", "QUEUE_DEPTH", "JOINING", "MATCHING"};
  struct eanupc_model* model = eanupc_create(config, NULL);
  printf("%s:", config);
  for (size_t i = 0; i < sizeof names / sizeof *names; ++i)
    printf(" %s=%d", names[i], eanupc_parameter(model, names[i]));
  puts("");
  eanupc_destroy(model);
}

static void print_ports(void) {
  struct eanupc_model* model = eanupc_create("full", NULL);
  for (int port = 0; port < eanupc_port_count(model); ++port) {
    uint64_t value = 0;
    eanupc_get(model, port, &value);
    printf("%s %s, %d bits, starts at %lu\n", eanupc_port_is_input(model, port) ? "input" : "output",
           eanupc_port_name(model, port), eanupc_port_bits(model, port), (unsigned long)value);
  }
  eanupc_destroy(model);
}

int main(void) {
  CONSTANT(EANUPC_END_OF_SCAN);
  CONSTANT(EANUPC_END_OF_PRESENTATION);
  CONSTANT(EANUPC_REVERSE_SWEEP);
  CONSTANT(EANUPC_NO_IDENTIFIER);
  CONSTANT(EANUPC_NO_CHECK_DIGIT);
  CONSTANT(EANUPC_UPCA_12);
  CONSTANT(EANUPC_UPCE_SHORT);
  CONSTANT(EANUPC_EAN8_PADDED);
  CONSTANT(EANUPC_SEPARATE_ADDON);
  CONSTANT(EANUPC_END_WITH_CR);
  CONSTANT(EANUPC_END_WITH_LF);
  print_parameters("small");
  print_parameters("standard");
  print_parameters("full");
  print_ports();
  return 0;
}
