#include "text.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BAD_INPUT 2
#define MAX_CELL 400

static FILE *input;
static const char *input_name = "standard input";
static unsigned long line;

void text_open(int argc, char **argv)
{
    input = stdin;
    if (argc > 1) {
        input_name = argv[1];
        input = fopen(input_name, "r");
    }
    if (input == NULL) {
        fprintf(stderr, "error: cannot read %s\n", input_name);
        exit(BAD_INPUT);
    }
}

/* Reads up to a comma or the end of the line, which it leaves in `ender`. */
static bool read_cell(float *value, int *ender)
{
    char cell[MAX_CELL];
    size_t length = 0;
    while ((*ender = getc(input)) != EOF && *ender != ',' && *ender != '\n') {
        if (length < MAX_CELL - 1) {
            cell[length++] = (char)*ender;
        }
    }
    const bool fits = length < MAX_CELL - 1;
    while (length > 0 && isspace((unsigned char)cell[length - 1])) {
        length--;
    }
    cell[length] = '\0';
    const char *start = strncmp(cell, "\357\273\277", 3) == 0 ? cell + 3 : cell;
    char *end;
    /* By way of a double, as EvoBeat's readers go, so that both round alike. */
    *value = (float)strtod(start, &end);
    if (*start == '\0') {
        *value = NAN;
    }
    return fits && end == cell + length;
}

bool text_read_row(float *values, uint32_t count)
{
    for (int first = getc(input); first != EOF; first = getc(input)) {
        ungetc(first, input);
        line++;
        uint32_t cells = 0;
        bool numbers = true;
        for (int ender = ','; ender == ','; cells++) {
            float spare;
            numbers = read_cell(cells < count ? &values[cells] : &spare, &ender) && numbers;
        }
        if (cells == count && numbers) {
            return true;
        }
        if (cells != count || line > 1) {
            fprintf(stderr, "error: %s, line %lu: each line must hold %lu number(s)\n", input_name, line,
                    (unsigned long)count);
            exit(BAD_INPUT);
        }
    }
    return false;
}

void text_print_label(const char *label)
{
    if (strpbrk(label, "\",\r\n") == NULL) {
        fputs(label, stdout);
        return;
    }
    putchar('"');
    for (; *label != '\0'; label++) {
        if (*label == '"') {
            putchar('"');
        }
        putchar(*label);
    }
    putchar('"');
}

void text_print_number(float value)
{
    if (!isnan(value)) {
        printf("%.9g", (double)value);
    }
}
