/* A state that has run for a year labels beats as a young one does, while its counters pass powers of two.
 *
 * A real year takes minutes. But through a long gap only counters change, each by a fixed step, so this finds them by
 * comparing states, whatever and wherever they are, and moves them on by a year's worth of steps. */
#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "evobeat.h"
#include "evobeat_self_test.h"

#define WORDS (sizeof(evobeat_state) / sizeof(uint64_t))
/* A whole number of turns of every ring. */
#define STRIDE (2 * 2 * EVOBEAT_QRS_RING * EVOBEAT_HISTORY)

typedef union {
    evobeat_state state;
    uint64_t words[WORDS];
} view;

static view young, older, oldest, aged;

static void pass_a_stride(view *from, view *to)
{
    *to = *from;
    for (uint32_t i = 0; i < STRIDE; i++) {
        evobeat_beat beat;
        evobeat_push(&to->state, EVOBEAT_MISSING);
        while (evobeat_take(&to->state, &beat)) {
        }
    }
}

static uint32_t play_to_both(evobeat_state *one, evobeat_state *other, uint64_t ahead)
{
    uint32_t beats = 0;
    for (uint32_t i = 0; i < 3 * STRIDE; i++) {
        evobeat_beat beat, twin;
        evobeat_push(one, evobeat_strip_sample(i % EVOBEAT_STRIP_SAMPLES));
        evobeat_push(other, evobeat_strip_sample(i % EVOBEAT_STRIP_SAMPLES));
        while (evobeat_take(one, &beat)) {
            assert(evobeat_take(other, &twin));
            /* The first beat is the one from before the gap. */
            assert(twin.sample == beat.sample + (beats++ > 0 ? ahead : 0) && twin.label == beat.label);
            assert(memcmp(evobeat_features(one), evobeat_features(other), EVOBEAT_FEATURES * sizeof(float)) == 0);
        }
        assert(!evobeat_take(other, &twin));
    }
    return beats;
}

int main(void)
{
    const uint64_t year = 366ull * 24 * 3600 * 360;
    const uint64_t passed[] = {1ull << 31, 1ull << 32, 1ull << 33, year, 1ull << 34};
    for (size_t i = 0; i < sizeof passed / sizeof *passed; i++) {
        evobeat_init(&young.state);
        for (uint32_t sample = 0; sample < EVOBEAT_STRIP_SAMPLES; sample++) {
            evobeat_beat beat;
            evobeat_push(&young.state, evobeat_strip_sample(sample));
            while (evobeat_take(&young.state, &beat)) {
            }
        }
        pass_a_stride(&young, &young);
        pass_a_stride(&young, &older);
        pass_a_stride(&older, &oldest);
        const uint64_t strides = passed[i] / STRIDE - 2;
        for (size_t word = 0; word < WORDS; word++) {
            const uint64_t step = older.words[word] - young.words[word];
            assert(oldest.words[word] - older.words[word] == step);
            aged.words[word] = young.words[word] + strides * step;
        }
        assert(play_to_both(&young.state, &aged.state, strides * STRIDE) > 1000);
    }
    puts("passed");
    return 0;
}
