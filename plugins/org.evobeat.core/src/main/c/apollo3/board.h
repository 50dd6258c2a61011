/* The SparkFun Edge's clocks, power, pads and LED. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stdint.h>

void board_init(void);
void board_power_up(uint32_t device, uint32_t status);
void board_set_pad(uint32_t pad, uint32_t padreg, uint32_t cfg);
void board_set_led(bool lit);

/* Returns once an interrupt is pending, even while interrupts are masked. */
void board_sleep(void);

#endif
