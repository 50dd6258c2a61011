#include "evobeat_math.h"

#include "evobeat_parts.h"
#include "evobeat_peaks.h"

/* The height of a sample that is missing, beyond the record, or on a dead line. It has no part in the RMS. */
#define ABSENT 0.0f
#define HEIGHT(place) detector->heights[(uint32_t)(place) % EVOBEAT_RMS_RING]

void evobeat_detector_start(evobeat_detector *detector)
{
    (void)detector;
}

/* Peaks are few, so summing afresh for each costs little, and no rounding builds up as in a running sum. */
static float threshold(const evobeat_detector *detector, uint32_t centre)
{
    float squares = 0.0f;
    int32_t present = 0;
    for (int32_t offset = -EVOBEAT_RMS_HALF_WINDOW; offset <= EVOBEAT_RMS_HALF_WINDOW; offset++) {
        const float height = HEIGHT(centre + (uint32_t)offset);
        squares += height * height;
        present += height > ABSENT;
    }
    return root(root(squares / (float)present));
}

static void advance(evobeat_detector *detector, evobeat_marks *marks, float height)
{
    HEIGHT(detector->now) = height;
    const int64_t centre = detector->now++ - EVOBEAT_RMS_HALF_WINDOW;
    if (evobeat_is_peak(detector->heights, EVOBEAT_RMS_RING, (uint32_t)centre, EVOBEAT_RMS_RADIUS) &&
        HEIGHT(centre) >= threshold(detector, (uint32_t)centre)) {
        evobeat_marks_add(marks, centre, false);
    }
}

void evobeat_detector_push(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
    const float deflection = evobeat_bridge_push(&detector->bridge, sample) - detector->baseline;
    detector->baseline += EVOBEAT_RMS_BASELINE_PACE * deflection;
    advance(detector, marks, detector->bridge.grace == 0 ? ABSENT : magnitude(deflection));
}

void evobeat_detector_flush(evobeat_detector *detector, evobeat_marks *marks)
{
    for (uint32_t i = 0; i < EVOBEAT_RMS_HALF_WINDOW; i++) {
        advance(detector, marks, ABSENT);
    }
}
