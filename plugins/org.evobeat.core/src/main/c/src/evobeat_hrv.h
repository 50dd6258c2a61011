/* The HRV Features: a window of RR intervals around each beat. It gives the results of Java's HrvWindows, bit for bit.
 * A beat's features are complete once EVOBEAT_HRV_AHEAD more beats have been cut. */
#ifndef EVOBEAT_HRV_H
#define EVOBEAT_HRV_H

#include "evobeat_complexity.h"
#include "evobeat_history.h"
#include "evobeat_marks.h"
#include "evobeat_variability.h"

typedef struct {
    /* The latest beats, oldest first, each with the interval that ends at it. That is 0 if it cannot be used. */
    bool is_beat[EVOBEAT_HRV_INTERVALS];
    evobeat_mark marks[EVOBEAT_HRV_INTERVALS];
    int32_t rr[EVOBEAT_HRV_INTERVALS];
    evobeat_complexity complexity[EVOBEAT_HRV_INTERVALS];
    int32_t waiting; /* how many of them have no features yet */
    uint8_t last;    /* which of the two ECGs is the latest interval's */
    float features[EVOBEAT_HRV_FEATURES];
    evobeat_history history;
    float ecg[2][EVOBEAT_HRV_GRID_POINTS];
    evobeat_spectrum spectrum;
} evobeat_measure;

#endif
