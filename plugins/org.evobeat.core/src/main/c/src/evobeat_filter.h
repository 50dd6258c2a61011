/* A causal filter of second-order sections. It repeats Java's StreamingFilter, operation for operation. */
#ifndef EVOBEAT_FILTER_H
#define EVOBEAT_FILTER_H

#include <stdbool.h>
#include <stdint.h>

/* A section as two integrators, a form that stays accurate in 32 bits at low cut-offs. */
typedef struct {
    float g1, g2, g3;
    float input_mix, band_mix, low_mix;
} evobeat_section;

typedef struct {
    const evobeat_section *sections;
    uint32_t section_count;
} evobeat_filter;

typedef struct {
    float band, low;
} evobeat_section_state;

/* All zeros is the state at the start. */
typedef struct {
    float held;
    bool started;
} evobeat_filter_state;

/* A missing sample (NAN) gives one missing output. `memory` has an entry for each section. */
float evobeat_filter_push(const evobeat_filter *filter, evobeat_filter_state *state,
                          evobeat_section_state *memory, float sample);

#endif
