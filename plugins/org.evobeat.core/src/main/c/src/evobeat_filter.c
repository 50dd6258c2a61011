#include "evobeat_filter.h"

#include <math.h>

float evobeat_filter_push(const evobeat_filter *filter, evobeat_filter_state *state,
                          evobeat_section_state *memory, float sample)
{
    const bool present = isfinite(sample);
    if (present) {
        state->held = sample;
    } else if (!state->started) {
        return NAN;
    }
    float value = state->held;
    for (uint32_t i = 0; i < filter->section_count; i++) {
        const evobeat_section *section = &filter->sections[i];
        evobeat_section_state *own = &memory[i];
        if (!state->started) {
            /* As if the first value had always been there, so that an offset causes no swing. */
            own->low = value;
        }
        const float drive = value - own->low;
        const float band = section->g1 * own->band + section->g2 * drive;
        const float low = own->low + (section->g2 * own->band + section->g3 * drive);
        own->band = 2.0f * band - own->band;
        own->low = 2.0f * low - own->low;
        value = section->input_mix * value + section->band_mix * band + section->low_mix * low;
    }
    state->started = true;
    return present ? value : NAN;
}
