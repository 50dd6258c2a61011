/* Prints the average and the worst number of instructions for a sample, and the number of samples.
 * They come from the file that is named, or else from the self-test's strip. */
#include <stdio.h>

#include "../host/text.h"
#include "evobeat.h"
#include "evobeat_self_test.h"

/* Under -icount shift=7 an instruction takes 128 ns, or 3.2 ticks of this timer, so rounding is exact. */
#define INSTRUCTION_NS 128u
#define TICK_NS 40u
#define TIMER_CONTROL (*(volatile uint32_t *)0x40000000u)
#define TIMER_VALUE (*(volatile uint32_t *)0x40000004u)
#define TIMER_RELOAD (*(volatile uint32_t *)0x40000008u)

static evobeat_state state;

static void push_and_take(float millivolts)
{
    evobeat_beat beat;
    evobeat_push(&state, millivolts);
    while (evobeat_take(&state, &beat)) {
    }
}

static void only_return(float millivolts)
{
    (void)millivolts;
}

__attribute__((noipa)) static uint32_t instructions_around(void (*work)(float), float millivolts)
{
    TIMER_VALUE = UINT32_MAX;
    const uint32_t before = TIMER_VALUE;
    work(millivolts);
    const uint64_t ticks = before - TIMER_VALUE;
    return (uint32_t)((ticks * TICK_NS + INSTRUCTION_NS / 2) / INSTRUCTION_NS);
}

static bool next_sample(bool from_file, uint32_t index, float *millivolts)
{
    if (from_file) {
        return text_read_row(millivolts, 1);
    }
    if (index < EVOBEAT_STRIP_SAMPLES) {
        *millivolts = evobeat_strip_sample(index);
    }
    return index < EVOBEAT_STRIP_SAMPLES;
}

int main(int argc, char **argv)
{
    text_open(argc, argv);
    evobeat_init(&state);
    TIMER_RELOAD = UINT32_MAX;
    TIMER_CONTROL = 1;
    const uint32_t overhead = instructions_around(only_return, 0) - 1;

    uint64_t total = 0;
    uint32_t worst = 0, samples = 0;
    for (float millivolts; next_sample(argc > 1, samples, &millivolts); samples++) {
        const uint32_t instructions = instructions_around(push_and_take, millivolts) - overhead;
        total += instructions;
        worst = instructions > worst ? instructions : worst;
    }
    if (samples == 0) {
        fputs("error: the input has no samples\n", stderr);
        return 2;
    }
    const unsigned long tenths = (unsigned long)((10 * total + samples / 2) / samples);
    printf("%lu.%lu %lu %lu\n", tenths / 10, tenths % 10, (unsigned long)worst, (unsigned long)samples);
    return 0;
}
