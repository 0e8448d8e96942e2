// A bare-metal driver for eanupc_axi that prints each number on a line. It needs no C library.
#ifndef SCANNER_H
#define SCANNER_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// The platform supplies these. On hardware a register is `*(volatile uint32_t *)(BASE + offset)`.
uint32_t platform_read(uint32_t offset);
void platform_write(uint32_t offset, uint32_t value);
void platform_print(const char* text);

// Sets the decoder up, and enables its interrupt. Gives false if there is no decoder at that address.
bool scanner_start(void);

// Call this while irq is high.
void scanner_interrupt(void);

#ifdef __cplusplus
}
#endif

#endif
