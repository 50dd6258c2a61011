#include "evobeat_math.h"

#include "evobeat_numbers.h"
#include "evobeat_parts.h"

#define LONGEST_INTERVAL 10.0f

void evobeat_measure_start(evobeat_measure *measure)
{
    evobeat_patient_start(&measure->patient);
}

static bool is_in_gap(const evobeat_measure *measure, uint32_t slot)
{
    return measure->in_gap[slot / 8] >> slot % 8 & 1;
}

/* Notes whether the newest sample lies in a gap, in place of the one that it has pushed out. */
static void note_gap(evobeat_measure *measure)
{
    const uint32_t slot = (uint32_t)measure->history.newest;
    const bool was = is_in_gap(measure, slot);
    if (was) {
        measure->end_of_gaps = measure->history.pushed - EVOBEAT_HISTORY;
    }
    if (was != (measure->bridge.grace == 0)) {
        measure->in_gap[slot / 8] ^= (uint8_t)(1u << slot % 8);
        measure->gap_count = was ? measure->gap_count - 1 : measure->gap_count + 1;
    }
}

void evobeat_measure_push(evobeat_measure *measure, float sample)
{
    const float bridged = evobeat_bridge_push(&measure->bridge, sample);
    evobeat_history_push(&measure->history, evobeat_sections_push(evobeat_beat_filter, measure->sections, 2, bridged));
    if (measure->gap_count > 0 || measure->bridge.grace == 0) {
        note_gap(measure);
    }
}

/* Whether the signal was there all the way from the last beat's mark to this one. */
static bool is_unbroken(const evobeat_measure *measure, int64_t mark)
{
    const int64_t last_mark = measure->last_mark.sample;
    for (uint32_t age = 0; measure->gap_count > 0 && age < EVOBEAT_HISTORY; age++) {
        const int64_t sample = measure->history.pushed - 1 - age;
        if (sample >= last_mark && sample <= mark &&
            is_in_gap(measure, ((uint32_t)measure->history.newest + age) % EVOBEAT_HISTORY)) {
            return false;
        }
    }
    return measure->has_last && measure->end_of_gaps <= last_mark;
}

static void cut_grid(const evobeat_history *history, int64_t mark, float *grid)
{
    if (EVOBEAT_GRID_STEP == 1.0f) {
        evobeat_history_copy(history, mark - EVOBEAT_GRID_BEFORE, EVOBEAT_GRID_POINTS, grid);
    } else {
        for (int32_t i = 0; i < EVOBEAT_GRID_POINTS; i++) {
            const float offset = (float)(i - EVOBEAT_GRID_BEFORE) * EVOBEAT_GRID_STEP;
            const int32_t whole = (int32_t)offset - ((float)(int32_t)offset > offset);
            float pair[2];
            evobeat_history_copy(history, mark + whole, 2, pair);
            grid[i] = offset == (float)whole ? pair[0] : pair[0] + (pair[1] - pair[0]) * (offset - (float)whole);
        }
    }
}

/* Completes the last beat, if there is one, and gives its mark. */
static bool describe_last(evobeat_measure *measure, const evobeat_waves *next, evobeat_mark *mark)
{
    const bool had_last = measure->has_last;
    if (had_last) {
        evobeat_patient_describe(&measure->patient, &measure->beats[measure->last], next, measure->features);
        *mark = measure->last_mark;
    }
    measure->has_last = next != NULL;
    return had_last;
}

bool evobeat_measure_cut(evobeat_measure *measure, evobeat_mark *mark, bool follows_loss)
{
    const evobeat_mark own = *mark;
    evobeat_waves *beat = &measure->beats[!measure->last];
    cut_grid(&measure->history, own.sample, measure->features);
    evobeat_waves_measure(beat, measure->features);
    beat->interval_before = EVOBEAT_MISSING;
    if (!follows_loss && is_unbroken(measure, own.sample)) {
        const float interval = evobeat_elapsed(own.sample - measure->last_mark.sample) / EVOBEAT_BEAT_RATE +
                               (beat->offset - measure->beats[measure->last].offset);
        beat->interval_before = evobeat_max(0.1f, evobeat_min(interval, LONGEST_INTERVAL));
    }
    const bool complete = describe_last(measure, beat, mark);
    measure->last_mark = own;
    measure->last = !measure->last;
    return complete;
}

bool evobeat_measure_finish(evobeat_measure *measure, evobeat_mark *mark)
{
    return describe_last(measure, NULL, mark);
}
