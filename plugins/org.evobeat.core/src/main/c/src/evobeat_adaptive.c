#include "evobeat_math.h"

#include "evobeat_parts.h"
#include "evobeat_peaks.h"

#define SHARE_OF_AVERAGE 0.8f
#define AT(ring, place) detector->ring[(uint32_t)(place) % EVOBEAT_ADAPTIVE_RING]

void evobeat_detector_start(evobeat_detector *detector)
{
    (void)detector;
}

static float slide_median(float *sorted, float oldest, float newest)
{
    uint32_t at = 0;
    for (uint32_t last = EVOBEAT_ADAPTIVE_MEDIAN - 1; at < last;) {
        const uint32_t middle = (at + last) / 2;
        if (sorted[middle] < oldest) {
            at = middle + 1;
        } else {
            last = middle;
        }
    }
    for (; at > 0 && sorted[at - 1] > newest; at--) {
        sorted[at] = sorted[at - 1];
    }
    for (; at + 1 < EVOBEAT_ADAPTIVE_MEDIAN && sorted[at + 1] < newest; at++) {
        sorted[at] = sorted[at + 1];
    }
    sorted[at] = newest;
    return sorted[EVOBEAT_ADAPTIVE_HALF_MEDIAN];
}

static int64_t largest_deflection(const evobeat_detector *detector, int64_t place)
{
    int64_t best = place - EVOBEAT_ADAPTIVE_SEARCH;
    for (int64_t at = best + 1; at <= place + EVOBEAT_ADAPTIVE_SEARCH; at++) {
        best = magnitude(AT(centred, at)) > magnitude(AT(centred, best)) ? at : best;
    }
    return best;
}

static void judge(const evobeat_detector *detector, evobeat_marks *marks, int64_t place)
{
    if (AT(slopes, place) >= SHARE_OF_AVERAGE * detector->average &&
        evobeat_is_peak(detector->slopes, EVOBEAT_ADAPTIVE_RING, (uint32_t)place, EVOBEAT_ADAPTIVE_RADIUS)) {
        const int64_t mark = largest_deflection(detector, place) - EVOBEAT_ADAPTIVE_DELAY;
        if (mark >= 0 && mark < detector->inputs) {
            evobeat_marks_add(marks, mark, false);
        }
    }
}

static void advance(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
    const int64_t now = detector->now++;
    const float previous = AT(smoothed, now - 1);
    const float bridged = evobeat_bridge_push(&detector->bridge, sample);
    AT(smoothed, now) = previous + EVOBEAT_ADAPTIVE_SMOOTHING * (bridged - previous);
    const float median = slide_median(detector->sorted, AT(smoothed, now - EVOBEAT_ADAPTIVE_MEDIAN), AT(smoothed, now));
    const int64_t centre = now - EVOBEAT_ADAPTIVE_HALF_MEDIAN;
    AT(centred, centre) = AT(smoothed, centre) - median;
    const float slope = magnitude(AT(centred, centre) - AT(centred, centre - EVOBEAT_ADAPTIVE_SLOPE_SPAN));
    AT(slopes, centre) = slope;
    /* Through a gap or a flat line, the threshold stays as it was. */
    if (slope > EVOBEAT_FLAT) {
        detector->envelope = evobeat_max(slope, detector->envelope * EVOBEAT_ADAPTIVE_DECAY);
        detector->averaged += detector->averaged < EVOBEAT_ADAPTIVE_AVERAGED;
        detector->average += (detector->envelope - detector->average) / (float)detector->averaged;
    }
    judge(detector, marks, centre - EVOBEAT_ADAPTIVE_WAIT);
}

void evobeat_detector_push(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
    detector->inputs++;
    advance(detector, marks, sample);
}

void evobeat_detector_flush(evobeat_detector *detector, evobeat_marks *marks)
{
    for (uint32_t i = 0; i < EVOBEAT_ADAPTIVE_TAIL; i++) {
        advance(detector, marks, EVOBEAT_MISSING);
    }
}
