// libeanupc.so as a C program sees it. dpi_test.sh holds it against the RTL, clock by clock.
//
//   eanupc_c_api_test CONFIGURATION...
#include <eanupc.h>
#include <string.h>

#include "support/check.h"

#define SAME(text, expected) (strcmp(text, expected) == 0)
#define REFUSED(call, cause) ((call) == -1 && strstr(eanupc_error(), cause) != NULL)

// A 1 is a dark module.
static const char kUpcE[] = "101011001100100110100001010001101100010111001010101";                  // 01234558
static const char kEan8[] = "1010110001010001101000110001011010101110010110011011100101110100101";  // 54490109
static const char kGapAndAddon12[] = "00000000010110011001010010011";

enum { PITCH = 4, QUIET = 14, MOST_SAMPLES = 160 * PITCH };

struct Scan {
  uint16_t samples[MOST_SAMPLES];
  size_t count;
};

static struct Scan scan_of(const struct eanupc_model* model, const char* symbol, const char* addon) {
  char modules[MOST_SAMPLES / PITCH];
  snprintf(modules, sizeof modules, "%0*d%s%s%0*d", QUIET, 0, symbol, addon, QUIET, 0);
  const int light = (1 << eanupc_parameter(model, "SAMPLE_BITS")) - 1;
  struct Scan scan = {{0}, strlen(modules) * PITCH};
  for (size_t index = 0; index < scan.count; ++index) scan.samples[index] = modules[index / PITCH] == '1' ? 0 : light;
  return scan;
}

static void present(struct eanupc_model* model, const char* symbol, const char* addon, unsigned marks) {
  const struct Scan scan = scan_of(model, symbol, addon);
  for (int left = 3; left > 0; --left) {
    // In two parts, as a stream would come.
    CHECK(eanupc_feed(model, scan.samples, 100, marks) == 0);
    const unsigned end = left == 1 ? EANUPC_END_OF_PRESENTATION : EANUPC_END_OF_SCAN;
    CHECK(eanupc_feed(model, scan.samples + 100, scan.count - 100, marks | end) == 0);
  }
}

static const struct eanupc_result* taken(struct eanupc_model* model) {
  const struct eanupc_result* result = NULL;
  CHECK(eanupc_take(model, &result) == (result != NULL));
  return result;
}

static uint64_t value_of(const struct eanupc_model* model, const char* name) {
  uint64_t value = 0;
  CHECK(eanupc_get_by_name(model, name, &value) == 0);
  return value;
}

static void results_are_kept_in_order_and_none_comes_late(const char* config) {
  struct eanupc_model* model = eanupc_create(config, NULL);
  present(model, kUpcE, kGapAndAddon12, 0);
  present(model, "", "0000000000", 0);
  present(model, kEan8, "", EANUPC_REVERSE_SWEEP);

  const struct eanupc_result* result = taken(model);
  CHECK(result && !result->no_read && SAME(result->type, "UPC-E") && SAME(result->gtin, "0012345000058"));
  CHECK(SAME(result->addon, "12") && SAME(result->message, "]E3001234500005812") && SAME(result->addon_message, ""));
  CHECK(!result->reverse && (eanupc_parameter(model, "MINIMAL") ? result->reads == 0 : result->reads >= 3));
  if (eanupc_parameter(model, "GRADING")) {
    CHECK(abs(result->module_size - 64 * PITCH) < 8 && result->margin > 8);
    CHECK(abs(result->position - (QUIET + 48) * PITCH) < 6 * PITCH);
  }
  result = taken(model);
  CHECK(result && result->no_read && SAME(result->type, "") && SAME(result->gtin, "") && SAME(result->message, ""));
  result = taken(model);
  CHECK(result && SAME(result->type, "EAN-8") && SAME(result->message, "]E454490109") && result->reverse);
  CHECK(taken(model) == NULL);

  for (int clock = 0; clock < 50000; ++clock) CHECK(eanupc_tick(model) == 0 && !value_of(model, "result_valid_o"));
  eanupc_destroy(model);
}

