#include "evobeat_math.h"

#include "evobeat_numbers.h"
#include "evobeat_parts.h"

#define REFRACTORY_SECONDS 0.19f
#define NOISY_ABOVE 0.3f
#define CLEAN_BELOW 0.15f

void evobeat_detector_start(evobeat_detector *detector)
{
    evobeat_finder_start(&detector->finder);
    evobeat_shape_memory_start(&detector->shapes);
}

static evobeat_candidate *queued(evobeat_detector *detector, uint32_t index)
{
    return &detector->queue[(detector->first + index) % EVOBEAT_CANDIDATES];
}

/* Candidates that wait together are close in time, so 32 bits hold their distance. */
static int32_t places_after(const evobeat_candidate *candidate, int64_t place)
{
    return (int32_t)(place - candidate->place);
}

/* The tallest candidate from this index on that is within reach of the first, or NULL. */
static const evobeat_candidate *tallest(evobeat_detector *detector, uint32_t index, int32_t reach)
{
    const evobeat_candidate *best = NULL;
    for (; index < detector->waiting; index++) {
        const evobeat_candidate *other = queued(detector, index);
        if (places_after(queued(detector, 0), other->place) <= reach && (!best || other->height > best->height)) {
            best = other;
        }
    }
    return best;
}

/* A P wave that was taken for a beat would hide its own QRS complex in the refractory period, beat after beat. */
static bool is_dwarfed(const evobeat_candidate *candidate, const evobeat_candidate *rival)
{
    return rival != NULL && rival->height > 3.0f * candidate->height &&
           places_after(candidate, rival->place) + rival->shift - candidate->shift <= EVOBEAT_QRS_REFRACTORY;
}

/* One hidden layer. Each unit has a weight for each piece of evidence, its bias, and its weight in the output. */
static float log_odds(const float *evidence)
{
    float output = EVOBEAT_NETWORK_BIAS;
    for (uint32_t i = 0; i < EVOBEAT_NETWORK_UNITS; i++) {
        const float *unit = &evobeat_network[i * (EVOBEAT_EVIDENCE + 2)];
        const float activation = evobeat_paired_dot(unit, evidence, EVOBEAT_EVIDENCE, unit[EVOBEAT_EVIDENCE]);
        if (activation > 0.0f) {
            output += activation * unit[EVOBEAT_EVIDENCE + 1];
        }
    }
    return output;
}

static void decide(evobeat_detector *detector, evobeat_marks *marks)
{
    evobeat_evidence *evidence = &detector->evidence;
    if (!detector->warm) {
        evobeat_evidence_start(evidence, tallest(detector, 0, INT32_MAX));
        detector->warm = true;
    }
    evobeat_candidate *candidate = queued(detector, 0);
    const evobeat_candidate *rival = tallest(detector, 1, EVOBEAT_QRS_WAIT);
    const int64_t mark = candidate->place + candidate->shift;
    const int64_t sample = mark * EVOBEAT_QRS_DECIMATION + EVOBEAT_QRS_DECIMATION / 2;
    /* No interval spans a gap. */
    if (detector->finder.last_gap >= evidence->last_mark && detector->finder.last_gap <= mark) {
        evidence->has_last_beat = false;
    }
    if (evobeat_seconds_since_beat(evidence, candidate) >= REFRACTORY_SECONDS && sample >= 0 &&
        sample < detector->inputs && !is_dwarfed(candidate, rival)) {
        float values[EVOBEAT_EVIDENCE];
        evobeat_known_shape *like = evobeat_shape_memory_compare(&detector->shapes, candidate);
        evobeat_evidence_of(evidence, candidate, rival, detector->finder.background, values);
        const float odds = log_odds(values);
        evobeat_evidence_decided(evidence, candidate, evobeat_max(-1.0f, evobeat_min(1.0f, odds / 5.0f)));
        if (detector->noisy ? evidence->doubt < CLEAN_BELOW : evidence->doubt > NOISY_ABOVE) {
            detector->noisy = !detector->noisy;
        }
        if (odds > 0.0f) {
            evobeat_shape_memory_learn(&detector->shapes, candidate, like);
            evobeat_marks_add(marks, sample, detector->noisy);
        }
    }
    detector->first = (detector->first + 1) % EVOBEAT_CANDIDATES;
    detector->waiting--;
}

/* Peaks that lie close together are parts of one wave, and the taller stands for it. */
static void enqueue(evobeat_detector *detector, float height)
{
    if (detector->waiting > 0) {
        const evobeat_candidate *latest = queued(detector, detector->waiting - 1);
        if (places_after(latest, detector->finder.horizon) <= EVOBEAT_QRS_SAME_WAVE) {
            if (height <= latest->height) {
                return;
            }
            detector->waiting--;
        }
    }
    evobeat_candidate *candidate = queued(detector, detector->waiting++);
    evobeat_finder_describe(&detector->finder, candidate);
    evobeat_shape_memory_compare(&detector->shapes, candidate);
}

/* Looks at a new peak, if its height is above 0, and decides on the candidates that have waited long enough. */
EVOBEAT_APART void review(evobeat_detector *detector, evobeat_marks *marks, float height)
{
    if (height > 0.0f && height > evobeat_evidence_floor(&detector->evidence, detector->finder.horizon)) {
        enqueue(detector, height);
    }
    while (detector->waiting > 0) {
        const evobeat_candidate *first = queued(detector, 0);
        const int32_t wait = detector->warm ? EVOBEAT_QRS_WAIT : EVOBEAT_QRS_WARM_UP;
        if (places_after(first, detector->finder.horizon) < wait) {
            detector->due = (uint32_t)(first->place + wait);
            return;
        }
        decide(detector, marks);
    }
}

EVOBEAT_INLINE void advance(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
    const float height = evobeat_finder_push(&detector->finder, sample);
    if (height > 0.0f || (uint32_t)detector->finder.horizon == detector->due) {
        review(detector, marks, height);
    }
}

void evobeat_detector_push(evobeat_detector *detector, evobeat_marks *marks, float sample)
{
    detector->inputs++;
    advance(detector, marks, sample);
}

void evobeat_detector_flush(evobeat_detector *detector, evobeat_marks *marks)
{
    for (uint32_t i = 0; i < (EVOBEAT_HORIZON + 1 + EVOBEAT_QRS_SEARCH) * EVOBEAT_QRS_DECIMATION; i++) {
        advance(detector, marks, EVOBEAT_MISSING);
    }
    while (detector->waiting > 0) {
        decide(detector, marks);
    }
}
