/* The few shapes that this patient's recent beats have had, as Java's ShapeMemory. */
#ifndef EVOBEAT_SHAPE_MEMORY_H
#define EVOBEAT_SHAPE_MEMORY_H

#include "evobeat_finder.h"

#define EVOBEAT_KNOWN_SHAPES 5

typedef struct {
    float share, height;
    float points[EVOBEAT_SHAPE_POINTS];
} evobeat_known_shape;

typedef struct {
    float all_shares;
    evobeat_known_shape shapes[EVOBEAT_KNOWN_SHAPES];
} evobeat_shape_memory;

void evobeat_shape_memory_start(evobeat_shape_memory *memory);

/* Fills in how a candidate compares with the shapes, and gives the one that fits. */
evobeat_known_shape *evobeat_shape_memory_compare(evobeat_shape_memory *memory, evobeat_candidate *candidate);

/* Takes a beat that has just been compared, and the shape that fitted. */
void evobeat_shape_memory_learn(evobeat_shape_memory *memory, const evobeat_candidate *beat, evobeat_known_shape *own);

#endif
