/* Rule lists, votes and cascades, as constant tables. Include evobeat_model.h, which includes this. */
#ifndef EVOBEAT_RULES_H
#define EVOBEAT_RULES_H

#include <stdint.h>

#include "evobeat_compiler.h"

/* A missing value passes no test. IS_NOT is for the index of a nominal value. */
enum { EVOBEAT_BELOW, EVOBEAT_AT_LEAST, EVOBEAT_IS_NOT, EVOBEAT_TEST_ROOM = 4 };

/* The conditions are most of a model, so a feature and its test share as few bytes as they can. */
typedef struct EVOBEAT_PACKED {
#if EVOBEAT_FEATURES <= 64
    uint8_t question;
#elif EVOBEAT_FEATURES <= 16384
    uint16_t question;
#else
    uint32_t question;
#endif
    float bound;
} evobeat_condition;

#define EVOBEAT_IF(feature, test, bound) {(feature) * EVOBEAT_TEST_ROOM + EVOBEAT_##test, bound}

/* A rule's conditions follow those of the rule before it. A list's last rule has none. */
typedef struct {
    uint16_t condition_count;
    uint16_t label;
} evobeat_rule;

typedef struct {
    uint32_t first_rule, first_condition;
} evobeat_list;

/* A step's lists follow those of the step before it. If they are several, they vote. */
typedef struct {
    uint16_t list_count;
    uint16_t claims; /* in a cascade, the label with which this step has the last word */
} evobeat_step;

/* The steps are asked in turn until one gives the label that it claims. If none does, the answer
 * is what the first step said, which makes a single list a cascade of one. */
typedef struct {
    const evobeat_condition *conditions;
    const evobeat_rule *rules;
    const evobeat_list *lists;
    const evobeat_step *steps;
    uint32_t step_count;
} evobeat_classifier;

/* Gives the index of a label. */
uint16_t evobeat_classify(const evobeat_classifier *classifier, const float *features);

#endif
