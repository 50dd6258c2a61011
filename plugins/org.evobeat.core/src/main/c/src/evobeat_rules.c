#include <stdbool.h>

#include "evobeat_model.h"

static bool holds(const evobeat_condition *condition, const float *features)
{
    const float value = features[condition->question / EVOBEAT_TEST_ROOM];
    switch (condition->question % EVOBEAT_TEST_ROOM) {
    case EVOBEAT_BELOW:
        return value < condition->bound;
    case EVOBEAT_AT_LEAST:
        return value >= condition->bound;
    default:
        return value < condition->bound || value >= condition->bound + 1.0f;
    }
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
