/* The Beat Segmenter: a beat's features are the samples around its mark. It repeats Java's Segment and
 * RunningIntervals, operation for operation. */
#ifndef EVOBEAT_SEGMENT_H
#define EVOBEAT_SEGMENT_H

#include "evobeat_history.h"
#include "evobeat_marks.h"

/* The running mean and variance of the RR intervals, in samples. */
typedef struct {
    int64_t last_beat;
    int32_t count;
    float mean, variance;
    bool started, premature;
} evobeat_intervals;

typedef struct {
    evobeat_history history;
    evobeat_intervals intervals;
    float features[EVOBEAT_SEGMENT_PLACES + EVOBEAT_SEGMENT_FLAGS_PREMATURE];
} evobeat_measure;

#endif
