/* The whole path from millivolts to labelled beats. No heap: the caller owns the state.
 * Compile with -ffp-contract=off and without -ffast-math, or the labels may differ from Java's. */
#ifndef EVOBEAT_H
#define EVOBEAT_H

#include <stdbool.h>
#include <stdint.h>

#include "evobeat_filter.h"
#include "evobeat_model.h"
#include "evobeat_sdd.h"

#ifdef __cplusplus
extern "C" {
#endif

#define EVOBEAT_SEGMENT (EVOBEAT_BEFORE + EVOBEAT_AFTER)
#define EVOBEAT_MAX_PEAKS (EVOBEAT_SDD_BLOCK / (EVOBEAT_SDD_RADIUS + 1) + 1)
/* Reaches from the newest sample back to the first segment of the block that has just ended. */
#define EVOBEAT_HISTORY (EVOBEAT_SDD_BLOCK + 2 * EVOBEAT_SDD_RADIUS + 2 + EVOBEAT_SEGMENT)
/* Beats are more than a radius apart, so no more than this can wait at one time. */
#define EVOBEAT_QUEUE (EVOBEAT_HISTORY / (EVOBEAT_SDD_RADIUS + 1) + 1)

typedef struct {
    uint64_t sample; /* counted from 0 */
    uint16_t label;  /* an index into evobeat_labels */
} evobeat_beat;

/* Its fields are private. It points into itself, so do not copy or move it after evobeat_init. */
typedef struct {
    evobeat_filter_state filters[EVOBEAT_FILTERS + 1]; /* one spare, as C has no empty arrays */
    evobeat_section_state sections[EVOBEAT_SECTIONS + 1];
    evobeat_sdd detector;
    float window_samples[EVOBEAT_SDD_WINDOW];
    float window_differences[EVOBEAT_SDD_WINDOW];
    float largest[EVOBEAT_SDD_KEEP];
    evobeat_sdd_peak peaks[EVOBEAT_MAX_PEAKS];
    float history[EVOBEAT_HISTORY];
    float segment[EVOBEAT_SEGMENT];
    evobeat_beat queue[EVOBEAT_QUEUE];
    uint64_t pushed;
    uint32_t newest, first_queued, queued, labelled;
} evobeat_state;

void evobeat_init(evobeat_state *state);

/* Takes the next sample, at EVOBEAT_RATE_HZ. Pass NAN for a missing one. */
void evobeat_push(evobeat_state *state, float millivolts);

/* Gives the oldest beat that is ready, or false if there is none. Call it until then after each
 * push: when the queue is full, the oldest beats that were not taken are lost. */
bool evobeat_take(evobeat_state *state, evobeat_beat *beat);

/* Ends the record, and makes its last beats ready. Call evobeat_init before pushing again. */
void evobeat_flush(evobeat_state *state);

#ifdef __cplusplus
}
#endif

#endif