static void each_format_changes_the_message(void) {
  const struct {
    unsigned format;
    const char *symbol, *addon, *message, *addon_message;
  } cases[] = {{EANUPC_NO_IDENTIFIER, kEan8, "", "54490109", ""},
               {EANUPC_NO_CHECK_DIGIT, kEan8, "", "]E45449010", ""},
               {EANUPC_EAN8_PADDED, kEan8, "", "]E00000054490109", ""},
               {EANUPC_END_WITH_CR, kEan8, "", "]E454490109\r", ""},
               {EANUPC_UPCA_12, kUpcE, "", "]E0012345000058", ""},
               {EANUPC_UPCE_SHORT, kUpcE, "", "]E001234558", ""},
               {EANUPC_SEPARATE_ADDON | EANUPC_END_WITH_LF, kUpcE, kGapAndAddon12, "]E00012345000058\n", "]E112\n"}};
  struct eanupc_model* model = eanupc_create("small", NULL);
  for (size_t index = 0; index < sizeof cases / sizeof *cases; ++index) {
    present(model, cases[index].symbol, cases[index].addon, 0);
    CHECK(eanupc_set_format(model, cases[index].format) == 0);
    const struct eanupc_result* result = taken(model);
    CHECK(result && SAME(result->message, cases[index].message));
    CHECK(SAME(result->addon_message, cases[index].addon_message));
  }
  eanupc_destroy(model);
}

static void models_have_their_own_parameters_and_settings(void) {
  struct eanupc_model* usual = eanupc_create("standard", "");
  struct eanupc_model* custom = eanupc_create("standard", " SAMPLE_BITS=8  WIDTH_BITS=11 ");
  CHECK(eanupc_parameter(usual, "SAMPLE_BITS") == 12 && eanupc_parameter(custom, "SAMPLE_BITS") == 8);
  CHECK(eanupc_port_bits(custom, eanupc_find_port(custom, "trace_element_width_o")) == 11);
  CHECK(eanupc_set_by_name(custom, "types_i", 1) == 0 && value_of(usual, "types_i") == 15);
  present(usual, kEan8, "", 0);
  present(custom, kEan8, "", 0);
  CHECK(!taken(usual)->no_read && taken(custom)->no_read);
  eanupc_destroy(usual);
  eanupc_destroy(custom);
}

static void every_port_has_a_name_and_a_direction(struct eanupc_model* model) {
  CHECK(eanupc_port_count(model) > 70);
  for (int port = 0; port < eanupc_port_count(model); ++port) {
    const char* name = eanupc_port_name(model, port);
    CHECK(eanupc_find_port(model, name) == port);
    CHECK(eanupc_port_is_input(model, port) == SAME(name + strlen(name) - 2, "_i"));
    if (!eanupc_port_is_input(model, port)) continue;
    const uint64_t most = (UINT64_C(1) << eanupc_port_bits(model, port)) - 1;
    uint64_t value = 0;
    CHECK(eanupc_set(model, port, most) == 0 && REFUSED(eanupc_set(model, port, most + 1), name));
    CHECK(eanupc_get(model, port, &value) == 0 && value == most);
  }
}

static int try_create(const char* config, const char* parameters) {
  struct eanupc_model* model = eanupc_create(config, parameters);
  const int status = model ? 0 : -1;
  eanupc_destroy(model);
  return status;
}

