#include "scanner.h"

#include <stddef.h>

#include "eanupc_registers.h"

// Only offsets are taken from eanupc_t. It is packed, so a compiler may reach its members a byte at a time.
#define READ(name) platform_read(offsetof(eanupc_t, name))
#define WRITE(name, value) platform_write(offsetof(eanupc_t, name), value)
#define FIELD(word, name) (((word)&EANUPC__##name##_bm) >> EANUPC__##name##_bp)

enum { TYPE_EAN8 = 2, ADDON_TWO_DIGITS = 1 };

// Prints the last `count` digits of a BCD word.
static void print_digits(uint32_t bcd, int count) {
  char text[9];
  text[count] = '\0';
  for (; count > 0; bcd >>= 4) text[--count] = (char)('0' + (bcd & 0xF));
  platform_print(text);
}

static void print_number(uint32_t result) {
  if (FIELD(result, RESULT__SYMBOL_TYPE) != TYPE_EAN8) print_digits(READ(RESULT_GTIN_HIGH), 5);
  print_digits(READ(RESULT_GTIN_LOW), 8);

  const uint32_t addon = READ(RESULT_ADDON);
  const uint32_t length = FIELD(addon, RESULT_ADDON__LENGTH);
  if (length != 0) {
    const int count = length == ADDON_TWO_DIGITS ? 2 : 5;
    platform_print("+");
    print_digits(FIELD(addon, RESULT_ADDON__DIGITS) >> 4 * (5 - count), count);
  }
  platform_print("\n");
}

bool scanner_start(void) {
  if (READ(ID) != EANUPC__ID__VALUE_reset) return false;
  WRITE(CONFIRM_READS, 2);
  WRITE(CONFIRM_ADDON_READS, 2);
  // With no trigger to end a presentation, a number must not wait for one to end.
  WRITE(ADDON_WAIT, 8);
  WRITE(TIMEOUT_SAMPLES, 100000);
  WRITE(IRQ_ENABLE, EANUPC__IRQ_ENABLE__RESULT_bm | EANUPC__IRQ_ENABLE__DROPPED_bm);
  return true;
}

void scanner_interrupt(void) {
  if (FIELD(READ(IRQ_STATUS), IRQ_STATUS__DROPPED)) {
    WRITE(IRQ_STATUS, EANUPC__IRQ_STATUS__DROPPED_bm);
    platform_print("something was dropped\n");
  }
  for (uint32_t result = READ(RESULT); FIELD(result, RESULT__VALID); result = READ(RESULT)) {
    if (FIELD(result, RESULT__NO_READ)) {
      platform_print("no read\n");
    } else {
      print_number(result);
    }
    WRITE(COMMAND, EANUPC__COMMAND__POP_RESULT_bm);
  }
}
