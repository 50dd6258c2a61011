#include "evobeat_math.h"

#include "evobeat.h"
#include "evobeat_baseline.h"
#include "evobeat_numbers.h"
#include "evobeat_resampler.h"

EVOBEAT_INLINE bool is_baseline(const evobeat_stage *stage)
{
    return EVOBEAT_STAGE_MEDIAN_VALUES > 0 && stage->median_reach > 0;
}

EVOBEAT_INLINE bool is_resampler(const evobeat_stage *stage)
{
    return !is_baseline(stage) &&
           (EVOBEAT_STAGE_SECTIONS == 0 || (EVOBEAT_STAGE_TAPS > 0 && stage->section_count == 0));
}

void evobeat_init(evobeat_state *state)
{
    for (size_t i = 0; i < sizeof *state; i++) {
        ((unsigned char *)state)[i] = 0;
    }
    for (int32_t at = 0; at < EVOBEAT_STAGES; at++) {
        state->stages.each[at].waiting = evobeat_stage_table[at].reach + 1;
    }
    evobeat_detector_start(&state->detector);
    evobeat_measure_start(&state->measure);
}

/* Passes a value down the stages from this one, as far as the end or one that holds it back. */
EVOBEAT_INLINE void pass_down(evobeat_state *state, int32_t at, float value)
{
    evobeat_stages *stages = &state->stages;
    for (;; at++) {
        if (at == EVOBEAT_STAGES_BEFORE_DETECTOR) {
            evobeat_detector_push(&state->detector, &state->marks, value);
        }
        if (at == EVOBEAT_STAGES) {
            evobeat_measure_push(&state->measure, value);
            return;
        }
        const evobeat_stage *stage = &evobeat_stage_table[at];
        if (is_resampler(stage)) {
            evobeat_resampler_push(stage, &stages->each[at], &stages->windows[stage->memory], value);
            return;
        }
        if (!is_baseline(stage)) {
            value = evobeat_filter_push(stage->sections, &stages->sections[stage->memory], stage->section_count,
                                        &stages->each[at].hold, value);
        } else if (!evobeat_baseline_push(stage, &stages->each[at], &stages->windows[stage->memory], &value)) {
            return;
        }
    }
}

/* Passes down all that the resamplers have ready. The later ones go first, as they must be empty for new input. */
static void drain(evobeat_state *state)
{
    int32_t at = EVOBEAT_STAGE_TAPS > 0 ? EVOBEAT_STAGES - 1 : -1;
    while (at >= 0) {
        const evobeat_stage *stage = &evobeat_stage_table[at];
        evobeat_stage_state *own = &state->stages.each[at];
        if (is_resampler(stage) && evobeat_resampler_has_next(stage, own)) {
            pass_down(state, at + 1, evobeat_resampler_next(stage, own, &state->stages.windows[stage->memory]));
            at = EVOBEAT_STAGES - 1;
        } else {
            at--;
        }
    }
}

void evobeat_push(evobeat_state *state, float millivolts)
{
    state->pushed++;
    pass_down(state, 0, millivolts);
    /* A first stage that is a resampler feeds all the others. */
    if (EVOBEAT_STAGES > 0 && (!is_resampler(evobeat_stage_table) || state->stages.each[0].waiting == 0)) {
        drain(state);
    }
}

void evobeat_flush(evobeat_state *state)
{
    if (state->ended) {
        return;
    }
    for (int32_t at = 0; at < EVOBEAT_STAGES; at++) {
        const evobeat_stage *stage = &evobeat_stage_table[at];
        evobeat_stage_state *own = &state->stages.each[at];
        while (is_resampler(stage) && own->padded < stage->reach) {
            float *window = &state->stages.windows[stage->memory];
            own->padded++;
            evobeat_resampler_push(stage, own, window, evobeat_resampler_input(stage, own, window, 0));
            drain(state);
        }
        while (is_baseline(stage) && own->padded < stage->reach) {
            float value = EVOBEAT_MISSING;
            own->padded++;
            if (evobeat_baseline_push(stage, own, &state->stages.windows[stage->memory], &value)) {
                pass_down(state, at + 1, value);
                drain(state);
            }
        }
    }
    evobeat_detector_flush(&state->detector, &state->marks);
    state->ended = true;
}

/* Completes the features of the next beat, if its time has come. */
static bool measure_next(evobeat_state *state, evobeat_mark *mark)
{
    evobeat_marks *marks = &state->marks;
    while (marks->count > 0) {
        const int64_t since = state->measure.history.pushed - marks->samples[marks->first];
        if (since <= EVOBEAT_AFTER && !state->ended) {
            return false;
        }
        mark->sample = marks->samples[marks->first];
        mark->noisy = marks->noisy[marks->first];
        evobeat_marks_drop_first(marks);
        const bool follows_loss = marks->lost;
        marks->lost = since + EVOBEAT_BEFORE > EVOBEAT_HISTORY;
        if (!marks->lost && evobeat_measure_cut(&state->measure, mark, follows_loss)) {
            return true;
        }
    }
    return state->ended && evobeat_measure_finish(&state->measure, mark);
}

EVOBEAT_APART bool label_next(evobeat_state *state, evobeat_beat *beat)
{
    evobeat_mark mark;
    if (!measure_next(state, &mark)) {
        return false;
    }
    const uint64_t sample = evobeat_reclock((uint64_t)mark.sample, EVOBEAT_INPUT_TICKS, EVOBEAT_MARK_TICKS);
    beat->sample = sample < state->pushed ? sample : state->pushed - 1;
    beat->label = evobeat_classify(&evobeat_model, state->measure.features);
    beat->abnormal = beat->label != EVOBEAT_NORMAL;
    beat->noisy = mark.noisy;
    return true;
}

bool evobeat_take(evobeat_state *state, evobeat_beat *beat)
{
    return (state->marks.count > 0 || state->ended) && label_next(state, beat);
}

const float *evobeat_features(const evobeat_state *state)
{
    return state->measure.features;
}
