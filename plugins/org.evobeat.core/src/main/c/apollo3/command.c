#include "command.h"

#include <stdint.h>

#include "serial.h"

#define SAMPLE_DIGITS 8

static struct {
    union {
        uint32_t bits;
        float millivolts;
    } sample;
    uint8_t length, digits;
    int16_t last;
} line;

static void add(int byte)
{
    if (line.length > SAMPLE_DIGITS) {
        return;
    }
    line.length++;
    line.last = (int16_t)byte;
    if ((byte >= '0' && byte <= '9') || (byte >= 'a' && byte <= 'f')) {
        line.sample.bits = line.sample.bits << 4 | (uint32_t)(byte <= '9' ? byte - '0' : byte - 'a' + 10);
        line.digits++;
    }
}

static command meaning(void)
{
    if (line.length == SAMPLE_DIGITS && line.digits == SAMPLE_DIGITS) {
        return COMMAND_SAMPLE;
    }
    if (line.length != 1) {
        return COMMAND_UNKNOWN;
    }
    return line.last == 'R' ? COMMAND_REPLAY : line.last == 'F' ? COMMAND_FLUSH : COMMAND_UNKNOWN;
}

command command_poll(float *millivolts)
{
    for (int byte; (byte = serial_get()) != SERIAL_NOTHING;) {
        if (byte != '\n' && byte != '\r') {
            add(byte);
        } else if (line.length > 0) {
            const command whole = meaning();
            *millivolts = line.sample.millivolts;
            line.length = line.digits = 0;
            return whole;
        }
    }
    return COMMAND_NONE;
}
