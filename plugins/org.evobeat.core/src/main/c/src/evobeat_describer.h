/* The Beat Features: each beat against the patient's own recent past. It gives the results of Java's BeatDescriber,
 * bit for bit. A beat's features are complete once the next beat has been cut. */
#ifndef EVOBEAT_DESCRIBER_H
#define EVOBEAT_DESCRIBER_H

#include "evobeat_filter.h"
#include "evobeat_history.h"
#include "evobeat_marks.h"
#include "evobeat_patient.h"

typedef struct {
    evobeat_bridge bridge;
    evobeat_section_state sections[2];
    uint32_t gap_count;    /* how many of the history's samples lie in a gap */
    int64_t end_of_gaps;   /* the sample after the last such one that has left the history */
    evobeat_mark last_mark;
    bool has_last;
    uint8_t last; /* which of the two beats */
    evobeat_history history;
    uint8_t in_gap[(EVOBEAT_HISTORY + 7) / 8]; /* a bit for each slot of the history */
    float features[EVOBEAT_GRID_POINTS]; /* holds the grid first, while a beat is cut */
    evobeat_waves beats[2];
    evobeat_patient patient;
} evobeat_measure;

#endif