static void bad_calls_are_refused_with_the_cause(struct eanupc_model* model) {
  CHECK(REFUSED(try_create("huge", NULL), "no configuration named huge"));
  CHECK(REFUSED(try_create(NULL, NULL), "config is NULL"));
  CHECK(REFUSED(try_create("small", "WIDTH_BITS=9"), "WIDTH_BITS must be 10 to 18"));
  CHECK(REFUSED(try_create("small", "GRADING=2"), "GRADING must be 0 or 1"));
  CHECK(REFUSED(try_create("small", "WIDTH=12"), "there are SAMPLE_BITS WIDTH_BITS"));
  CHECK(REFUSED(try_create("small", "WIDTH_BITS"), "NAME=NUMBER"));
  CHECK(REFUSED(try_create("small", "WIDTH_BITS=12,"), "NAME=NUMBER"));
  CHECK(REFUSED(try_create("small", "WIDTH_BITS=4294967308"), "NAME=NUMBER"));

  const uint16_t samples[] = {1, 2};
  CHECK(REFUSED(eanupc_feed(model, samples, 2, 0), "sample 1 is 2, and SAMPLE_BITS is 1"));
  CHECK(REFUSED(eanupc_feed(model, NULL, 1, 0), "samples is NULL"));
  CHECK(REFUSED(eanupc_feed(model, NULL, 0, EANUPC_END_OF_SCAN), "needs a sample"));
  CHECK(REFUSED(eanupc_feed(model, samples, 1, 1U << 31), "marks has a bit"));
  CHECK(REFUSED(eanupc_set_format(model, 1U << 31), "format has a bit"));
  CHECK(REFUSED(eanupc_find_port(model, "clk_i"), "eanupc_tick"));
  CHECK(REFUSED(eanupc_set_by_name(model, "types", 0), "no port named types"));
  CHECK(REFUSED(eanupc_set_by_name(model, "result_valid_o", 0), "is an output"));
  CHECK(REFUSED(eanupc_set(model, -1, 0), "handle -1"));
  CHECK(eanupc_port_name(model, eanupc_port_count(model)) == NULL);
  CHECK(REFUSED(eanupc_get(model, 0, NULL), "value is NULL"));
  CHECK(REFUSED(eanupc_take(model, NULL), "result is NULL"));
  CHECK(REFUSED(eanupc_tick(NULL), "model is NULL"));
}

// Programs that were built for release 0.1 hold these numbers.
static void the_layout_is_that_of_the_first_release(void) {
#define AT(field) offsetof(struct eanupc_result, field)
  const size_t texts[] = {AT(type), AT(gtin), AT(addon), AT(message), AT(addon_message), AT(reads)};
  const size_t numbers[] = {AT(reads), AT(reverse), AT(scan), AT(position), AT(module_size), AT(margin), AT(source)};
  const unsigned formats[] = {EANUPC_NO_IDENTIFIER, EANUPC_NO_CHECK_DIGIT, EANUPC_UPCA_12,     EANUPC_UPCE_SHORT,
                              EANUPC_EAN8_PADDED,   EANUPC_SEPARATE_ADDON, EANUPC_END_WITH_CR, EANUPC_END_WITH_LF};
  CHECK(AT(no_read) == 0);
  for (size_t index = 0; index < 6; ++index) CHECK(texts[index] == (index + 1) * sizeof(char*));
  for (size_t index = 0; index < 7; ++index) CHECK(numbers[index] == AT(reads) + index * sizeof(int));
  for (size_t index = 0; index < 8; ++index) CHECK(formats[index] == 1U << index);
  CHECK(EANUPC_END_OF_SCAN == 1 && EANUPC_END_OF_PRESENTATION == 2 && EANUPC_REVERSE_SWEEP == 4);
}

int main(int argc, char** argv) {
  CHECK(argc > 1 && SAME(eanupc_version(), EANUPC_VERSION));
  for (int index = 1; index < argc; ++index) results_are_kept_in_order_and_none_comes_late(argv[index]);
  each_format_changes_the_message();
  models_have_their_own_parameters_and_settings();
  the_layout_is_that_of_the_first_release();

  struct eanupc_model* model = eanupc_create("small", NULL);
  bad_calls_are_refused_with_the_cause(model);
  every_port_has_a_name_and_a_direction(model);
  eanupc_destroy(model);
  return 0;
}
