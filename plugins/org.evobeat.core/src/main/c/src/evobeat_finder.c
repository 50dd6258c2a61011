#include "evobeat_math.h"

#include "evobeat_finder.h"
#include "evobeat_numbers.h"

#define SPIKE_OVER_FLANKS 5.0f
/* Rounding leaves a trace of a flat line in the filters, far below this. */
#define FLAT 1e-7f
#define AT(ring, place) finder->ring[(uint32_t)(place) % EVOBEAT_QRS_RING]

void evobeat_finder_start(evobeat_finder *finder)
{
    finder->horizon = -1 - EVOBEAT_HORIZON;
    finder->last_gap = -1;
}

/* A pacing spike leaves a quiet line and comes back to it at once. A heart's waves have flanks. */
EVOBEAT_INLINE void remove_spike(evobeat_finder *finder, uint32_t at)
{
    const uint32_t end = at + EVOBEAT_QRS_SPIKE;
    const float left = AT(signal, at - 1);
    const float right = AT(signal, end);
    const float middle = (left + right) / 2.0f;
    const float flanks =
        magnitude(left - AT(signal, at - 2)) + magnitude(right - AT(signal, end + 1)) + magnitude(right - left);
    if (magnitude(AT(signal, at) + AT(signal, end - 1) - 2.0f * middle) >
        SPIKE_OVER_FLANKS * (2 / EVOBEAT_QRS_SPIKE) * flanks) {
        AT(signal, at) = middle;
        AT(signal, end - 1) = middle;
    }
}

float evobeat_finder_push(evobeat_finder *finder, float sample)
{
    float sum = evobeat_bridge_push(&finder->bridge, sample);
    if (EVOBEAT_QRS_DECIMATION == 1) {
        sum += 0.0f; /* as Java's sum does, this makes -0 into 0 */
    } else {
        sum += finder->sum;
        finder->summed = (finder->summed + 1) % EVOBEAT_QRS_DECIMATION;
        finder->sum = finder->summed > 0 ? sum : 0.0f;
        if (finder->summed > 0) {
            return 0.0f;
        }
    }
    const uint32_t at = (uint32_t)++finder->horizon + EVOBEAT_HORIZON - 3;
    AT(signal, at + 3) = sum;
    if (finder->bridge.grace == 0) {
        finder->last_gap = finder->horizon + EVOBEAT_HORIZON;
    }
    remove_spike(finder, at);
    const float filtered = evobeat_sections_push(evobeat_qrs_filter, finder->sections, 2, AT(signal, at));
    AT(band, at) = filtered;
    const float smooth = evobeat_sections_push(&evobeat_qrs_filter[2 * EVOBEAT_SECTION], &finder->sections[2], 1,
                                               magnitude(filtered) + FLAT / 2.0f);
    AT(envelope, at) = smooth;
    finder->background += (smooth - finder->background) * EVOBEAT_QRS_BACKGROUND_PACE;

    const uint32_t peak = at - EVOBEAT_QRS_FLANK;
    const float height = AT(envelope, peak);
    return height > AT(envelope, peak - 1) && height >= AT(envelope, peak + 1) && height > FLAT ? height : 0.0f;
}

/* Mostly the lesser of a point's heights over its two sides, so that a tall neighbour lends it nothing. */
static float prominence(float over_left, float over_right)
{
    return magnitude(over_left + over_right) / 2.0f - 0.4f * magnitude(over_left - over_right);
}

void evobeat_finder_describe(const evobeat_finder *finder, evobeat_candidate *candidate)
{
    const uint32_t place = (uint32_t)finder->horizon;
    const uint32_t peak = place + EVOBEAT_QRS_DELAY;
    float deflection = -EVOBEAT_INFINITY;
    float slope = 0.0f;
    int32_t shift = 0;
    for (int32_t offset = -EVOBEAT_QRS_SEARCH; offset <= EVOBEAT_QRS_SEARCH; offset++) {
        const uint32_t at = place + (uint32_t)offset;
        const float value = AT(signal, at);
        const float distance =
            prominence(value - AT(signal, at - EVOBEAT_QRS_ARM), value - AT(signal, at + EVOBEAT_QRS_ARM));
        if (distance > deflection) {
            deflection = distance;
            shift = offset;
        }
        const float step = magnitude(AT(signal, at + 1) - AT(signal, at - 1));
        slope = step > slope ? step : slope;
    }
    candidate->place = finder->horizon;
    candidate->shift = shift;
    candidate->slope = slope * EVOBEAT_QRS_SLOPE_SCALE;
    candidate->deflection = evobeat_max(0.0f, deflection);
    candidate->height = AT(envelope, peak);
    candidate->before = evobeat_max(0.0f, AT(envelope, peak - EVOBEAT_QRS_FLANK));
    candidate->after = evobeat_max(0.0f, AT(envelope, peak + EVOBEAT_QRS_FLANK));

    float squares = FLT_MIN;
    for (uint32_t i = 0; i < EVOBEAT_SHAPE_POINTS; i++) {
        const int32_t offset = shift + evobeat_shape_offsets[i];
        const float value = AT(band, place + (uint32_t)(offset < EVOBEAT_HORIZON - 3 ? offset : EVOBEAT_HORIZON - 3));
        candidate->shape[i] = value;
        squares += value * value;
    }
    const float scale = 1.0f / root(squares);
    for (uint32_t i = 0; i < EVOBEAT_SHAPE_POINTS; i++) {
        candidate->shape[i] *= scale;
    }
}
