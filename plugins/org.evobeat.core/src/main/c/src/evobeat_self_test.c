#include "evobeat_math.h"

#include "evobeat.h"
#include "evobeat_numbers.h"
#include "evobeat_self_test.h"

/* The strip is stored in 64ths of a millivolt, and EVOBEAT_STRIP_STEP counts 65,536ths of its points. */
#define ONE_POINT 65536
#define ONE_MILLIVOLT (64.0f * ONE_POINT)

float evobeat_strip_sample(uint32_t index)
{
    const uint32_t point = index * EVOBEAT_STRIP_STEP / ONE_POINT;
    const int32_t beyond = (int32_t)(index * EVOBEAT_STRIP_STEP % ONE_POINT);
    const int32_t left = evobeat_strip[point % sizeof evobeat_strip];
    const int32_t right = evobeat_strip[(point + 1) % sizeof evobeat_strip];
    return (float)(left * ONE_POINT + (right - left) * beyond) / ONE_MILLIVOLT;
}

static uint32_t mix(uint32_t digest, uint32_t word)
{
    return ((digest << 5 | digest >> 27) ^ word) * 16777619u;
}

bool evobeat_self_test(evobeat_state *state)
{
    uint32_t digest = 0;
    evobeat_init(state);
    for (uint32_t i = 0; i <= EVOBEAT_STRIP_SAMPLES; i++) {
        if (i < EVOBEAT_STRIP_SAMPLES) {
            evobeat_push(state, evobeat_strip_sample(i));
        } else {
            evobeat_flush(state);
        }
        evobeat_beat beat;
        while (evobeat_take(state, &beat)) {
            digest = mix(mix(digest, (uint32_t)beat.sample), beat.label);
            for (uint32_t feature = 0; feature < EVOBEAT_FEATURES; feature++) {
                const union {
                    float value;
                    uint32_t bits;
                } word = {evobeat_features(state)[feature]};
                /* Processors do not agree on the bits of NaN. */
                digest = mix(digest, is_missing(word.value) ? 1 : word.bits);
            }
        }
    }
    evobeat_init(state);
    return digest == EVOBEAT_STRIP_DIGEST;
}
