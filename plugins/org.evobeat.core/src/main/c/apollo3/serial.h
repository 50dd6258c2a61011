/* UART0 at 115200 baud, 8N1. The hardware holds 32 bytes each way. */
#ifndef SERIAL_H
#define SERIAL_H

#define SERIAL_NOTHING (-1)

void serial_init(void);

/* Waits for room. */
void serial_put(char byte);

/* Never waits. A byte that was damaged on the line comes as a value over 255. */
int serial_get(void);

#endif
