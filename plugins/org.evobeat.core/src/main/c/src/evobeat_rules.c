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

/* Of labels with as many votes, the one that got there first wins. */
static uint16_t vote(const evobeat_classifier *classifier, const evobeat_list *lists, uint32_t count,
                     const float *features)
{
    uint16_t winner = ask(classifier, lists, features);
    if (EVOBEAT_HAS_VOTE) {
        uint16_t votes[EVOBEAT_LABELS] = {0};
        votes[winner] = 1;
        for (uint32_t i = 1; i < count; i++) {
            const uint16_t label = ask(classifier, &lists[i], features);
            votes[label]++;
            winner = votes[label] > votes[winner] ? label : winner;
        }
    }
    return winner;
}

uint16_t evobeat_classify(const evobeat_classifier *classifier, const float *features)
{
    const evobeat_list *lists = classifier->lists;
    uint16_t first = 0;
    for (uint32_t i = 0; i < classifier->step_count; i++) {
        const evobeat_step *step = &classifier->steps[i];
        const uint16_t label = vote(classifier, lists, step->list_count, features);
        if (label == step->claims) {
            return label;
        }
        first = i == 0 ? label : first;
        lists += step->list_count;
    }
    return first;
}
