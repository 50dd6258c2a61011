#include "evobeat_math.h"

#include "evobeat_features.h"
#include "evobeat_rhythm.h"
#include "evobeat_waves.h"

void evobeat_rhythm_start(evobeat_rhythm *rhythm)
{
    rhythm->usual = rhythm->last_steady = rhythm->previous = rhythm->before_previous = EVOBEAT_MISSING;
    rhythm->previous_prematurity = rhythm->recent.median = rhythm->changes.median = EVOBEAT_MISSING;
    rhythm->steady_share = 0.7f;
    rhythm->run_onset = 1.0f;
}

static void add_to_median(evobeat_median *median, float *sorted, uint8_t *turns, uint32_t capacity, float value)
{
    uint32_t at = 0;
    if (median->size < capacity) {
        at = median->size++;
    } else {
        while (turns[at] != median->turn) {
            at++;
        }
    }
    for (; at > 0 && sorted[at - 1] > value; at--) {
        sorted[at] = sorted[at - 1];
        turns[at] = turns[at - 1];
    }
    for (; at + 1 < median->size && sorted[at + 1] < value; at++) {
        sorted[at] = sorted[at + 1];
        turns[at] = turns[at + 1];
    }
    sorted[at] = value;
    turns[at] = median->turn;
    median->turn = (uint8_t)((median->turn + 1u) % capacity);
    median->median = sorted[median->size / 2];
}

/* A sinus rhythm speeds up over several beats. A run that starts at a stroke has its source elsewhere. */
static void follow_run(evobeat_rhythm *rhythm, float before)
{
    const float reference = evobeat_min(rhythm->previous, 1.1f * rhythm->usual);
    if (rhythm->run_onset < 1.0f) {
        const bool goes_on = before < 0.85f * rhythm->before_run && before < 1.3f * rhythm->previous;
        rhythm->run_onset = goes_on ? evobeat_min(0.999f, rhythm->run_onset + 0.001f) : 1.0f;
    }
    if (rhythm->run_onset >= 1.0f && before < 0.85f * reference) {
        rhythm->run_onset = before / reference;
        rhythm->before_run = reference;
    }
}

void evobeat_rhythm_describe(evobeat_rhythm *rhythm, float before, float after, float *row)
{
    if (is_missing(rhythm->usual)) {
        rhythm->usual = rhythm->mean = rhythm->slow = is_missing(before) ? after : before;
    }
    follow_run(rhythm, before);
    const float usual = rhythm->usual;
    row[RR_BEFORE] = before;
    row[PREMATURITY] = before / usual;
    row[EARLINESS] = (1.0f - row[PREMATURITY]) / (rhythm->changes.median + 0.01f);
    row[PAUSE] = after / usual;
    row[COMPENSATION] = (before + after) / (2.0f * usual);
    row[RR_BEFORE_TO_MEDIAN] = before / rhythm->recent.median;
    row[RR_BEFORE_TO_MEAN] = before / rhythm->mean;
    row[RR_BEFORE_TO_SLOW] = before / rhythm->slow;
    row[RR_BEFORE_TO_PREVIOUS] = before / rhythm->previous;
    row[RR_BEFORE_TO_LONGER] = before / evobeat_max(rhythm->previous, after);
    row[RR_BEFORE_TO_SHORTER] = before / evobeat_min(rhythm->previous, after);
    row[RR_AFTER_TO_BEFORE] = after / before;
    /* A ventricular beat leaves the sinus node's clock alone, so the next beat comes one or two of its ticks on. */
    const float ticks = (before + after) / rhythm->last_steady;
    row[PAUSE_MISFIT] = evobeat_min(magnitude(ticks - 2.0f), magnitude(ticks - 1.05f));
    row[PREVIOUS_PREMATURITY] = rhythm->previous_prematurity;
    row[RUN_ONSET] = is_missing(before) ? before : rhythm->run_onset;
    row[IRREGULARITY] = rhythm->changes.median;
    row[EARLY_SHARE] = rhythm->early_share;
    row[STEADY_SHARE] = rhythm->steady_share;
}

/* The usual interval follows steady beats of the usual shape quickly, and all others slowly. */
static void follow_usual(evobeat_rhythm *rhythm, float before, bool steady)
{
    if (!steady) {
        evobeat_follow(&rhythm->last_steady, rhythm->usual, 0.05f);
    } else if (is_missing(rhythm->last_steady)) {
        rhythm->last_steady = before;
    } else {
        evobeat_follow(&rhythm->last_steady, before, 0.6f);
    }
    /* In bigeminy no interval is steady, and the pauses are the nearest thing to the usual one. */
    const bool pause = rhythm->previous_prematurity <= EVOBEAT_EARLY && before / rhythm->usual > 1.0f;
    const float pace = evobeat_max(1.0f / (rhythm->counted + 2.0f), steady ? 0.2f : pause ? 0.05f : 0.02f);
    evobeat_follow(&rhythm->usual, evobeat_min(before, (pause ? 1.1f : 1.3f) * rhythm->usual), pace);
}

void evobeat_rhythm_learn(evobeat_rhythm *rhythm, float before, float after, bool usual_shape)
{
    const float prematurity = before / rhythm->usual;
    if (!is_missing(before)) {
        follow_usual(rhythm, before,
                     usual_shape && prematurity > EVOBEAT_EARLY && rhythm->previous_prematurity > EVOBEAT_EARLY);
        rhythm->counted = evobeat_min(200.0f, rhythm->counted + 1.0f);
        const float pace = 1.0f / rhythm->counted;
        evobeat_follow(&rhythm->mean, evobeat_min(before, 3.0f * rhythm->mean), pace);
        if (before >= rhythm->mean) {
            evobeat_follow(&rhythm->slow, evobeat_min(before, 2.0f * rhythm->slow), evobeat_max(0.03f, pace));
        }
        evobeat_follow(&rhythm->early_share, prematurity <= EVOBEAT_EARLY && after > before ? 1.0f : 0.0f, 0.03f);
        add_to_median(&rhythm->recent, rhythm->recent_values, rhythm->recent_turns, EVOBEAT_RECENT_INTERVALS, before);
        /* Against the closer of the last two, so that a steady bigeminy does not count as irregular. */
        const float change =
            evobeat_min(magnitude(before - rhythm->previous), magnitude(before - rhythm->before_previous)) /
            rhythm->usual;
        if (!is_missing(change)) {
            add_to_median(&rhythm->changes, rhythm->change_values, rhythm->change_turns, EVOBEAT_RECENT_CHANGES, change);
            evobeat_follow(&rhythm->steady_share, change < 0.03f ? 1.0f : 0.0f, 0.04f);
        }
    }
    rhythm->before_previous = rhythm->previous;
    rhythm->previous = before;
    rhythm->previous_prematurity = prematurity;
}
