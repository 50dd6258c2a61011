/* The beats that the detector has found, and that wait for their features. */
#ifndef EVOBEAT_MARKS_H
#define EVOBEAT_MARKS_H

#include <stdbool.h>
#include <stdint.h>

#include "evobeat_sizes.h"

typedef struct {
    int64_t sample; /* counted at the rate that leaves the last stage */
    bool noisy;
} evobeat_mark;

typedef struct {
    uint32_t first, count;
    int64_t samples[EVOBEAT_MARKS];
    bool noisy[EVOBEAT_MARKS];
    bool lost; /* whether the mark before the first one was dropped */
} evobeat_marks;

/* Takes a sample counted at the detector's rate. If the queue is full, its oldest mark is lost. */
void evobeat_marks_add(evobeat_marks *marks, int64_t sample, bool noisy);

void evobeat_marks_drop_first(evobeat_marks *marks);

#endif
