#include "evobeat_math.h"

#include "evobeat_elementary.h"
#include "evobeat_model.h"

#define LIMIT 6.0f

float evobeat_divide(float dividend, float divisor)
{
    return divisor == 0.0f ? dividend : dividend / divisor;
}

static float read_input(const evobeat_input *input, float value)
{
    if (is_missing(value)) {
        return 0.0f;
    }
    if (input->kind == EVOBEAT_NOMINAL) {
        return value == input->centre ? 1.0f : -1.0f;
    }
    if (input->kind == EVOBEAT_LOGARITHM) {
        value = evobeat_log(value < FLT_MIN ? FLT_MIN : value > FLT_MAX ? FLT_MAX : value);
    }
    const float standard = (value - input->centre) / input->scale;
    return standard < -LIMIT ? -LIMIT : standard > LIMIT ? LIMIT : standard;
}

uint16_t evobeat_classify(const evobeat_classifier *classifier, const float *features)
{
    float x[EVOBEAT_INPUTS];
    for (uint32_t i = 0; i < EVOBEAT_INPUTS; i++) {
        x[i] = read_input(&classifier->inputs[i], features[classifier->inputs[i].feature]);
    }
    uint32_t surest = 0;
    float highest = -EVOBEAT_INFINITY;
    for (uint32_t tree = 0; tree < EVOBEAT_TREES; tree++) {
        const float output = evobeat_tree(tree, x);
        if (output > highest) {
            highest = output;
            surest = tree;
        }
    }
    return classifier->labels[surest];
}
