#include "report.h"

#include "board.h"
#include "serial.h"

/* Long division 16 bits at a time: the compiler's own for 64 bits takes over 700 bytes of flash. */
static uint32_t take_last_digit(uint16_t parts[4])
{
    uint32_t rest = 0;
    for (int i = 3; i >= 0; i--) {
        rest = rest << 16 | parts[i];
        parts[i] = (uint16_t)(rest / 10);
        rest %= 10;
    }
    return rest;
}

static void put_number(uint64_t value)
{
    union {
        uint64_t whole;
        uint16_t parts[4];
    } number = {value};
    char digits[20];
    int length = 0;
    do {
        digits[length++] = (char)('0' + take_last_digit(number.parts));
    } while (number.whole != 0);
    while (length > 0) {
        serial_put(digits[--length]);
    }
}

static bool needs_quotes(const char *text)
{
    while (*text != '\0' && *text != '"' && *text != ',' && *text != '\r' && *text != '\n') {
        text++;
    }
    return *text != '\0';
}

static void put_last_cell(const char *text)
{
    const bool quoted = needs_quotes(text);
    if (quoted) {
        serial_put('"');
    }
    for (; *text != '\0'; text++) {
        if (*text == '"') {
            serial_put('"');
        }
        serial_put(*text);
    }
    if (quoted) {
        serial_put('"');
    }
    serial_put('\r');
    serial_put('\n');
}

void report_beat(const evobeat_beat *beat)
{
    put_number(beat->sample);
    serial_put(',');
    put_last_cell(evobeat_labels[beat->label]);
}

void report_status(const char *words)
{
    serial_put('#');
    serial_put(' ');
    put_last_cell(words);
}

void report_and_halt(const char *words)
{
    board_set_led(true);
    report_status(words);
    for (;;) {
        board_sleep();
    }
}
