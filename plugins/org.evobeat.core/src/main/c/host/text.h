/* Text in and out, for the programs that run a model on a desktop or in an emulator. */
#ifndef EVOBEAT_TEXT_H
#define EVOBEAT_TEXT_H

#include <stdbool.h>
#include <stdint.h>

/* Reads from the file named on the command line, if one is, in place of standard input. */
void text_open(int argc, char **argv);

/* Reads a line of `count` values with commas between them, or gives false at the end. An empty value
 * is missing, and a first line of names is skipped. Anything else that is wrong ends the program. */
bool text_read_row(float *values, uint32_t count);

/* Prints a label as a CSV cell. */
void text_print_label(const char *label);

/* Prints all the digits of a value, or nothing if it is missing. */
void text_print_number(float value);

#endif
