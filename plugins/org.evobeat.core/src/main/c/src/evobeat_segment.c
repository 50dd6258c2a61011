#include "evobeat_math.h"

#include "evobeat_parts.h"

void evobeat_measure_start(evobeat_measure *measure)
{
    measure->intervals.mean = EVOBEAT_RR_FIRST_GUESS;
}

void evobeat_measure_push(evobeat_measure *measure, float sample)
{
    evobeat_history_push(&measure->history, sample);
}

static void learn(evobeat_intervals *intervals, float interval)
{
    intervals->premature = intervals->count >= EVOBEAT_RR_FEWEST_FOR_SPREAD &&
                           interval < intervals->mean - EVOBEAT_RR_DEVIATIONS * root(intervals->variance);
    intervals->count += intervals->count < EVOBEAT_RR_MEMORY;
    const float pace = 1.0f / (float)intervals->count;
    const float change = interval - intervals->mean;
    intervals->mean += pace * change;
    intervals->variance = (1.0f - pace) * (intervals->variance + pace * change * change);
}

static void note_beat(evobeat_intervals *intervals, int64_t sample, bool follows_loss)
{
    const int64_t interval = intervals->started && !follows_loss ? sample - intervals->last_beat : INT64_MAX;
    intervals->started = true;
    intervals->last_beat = sample;
    if (interval > EVOBEAT_RR_LONGEST) {
        intervals->premature = false;
    } else if (interval > 0) {
        learn(intervals, (float)(int32_t)interval);
    }
}

/* A missing sample stays missing, and a flat beat is all zeros. */
static void scale(float *beat, int32_t length)
{
    float lowest = EVOBEAT_INFINITY;
    float highest = -EVOBEAT_INFINITY;
    for (int32_t place = 0; place < length; place++) {
        lowest = beat[place] < lowest ? beat[place] : lowest;
        highest = beat[place] > highest ? beat[place] : highest;
    }
    const float range = highest > lowest ? highest - lowest : 1.0f;
    for (int32_t place = 0; place < length; place++) {
        beat[place] = (beat[place] - lowest) / range;
    }
}

bool evobeat_measure_cut(evobeat_measure *measure, evobeat_mark *mark, bool follows_loss)
{
    if (EVOBEAT_SEGMENT_BY_RHYTHM || EVOBEAT_SEGMENT_FLAGS_PREMATURE) {
        note_beat(&measure->intervals, mark->sample, follows_loss);
    }
    int32_t length = EVOBEAT_BEFORE + 1 + EVOBEAT_AFTER;
    int32_t before = EVOBEAT_BEFORE;
    if (EVOBEAT_SEGMENT_BY_RHYTHM) {
        const int32_t mean = (int32_t)(measure->intervals.mean + 0.5f);
        length = mean < length ? mean : length;
        before = length / 2;
    }
    evobeat_history_copy(&measure->history, mark->sample - before, length, measure->features);
    if (EVOBEAT_SEGMENT_SCALED) {
        scale(measure->features, length);
    }
    for (int32_t place = length; place < EVOBEAT_SEGMENT_PLACES; place++) {
        measure->features[place] = 0.0f;
    }
#if EVOBEAT_SEGMENT_FLAGS_PREMATURE
    measure->features[EVOBEAT_SEGMENT_PLACES] = measure->intervals.premature ? 1.0f : 0.0f;
#endif
    return true;
}

bool evobeat_measure_finish(evobeat_measure *measure, evobeat_mark *mark)
{
    (void)measure;
    (void)mark;
    return false;
}
