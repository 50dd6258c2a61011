/* A change of rate. It repeats Java's StreamingResampler, operation for operation.
 * It is inline, so that the compiler can fold in the stage's numbers. */
#ifndef EVOBEAT_RESAMPLER_H
#define EVOBEAT_RESAMPLER_H

#include "evobeat_math.h"
#include "evobeat_stages.h"

/* Take all outputs before the next input. */
EVOBEAT_INLINE void evobeat_resampler_push(const evobeat_stage *stage, evobeat_stage_state *own, float *window,
                                           float sample)
{
    const uint32_t taps = 2 * stage->reach;
    float *const slot = &window[own->oldest];
    slot[2 * taps] = sample;
    if (!is_finite(sample)) {
        sample = own->hold.value;
    } else if (!own->hold.started) {
        own->hold.started = true;
        for (uint32_t i = 0; i < 2 * taps; i++) {
            window[i] = sample;
        }
    }
    own->hold.value = slot[0] = slot[taps] = sample;
    own->oldest = (own->oldest + 1) % taps;
    own->waiting--;
}

/* The input that came this many before the latest one. */
EVOBEAT_INLINE float evobeat_resampler_input(const evobeat_stage *stage, const evobeat_stage_state *own,
                                             const float *window, uint32_t age)
{
    const uint32_t taps = 2 * stage->reach;
    return window[2 * taps + (own->oldest + taps - 1 - age) % taps];
}

/* No output lies beyond the record's last sample. */
EVOBEAT_INLINE bool evobeat_resampler_has_next(const evobeat_stage *stage, const evobeat_stage_state *own)
{
    return own->waiting == 0 && (stage->up == 1 || own->padded < stage->reach || own->phase == 0);
}

/* phase * phases / up, by long division, as the product needs more than 32 bits. */
EVOBEAT_INLINE uint32_t evobeat_resampler_row(const evobeat_stage *stage, uint32_t phase)
{
    if (stage->phases == stage->up) {
        return phase;
    }
    uint32_t row = 0;
    for (uint32_t bit = stage->phases / 2; bit > 0; bit /= 2) {
        phase *= 2;
        row += phase / stage->up * bit;
        phase %= stage->up;
    }
    return row;
}

EVOBEAT_INLINE float evobeat_resampler_next(const evobeat_stage *stage, evobeat_stage_state *own, const float *window)
{
    const uint32_t taps = 2 * stage->reach;
    const uint32_t phase = stage->up == 1 ? 0 : own->phase;
    own->waiting = (phase + stage->down) / stage->up;
    own->phase = (phase + stage->down) % stage->up;
    if (!is_finite(evobeat_resampler_input(stage, own, window, stage->reach))) {
        return EVOBEAT_MISSING;
    }
    return evobeat_paired_dot(&stage->weights[taps * evobeat_resampler_row(stage, phase)], &window[own->oldest], taps,
                              0.0f);
}

#endif
