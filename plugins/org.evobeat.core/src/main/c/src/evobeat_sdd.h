/* The squared double difference detector. It repeats Java's SddDetector, operation for operation.
 * A block's beats come together, just after its end. */
#ifndef EVOBEAT_SDD_H
#define EVOBEAT_SDD_H

#include "evobeat_filter.h"
#include "evobeat_sizes.h"

typedef struct {
    float height;
    int32_t mark; /* counted from the start of its block */
} evobeat_sdd_peak;

typedef struct {
    int64_t block_start, earliest_beat;
    uint32_t now, warm_up, largest_count, peak_count, seen_in_block, present_in_block;
    float threshold;
#if EVOBEAT_SDD_SECTIONS > 0
    /* As a method of the QRS Detector, it has a filter of its own. */
    evobeat_hold hold;
    evobeat_section_state sections[EVOBEAT_SDD_SECTIONS];
#endif
    float samples[EVOBEAT_SDD_WINDOW];
    float differences[EVOBEAT_SDD_WINDOW];
    float largest[EVOBEAT_SDD_KEEP]; /* a heap with the smallest on top */
    evobeat_sdd_peak peaks[EVOBEAT_SDD_PEAKS];
} evobeat_detector;

#endif
