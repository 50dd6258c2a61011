/* The patient's eight most recent kinds of beat, one of which is the usual one, as Java's Shapes and Shape. */
#ifndef EVOBEAT_TEMPLATES_H
#define EVOBEAT_TEMPLATES_H

#include <stdbool.h>

#include "evobeat_waves.h"

#define EVOBEAT_TEMPLATES 8

/* A running mean of the beats of one shape, with how such beats tend to be timed. */
typedef struct {
    evobeat_complex qrst;
    float weight; /* its beats, with the older ones counting less; 0 if it is not in use */
    float prematurity, pause, p_match;
} evobeat_template;

typedef struct {
    uint32_t usual;
    float all_weight;
    float scatter; /* how much the usual beats differ from their template, which is mostly noise */
    evobeat_template each[EVOBEAT_TEMPLATES];
} evobeat_templates;

/* The template that a beat belongs to: one that is close enough, or else the least used one, emptied. */
evobeat_template *evobeat_template_of(evobeat_templates *templates, const evobeat_complex *beat);

void evobeat_template_learn(evobeat_template *own, const evobeat_complex *beat, float prematurity, float pause,
                            float p_match);

/* Takes note of a beat that its template has just learned. The differences are from the usual template. */
void evobeat_templates_learned(evobeat_templates *templates, evobeat_template *own, float own_difference,
                               float beat_difference, bool on_time);

#endif
