/* Pan and Tompkins's detector. It repeats Java's PanTompkins, operation for operation. */
#ifndef EVOBEAT_PAN_TOMPKINS_H
#define EVOBEAT_PAN_TOMPKINS_H

#include "evobeat_filter.h"
#include "evobeat_sizes.h"

/* A peak of the integrated signal, with the deflection and the steepest slope beneath it. */
typedef struct {
    int64_t mark;
    float height; /* 0 where there is no peak */
    float slope;
} evobeat_pt_peak;

typedef struct {
    int64_t now, inputs, rising_since;
    evobeat_pt_peak rising, last, passed_over;
    evobeat_bridge bridge;
    evobeat_section_state sections[2];
    float last_filtered, sum, fresh_sum, signal_level, noise_level, interval;
    uint32_t summed, learned;
    bool has_levels;
    evobeat_pt_peak learning[EVOBEAT_PT_LONGEST_WAIT / EVOBEAT_PT_REFRACTORY + 1];
    float signal[EVOBEAT_PT_RING], slopes[EVOBEAT_PT_RING];
} evobeat_detector;

#endif
