/* Lennox and Mahmud's detector. It repeats Java's RmsDetector, operation for operation. */
#ifndef EVOBEAT_RMS_H
#define EVOBEAT_RMS_H

#include "evobeat_filter.h"
#include "evobeat_sizes.h"

typedef struct {
    int64_t now;
    evobeat_bridge bridge;
    float baseline;
    float heights[EVOBEAT_RMS_RING];
} evobeat_detector;

#endif
