/* Reads one millivolt value a line, and prints sample,label for each beat.
 * With --features, each line goes on with 1 if the beat lies in noise, and with its features. */
#include <stdio.h>
#include <string.h>

#include "evobeat.h"
#include "text.h"

static evobeat_state state;

static void print_features(const evobeat_beat *beat)
{
    printf(",%d", beat->noisy);
    for (uint32_t i = 0; i < EVOBEAT_FEATURES; i++) {
        putchar(',');
        text_print_number(evobeat_features(&state)[i]);
    }
}

static void print_ready_beats(bool with_features)
{
    evobeat_beat beat;
    while (evobeat_take(&state, &beat)) {
        printf("%llu,", (unsigned long long)beat.sample);
        text_print_label(evobeat_labels[beat.label]);
        if (with_features) {
            print_features(&beat);
        }
        putchar('\n');
    }
}

int main(int argc, char **argv)
{
    const bool with_features = argc > 1 && strcmp(argv[1], "--features") == 0;
    text_open(argc - with_features, argv + with_features);
    if (!evobeat_self_test(&state)) {
        fputs("error: the self-test failed, so this build does not compute as Java does\n", stderr);
        return 1;
    }
    float millivolts;
    while (text_read_row(&millivolts, 1)) {
        evobeat_push(&state, millivolts);
        print_ready_beats(with_features);
    }
    evobeat_flush(&state);
    print_ready_beats(with_features);
    return 0;
}
