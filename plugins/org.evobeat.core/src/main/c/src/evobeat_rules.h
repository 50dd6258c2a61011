/* Rule lists and cascades, as constant tables. */
#ifndef EVOBEAT_RULES_H
#define EVOBEAT_RULES_H

#include <stdint.h>

enum { EVOBEAT_WITHIN, EVOBEAT_OUTSIDE };

/* Within means low <= value < high. A missing value (NAN) is neither within nor outside. */
typedef struct {
    uint16_t feature;
    uint16_t side;
    float low, high;
} evobeat_condition;

/* A rule's conditions follow those of the rule before it. A list's last rule has none. */
typedef struct {
    uint16_t condition_count;
    uint16_t label;
} evobeat_rule;

typedef struct {
    uint32_t first_rule, first_condition;
    uint16_t claims; /* in a cascade, the label with which this list has the last word */
} evobeat_list;

/* The lists are asked in turn until one gives the label that it claims. If none does, the answer
 * is what the first list said, which makes a single list a cascade of one. */
typedef struct {
    const evobeat_condition *conditions;
    const evobeat_rule *rules;
    const evobeat_list *lists;
    uint32_t list_count;
} evobeat_classifier;

/* Gives the index of a label. */
uint16_t evobeat_classify(const evobeat_classifier *classifier, const float *features);

#endif
