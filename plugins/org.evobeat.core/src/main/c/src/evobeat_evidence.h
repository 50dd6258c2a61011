/* What the QRS detector remembers of the beats and the noise, and how a candidate looks against that, as Java's
 * Evidence. */
#ifndef EVOBEAT_EVIDENCE_H
#define EVOBEAT_EVIDENCE_H

#include "evobeat_finder.h"

#define EVOBEAT_EVIDENCE 36

typedef struct {
    int64_t last_mark, last_place;
    bool has_last_beat;
    float level, low_level, last_height, recent_peak, noise_level, deflection_level, slope_level, last_slope;
    float interval, last_interval, irregularity;
    float usual_likeness, last_likeness, last_confidence;
    float passed_height, passed_confidence; /* of the candidates turned down since the last beat */
    float doubt;                            /* how unsure the recent decisions were, from 0 to 1 */
    float beats_seen;
} evobeat_evidence;

/* From -1 to 1, and 0 for equals. */
float evobeat_contrast(float value, float other);

/* Takes its first levels from the tallest candidate of the warm-up. */
void evobeat_evidence_start(evobeat_evidence *evidence, const evobeat_candidate *tallest);

/* Below this height a peak is not worth a look. */
float evobeat_evidence_floor(const evobeat_evidence *evidence, int64_t place);

float evobeat_seconds_since_beat(const evobeat_evidence *evidence, const evobeat_candidate *candidate);

/* Describes a candidate in EVOBEAT_EVIDENCE values, beside its strongest rival, which may be NULL. */
void evobeat_evidence_of(evobeat_evidence *evidence, const evobeat_candidate *candidate, const evobeat_candidate *rival,
                         float background, float *values);

/* Learns from a decision. The confidence runs from -1, surely no beat, to 1. */
void evobeat_evidence_decided(evobeat_evidence *evidence, const evobeat_candidate *candidate, float confidence);

#endif
