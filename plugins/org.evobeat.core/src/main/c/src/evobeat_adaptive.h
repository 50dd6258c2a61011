/* Bizjak and Gams's detector. It repeats Java's AdaptiveDetector, operation for operation. */
#ifndef EVOBEAT_ADAPTIVE_H
#define EVOBEAT_ADAPTIVE_H

#include "evobeat_filter.h"
#include "evobeat_sizes.h"

#define EVOBEAT_ADAPTIVE_MEDIAN (2 * EVOBEAT_ADAPTIVE_HALF_MEDIAN + 1)

typedef struct {
    int64_t now, inputs;
    evobeat_bridge bridge;
    float envelope, average;
    int32_t averaged;
    float smoothed[EVOBEAT_ADAPTIVE_RING], centred[EVOBEAT_ADAPTIVE_RING], slopes[EVOBEAT_ADAPTIVE_RING];
    float sorted[EVOBEAT_ADAPTIVE_MEDIAN]; /* the median's window */
} evobeat_detector;

#endif
