/* Causal filters. They repeat Java's Section, StreamingFilter and GapBridge, operation for operation.
 * In each state, all zeros is the start. */
#ifndef EVOBEAT_FILTER_H
#define EVOBEAT_FILTER_H

#include <stdbool.h>
#include <stdint.h>

/* A second-order section is two integrators, a form that stays accurate in 32 bits at low cut-offs. It has this many
 * numbers: three gains, and how much of the input, the band and the low part go into its output. */
#define EVOBEAT_SECTION 6

typedef struct {
    float band, low;
} evobeat_section_state;

/* Runs a value through `count` sections, which is at least 1. */
float evobeat_sections_push(const float *sections, evobeat_section_state *states, uint32_t count, float value);

/* The last sample that was not missing. */
typedef struct {
    float value;
    bool started;
} evobeat_hold;

/* As evobeat_sections_push, but a missing sample gives one missing output. */
float evobeat_filter_push(const float *sections, evobeat_section_state *states, uint32_t count,
                          evobeat_hold *hold, float sample);

/* Makes a signal start at 0, hold still through a gap, and go on from there, so that no filter sees a step. */
typedef struct {
    float offset, held;
    uint32_t grace; /* 0 in a gap: the signal is missing for more than a moment */
} evobeat_bridge;

float evobeat_bridge_push(evobeat_bridge *bridge, float sample);

#endif
