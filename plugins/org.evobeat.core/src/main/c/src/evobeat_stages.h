/* The filters, resamplers and baseline removers between the input and the beats' features. */
#ifndef EVOBEAT_STAGES_H
#define EVOBEAT_STAGES_H

#include "evobeat_filter.h"
#include "evobeat_sizes.h"

/* A filter has sections. A resampler has none, and gives `up` outputs for every `down` inputs. A baseline
 * remover has two medians, which together look `reach` samples ahead. */
typedef struct {
    const float *sections;
    uint32_t section_count;
    const float *weights; /* for each phase, those of 2 * reach inputs */
    uint32_t up, down, reach, phases;
    uint32_t median_reach; /* the first median's part of that; 0 for any other stage */
    uint32_t memory;       /* its first place among the sections or the windows below */
} evobeat_stage;

typedef struct {
    evobeat_hold hold;
    uint32_t oldest;  /* in a resampler's window, or among the samples that wait for their baseline */
    uint32_t waiting; /* inputs until its next output */
    uint32_t phase;   /* how far that output lies beyond an input, in steps of 1 / up; or the medians' turn */
    uint32_t padded;  /* how often it has repeated the record's last sample */
} evobeat_stage_state;

/* C has no empty arrays. */
#define EVOBEAT_SOME(count) ((count) > 0 ? (count) : 1)

typedef struct {
    evobeat_stage_state each[EVOBEAT_SOME(EVOBEAT_STAGES)];
    evobeat_section_state sections[EVOBEAT_SOME(EVOBEAT_STAGE_SECTIONS)];
    /* A resampler keeps its latest inputs three times: twice with their gaps filled, so that they can always be read
     * in one run, and once as they came. The baseline removers' windows are here too. */
    float windows[EVOBEAT_SOME(3 * EVOBEAT_STAGE_TAPS + EVOBEAT_STAGE_MEDIAN_VALUES)];
} evobeat_stages;

#endif
