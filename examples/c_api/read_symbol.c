// Reads a symbol through the C API: scan by scan, and then clock by clock.
//
//   cc read_symbol.c -leanupc
#include <eanupc.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

// UPC-E 01234558 with its quiet zones. A 1 is a dark module.
static const char kModules[] = "000000000000101011001100100110100001010001101100010111001010101000000000000";
enum { SAMPLES_IN_MODULE = 4, SAMPLES = (sizeof kModules - 1) * SAMPLES_IN_MODULE };

static int checked(int status) {
  if (status < 0) {
    fprintf(stderr, "eanupc: %s\n", eanupc_error());
    exit(2);
  }
  return status;
}

static void read_by_scans(struct eanupc_model* model, const uint16_t* scan) {
  checked(eanupc_set_by_name(model, "confirm_reads_i", 2));
  checked(eanupc_feed(model, scan, SAMPLES, EANUPC_END_OF_SCAN));
  checked(eanupc_feed(model, scan, SAMPLES, EANUPC_END_OF_PRESENTATION));

  const struct eanupc_result* result = NULL;
  while (checked(eanupc_take(model, &result))) {
    if (!result->no_read)
      printf("%s %s, %d reads, sent as %s\n", result->type, result->gtin, result->reads, result->message);
  }
}

// Watches the reads before the voter.
static void read_by_clocks(struct eanupc_model* model, const uint16_t* scan) {
  const int sample_valid = checked(eanupc_find_port(model, "sample_valid_i"));
  const int sample = checked(eanupc_find_port(model, "sample_i"));
  const int end_of_scan = checked(eanupc_find_port(model, "end_of_scan_i"));
  const int read = checked(eanupc_find_port(model, "trace_read_gtin_o"));

  for (int clock = 0; clock < SAMPLES + 200; ++clock) {
    checked(eanupc_set(model, sample_valid, clock < SAMPLES));
    checked(eanupc_set(model, sample, clock < SAMPLES ? scan[clock] : 0));
    checked(eanupc_set(model, end_of_scan, clock == SAMPLES - 1));
    checked(eanupc_tick(model));

    uint64_t bcd = 0;
    checked(eanupc_get(model, read, &bcd));
    if (bcd != 0) printf("read %013" PRIx64 " on clock %d\n", bcd, clock);
  }
}

int main(void) {
  uint16_t scan[SAMPLES];
  for (int index = 0; index < SAMPLES; ++index) scan[index] = kModules[index / SAMPLES_IN_MODULE] == '1' ? 30 : 220;

  struct eanupc_model* model = eanupc_create("standard", "SAMPLE_BITS=8");
  checked(model ? 0 : -1);
  read_by_scans(model, scan);
  read_by_clocks(model, scan);
  eanupc_destroy(model);
  return 0;
}
