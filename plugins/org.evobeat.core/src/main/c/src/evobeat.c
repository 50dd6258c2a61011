#include "evobeat.h"

#include <string.h>

static evobeat_beat *queued(evobeat_state *state, uint32_t place)
{
    return &state->queue[(state->first_queued + place) % EVOBEAT_QUEUE];
}

static void enqueue(void *context, uint64_t sample)
{
    evobeat_state *state = context;
    if (state->queued == EVOBEAT_QUEUE) {
        evobeat_beat lost;
        evobeat_take(state, &lost);
    }
    queued(state, state->queued++)->sample = sample;
}

void evobeat_init(evobeat_state *state)
{
    memset(state, 0, sizeof *state);
    evobeat_sdd *detector = &state->detector;
    detector->sizes =
        (evobeat_sdd_sizes){EVOBEAT_SDD_BLOCK, EVOBEAT_SDD_KEEP, EVOBEAT_SDD_RADIUS, EVOBEAT_SDD_WINDOW};
    detector->samples = state->window_samples;
    detector->differences = state->window_differences;
    detector->largest = state->largest;
    detector->peaks = state->peaks;
    detector->sink = enqueue;
    detector->context = state;
    evobeat_sdd_start(detector);
}

/* Beyond the ends of the record, its first or last sample is repeated. */
static float sample_at(const evobeat_state *state, int64_t position)
{
    const int64_t last = (int64_t)state->pushed - 1;
    const int64_t within = position < 0 ? 0 : position > last ? last : position;
    const uint32_t age = (uint32_t)(last - within);
    return state->history[(state->newest + EVOBEAT_HISTORY - age) % EVOBEAT_HISTORY];
}

static void label_next(evobeat_state *state)
{
    evobeat_beat *beat = queued(state, state->labelled++);
    for (int32_t i = 0; i < EVOBEAT_SEGMENT; i++) {
        state->segment[i] = sample_at(state, (int64_t)beat->sample - EVOBEAT_BEFORE + i);
    }
    beat->label = evobeat_classify(&evobeat_model, state->segment);
}

void evobeat_push(evobeat_state *state, float millivolts)
{
    float value = millivolts;
    float for_detector = millivolts;
    evobeat_section_state *memory = state->sections;
    for (int32_t i = 0; i < EVOBEAT_FILTERS; i++) {
        value = evobeat_filter_push(&evobeat_filters[i], &state->filters[i], memory, value);
        memory += evobeat_filters[i].section_count;
        if (i < EVOBEAT_FILTERS_BEFORE_DETECTOR) {
            for_detector = value;
        }
    }
    state->newest = state->newest + 1 == EVOBEAT_HISTORY ? 0 : state->newest + 1;
    state->history[state->newest] = value;
    state->pushed++;
    evobeat_sdd_push(&state->detector, for_detector);
    while (state->labelled < state->queued &&
           queued(state, state->labelled)->sample + EVOBEAT_AFTER <= state->pushed) {
        label_next(state);
    }
}

bool evobeat_take(evobeat_state *state, evobeat_beat *beat)
{
    if (state->labelled == 0) {
        return false;
    }
    *beat = *queued(state, 0);
    state->first_queued = (state->first_queued + 1) % EVOBEAT_QUEUE;
    state->queued--;
    state->labelled--;
    return true;
}

void evobeat_flush(evobeat_state *state)
{
    evobeat_sdd_flush(&state->detector);
    while (state->labelled < state->queued) {
        label_next(state);
    }
}
