/* The QRS detector's front end, as Java's CandidateFinder: it removes pacing spikes, filters, and describes each peak
 * of the envelope. Places count working samples, each the sum of EVOBEAT_QRS_DECIMATION inputs. */
#ifndef EVOBEAT_FINDER_H
#define EVOBEAT_FINDER_H

#include "evobeat_filter.h"
#include "evobeat_sizes.h"

#define EVOBEAT_SHAPE_POINTS 16
/* All candidates have been found up to this many places before the newest. */
#define EVOBEAT_HORIZON (3 + EVOBEAT_QRS_FLANK + EVOBEAT_QRS_DELAY)

/* A peak of the envelope, which may be a beat. */
typedef struct {
    int64_t place;               /* the peak, less the filters' delay */
    int32_t shift;               /* from there to its main deflection, which is its mark */
    float height, before, after; /* the envelope at the peak and 100 ms to each side */
    float deflection, slope;
    float likeness, familiarity, height_of_like; /* against the recent beats' shapes */
    float shape[EVOBEAT_SHAPE_POINTS];
} evobeat_candidate;

typedef struct {
    int64_t horizon;
    int64_t last_gap; /* the latest place at which the signal was missing */
    evobeat_bridge bridge;
    evobeat_section_state sections[3];
    float sum, background;
    uint32_t summed;
    float signal[EVOBEAT_QRS_RING], band[EVOBEAT_QRS_RING], envelope[EVOBEAT_QRS_RING];
} evobeat_finder;

void evobeat_finder_start(evobeat_finder *finder);

/* Takes an input. Gives the envelope's height at the horizon if that has just moved onto a peak, else 0. */
float evobeat_finder_push(evobeat_finder *finder, float sample);

/* Describes the peak at the horizon. */
void evobeat_finder_describe(const evobeat_finder *finder, evobeat_candidate *candidate);

#endif
