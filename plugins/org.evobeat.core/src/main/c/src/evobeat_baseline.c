#include "evobeat_math.h"

#include "evobeat_baseline.h"

/* A window holds its values twice: by age, and then sorted. */
static float slide(float *by_age, uint32_t size, uint32_t oldest, float value)
{
    float *const sorted = by_age + size;
    uint32_t at = 0;
    for (uint32_t span = size; span > 1; span -= span / 2) {
        at += sorted[at + span / 2 - 1] < by_age[oldest] ? span / 2 : 0;
    }
    for (; at > 0 && sorted[at - 1] > value; at--) {
        sorted[at] = sorted[at - 1];
    }
    for (; at + 1 < size && sorted[at + 1] < value; at++) {
        sorted[at] = sorted[at + 1];
    }
    sorted[at] = by_age[oldest] = value;
    return sorted[size / 2];
}

/* The memory holds the two windows, and then the samples that wait for their baseline. */
bool evobeat_baseline_push(const evobeat_stage *stage, evobeat_stage_state *own, float *memory, float *sample)
{
    const uint32_t first_size = 2 * stage->median_reach + 1;
    const uint32_t second_size = 2 * (stage->reach - stage->median_reach) + 1;
    float *const second = memory + 2 * first_size;
    float *const waiting = second + 2 * second_size;
    if (is_finite(*sample)) {
        for (float *slot = memory; !own->hold.started && slot != waiting; slot++) {
            *slot = *sample;
        }
        own->hold.started = true;
        own->hold.value = *sample;
    }
    const float median = slide(memory, first_size, own->phase % first_size, own->hold.value);
    const float baseline = slide(second, second_size, own->phase % second_size, median);
    own->phase = (own->phase + 1) % (first_size * second_size);
    const float due = waiting[own->oldest];
    waiting[own->oldest] = *sample;
    own->oldest = (own->oldest + 1) % stage->reach;
    *sample = is_finite(due) ? due - baseline : EVOBEAT_MISSING;
    if (own->waiting > 0) {
        own->waiting--;
    }
    return own->waiting == 0;
}
