/* Reads one millivolt value a line, and prints sample,label for each beat. */
#include <stdio.h>

#include "evobeat.h"
#include "text.h"

static evobeat_state state;

static void print_ready_beats(void)
{
    evobeat_beat beat;
    while (evobeat_take(&state, &beat)) {
        printf("%llu,", (unsigned long long)beat.sample);
        text_print_label(evobeat_labels[beat.label]);
    }
}

int main(int argc, char **argv)
{
    text_open(argc, argv);
    evobeat_init(&state);
    float millivolts;
    while (text_read_row(&millivolts, 1)) {
        evobeat_push(&state, millivolts);
        print_ready_beats();
    }
    evobeat_flush(&state);
    print_ready_beats();
    return 0;
}
