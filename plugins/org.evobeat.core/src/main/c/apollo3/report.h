/* The lines that the firmware prints. */
#ifndef REPORT_H
#define REPORT_H

#include "evobeat.h"

/* Prints sample,label as the host program does. */
void report_beat(const evobeat_beat *beat);

/* Prints the words after "# ", which tells them from a beat. */
void report_status(const char *words);

/* Also lights the LED for good. */
__attribute__((noreturn)) void report_and_halt(const char *words);

#endif
