/* The patient's recent intervals, in seconds, as Java's Rhythm. An interval that is not known is NaN, and so is what
 * depends on it. */
#ifndef EVOBEAT_RHYTHM_H
#define EVOBEAT_RHYTHM_H

#include <stdbool.h>
#include <stdint.h>

#define EVOBEAT_EARLY 0.88f
#define EVOBEAT_RECENT_INTERVALS 9
#define EVOBEAT_RECENT_CHANGES 31

/* The median of the last few values. They are kept sorted, each with its turn to go. */
typedef struct {
    float median;
    uint8_t size, turn;
} evobeat_median;

typedef struct {
    float usual, mean, slow, last_steady, previous, before_previous, previous_prematurity;
    float counted, early_share, steady_share, run_onset, before_run;
    evobeat_median recent, changes;
    float recent_values[EVOBEAT_RECENT_INTERVALS], change_values[EVOBEAT_RECENT_CHANGES];
    uint8_t recent_turns[EVOBEAT_RECENT_INTERVALS], change_turns[EVOBEAT_RECENT_CHANGES];
} evobeat_rhythm;

void evobeat_rhythm_start(evobeat_rhythm *rhythm);

/* Fills in the features of timing, for a beat between these intervals. */
void evobeat_rhythm_describe(evobeat_rhythm *rhythm, float before, float after, float *row);

void evobeat_rhythm_learn(evobeat_rhythm *rhythm, float before, float after, bool usual_shape);

#endif
