/* A caller that takes beats only once a second gets them all. One that stays away loses some, and is not given an
 * interval that spans them. */
#include <assert.h>
#include <math.h>
#include <stdio.h>

#include "evobeat.h"
#include "evobeat_features.h"
#include "evobeat_self_test.h"

#define SECOND 360

static evobeat_state state;

static uint32_t count_beats(uint32_t every)
{
    uint32_t beats = 0;
    evobeat_init(&state);
    for (uint32_t i = 1; i <= 120 * SECOND; i++) {
        evobeat_beat beat;
        evobeat_push(&state, evobeat_strip_sample(i));
        /* The warm-up's first beat is already old when it is found. */
        while ((i < 4 * SECOND || i % every == 0) && evobeat_take(&state, &beat)) {
            beats++;
            assert(!(evobeat_features(&state)[RR_BEFORE] > 2.0f));
        }
    }
    return beats;
}

int main(void)
{
    const uint32_t all = count_beats(1);
    assert(all > 100 && count_beats(SECOND) == all);
    assert(count_beats(5 * SECOND) < all / 2 && count_beats(60 * SECOND) > 0);
    puts("passed");
    return 0;
}
