/* A formula for each class, of which the highest names the row. Include evobeat_model.h, which includes this. */
#ifndef EVOBEAT_TREES_H
#define EVOBEAT_TREES_H

#include <stdint.h>

enum { EVOBEAT_NUMBER, EVOBEAT_LOGARITHM, EVOBEAT_NOMINAL };

/* A feature as the formulas see it: a number or its logarithm, standardised, or whether a nominal one has one value. */
typedef struct {
    uint32_t feature;
    uint8_t kind;
    float centre; /* for a nominal feature, the index of the value */
    float scale;
} evobeat_input;

typedef struct {
    evobeat_input inputs[EVOBEAT_INPUTS];
    uint16_t labels[EVOBEAT_TREES];
} evobeat_classifier;

/* One tree's log-odds. The formulas are in evobeat_model.c. */
float evobeat_tree(uint32_t tree, const float *x);

/* A division by 0 gives the dividend. */
float evobeat_divide(float dividend, float divisor);

/* Gives the index of a label. */
uint16_t evobeat_classify(const evobeat_classifier *classifier, const float *features);

#endif
