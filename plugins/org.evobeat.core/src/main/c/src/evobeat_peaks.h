/* What the RMS and adaptive detectors take for a peak, as Java's Peaks. */
#ifndef EVOBEAT_PEAKS_H
#define EVOBEAT_PEAKS_H

#include <stdbool.h>
#include <stdint.h>

#include "evobeat_compiler.h"

/* Rounding leaves a trace of a flat line in a filter, below this many millivolts. */
#define EVOBEAT_FLAT 1e-6f

/* Whether a value is above a flat line, and none within the radius is larger. Of equal values, the first counts.
 * `size` is a power of two. */
EVOBEAT_INLINE bool evobeat_is_peak(const float *ring, uint32_t size, uint32_t place, uint32_t radius)
{
    const float height = ring[place % size];
    if (height <= EVOBEAT_FLAT) {
        return false;
    }
    for (uint32_t offset = 1; offset <= radius; offset++) {
        if (ring[(place - offset) % size] >= height || ring[(place + offset) % size] > height) {
            return false;
        }
    }
    return true;
}

#endif
