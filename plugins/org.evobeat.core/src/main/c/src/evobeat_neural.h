/* Neural networks and their pairwise vote, as constant tables. Include evobeat_model.h, which includes this. */
#ifndef EVOBEAT_NEURAL_H
#define EVOBEAT_NEURAL_H

#include <stdint.h>

#include "evobeat_compiler.h"

/* An input is (x - offset) * scale. With a value from 0 on, x is 1 if the feature has that value, and else 0.
 * With a value of -1, x is the feature, or `usual` if that is missing or infinite. */
typedef struct {
    uint32_t feature;
    float value, offset, scale, usual;
} evobeat_input;

/* Each unit weighs `span` inputs, at places that start `step` inputs apart, and gives the largest result of each
 * `pool` places, `length` times. The last `side` inputs are passed on. A dense layer has one place. */
typedef struct {
    const float *weights; /* those of each unit, and then the biases */
    uint32_t inputs, side, units, span, step, pool, length;
} evobeat_layer;

typedef struct {
    const evobeat_layer *layers;
    uint32_t layer_count;
} evobeat_neural_network;

/* Its network's first two outputs vote for two outputs of the main network. */
typedef struct {
    evobeat_neural_network network;
    uint32_t first, second;
    float weight;
} evobeat_pair;

typedef struct {
    const evobeat_input *inputs;
    const uint16_t *labels; /* of each output */
    evobeat_neural_network network;
    const evobeat_pair *pairs; /* asked if the main network's best probability is under `sure_enough` */
    uint32_t pair_count;
    float sure_enough, main_weight;
} evobeat_classifier;

/* Gives each output's probability, or its share of the vote. Its working values are on the stack. */
void evobeat_scores(const evobeat_classifier *classifier, const float *features, float scores[EVOBEAT_OUTPUTS]);

/* Gives the index of a label. */
uint16_t evobeat_classify(const evobeat_classifier *classifier, const float *features);

#endif
