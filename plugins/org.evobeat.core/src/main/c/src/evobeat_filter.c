#include "evobeat_math.h"

#include "evobeat_filter.h"

/* After a gap this short, the signal is taken up where it really is. */
#define SHORT_GAP 2
/* Beyond this, squares would overflow; no ECG comes near it in any unit. */
#define ABSURD 1e12f

float evobeat_sections_push(const float *numbers, evobeat_section_state *own, uint32_t count, float value)
{
    do {
        LOAD_FOUR(numbers, g1, 4, g2, 5, g3, 6, input_mix, 7);
        LOAD_TWO(numbers, band_mix, 8, low_mix, 9);
        const float drive = value - own->low;
        const float band = g1 * own->band + g2 * drive;
        const float low = own->low + (g2 * own->band + g3 * drive);
        value = input_mix * value + band_mix * band + low_mix * low;
        own->band = 2.0f * band - own->band;
        own->low = 2.0f * low - own->low;
        own++;
    } while (--count > 0);
    return value;
}

float evobeat_filter_push(const float *sections, evobeat_section_state *states, uint32_t count,
                          evobeat_hold *hold, float sample)
{
    if (!is_finite(sample)) {
        if (hold->started) {
            evobeat_sections_push(sections, states, count, hold->value);
        }
        return EVOBEAT_MISSING;
    }
    hold->value = sample;
    if (hold->started) {
        return evobeat_sections_push(sections, states, count, sample);
    }
    hold->started = true;
    for (uint32_t i = 0; i < count; i++) {
        /* As if the first value had always been there, so that an offset causes no swing. */
        states[i].low = sample;
        sample = evobeat_sections_push(&sections[i * EVOBEAT_SECTION], &states[i], 1, sample);
    }
    return sample;
}

float evobeat_bridge_push(evobeat_bridge *bridge, float sample)
{
    if (magnitude(sample) < ABSURD) {
        if (bridge->grace == 0) {
            bridge->offset = sample - bridge->held;
        }
        bridge->grace = SHORT_GAP + 1;
        bridge->held = sample - bridge->offset;
    } else if (bridge->grace > 0) {
        bridge->grace--;
    }
    return bridge->held;
}
