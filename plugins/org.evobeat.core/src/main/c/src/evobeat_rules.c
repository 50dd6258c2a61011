#include "evobeat_rules.h"

#include <math.h>
#include <stdbool.h>

static bool holds(const evobeat_condition *condition, const float *features)
{
    const float value = features[condition->feature];
    if (condition->side == EVOBEAT_OUTSIDE) {
        return value < condition->low || value >= condition->high;
    }
    return value >= condition->low && (value < condition->high || condition->high == INFINITY);
}

static uint16_t ask(const evobeat_classifier *classifier, const evobeat_list *list, const float *features)
{
    const evobeat_condition *conditions = &classifier->conditions[list->first_condition];
    for (const evobeat_rule *rule = &classifier->rules[list->first_rule];; rule++) {
        uint32_t passed = 0;
        while (passed < rule->condition_count && holds(&conditions[passed], features)) {
            passed++;
        }
        if (passed == rule->condition_count) {
            return rule->label;
        }
        conditions += rule->condition_count;
    }
}

uint16_t evobeat_classify(const evobeat_classifier *classifier, const float *features)
{
    const uint16_t first = ask(classifier, &classifier->lists[0], features);
    if (first == classifier->lists[0].claims) {
        return first;
    }
    for (uint32_t i = 1; i < classifier->list_count; i++) {
        const evobeat_list *list = &classifier->lists[i];
        if (ask(classifier, list, features) == list->claims) {
            return list->claims;
        }
    }
    return first;
}
