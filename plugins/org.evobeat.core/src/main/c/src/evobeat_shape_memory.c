#include "evobeat_math.h"

#include "evobeat_evidence.h"
#include "evobeat_shape_memory.h"

#define SAME 0.85f
#define FORGETTING 0.03f
#define PACE 0.15f

void evobeat_shape_memory_start(evobeat_shape_memory *memory)
{
    memory->all_shares = FLT_MIN;
}

evobeat_known_shape *evobeat_shape_memory_compare(evobeat_shape_memory *memory, evobeat_candidate *candidate)
{
    evobeat_known_shape *best = memory->shapes;
    float best_merit = -2.0f;
    for (evobeat_known_shape *shape = best; shape != memory->shapes + EVOBEAT_KNOWN_SHAPES; shape++) {
        const float likeness = evobeat_dot(shape->points, candidate->shape, EVOBEAT_SHAPE_POINTS);
        /* Of two that fit about as well, the commoner is the better witness. */
        const float merit = likeness + 0.1f * evobeat_min(4.0f * shape->share / memory->all_shares, 1.0f);
        if (merit > best_merit) {
            best_merit = merit;
            best = shape;
            candidate->likeness = likeness;
        }
    }
    candidate->familiarity = best->share / memory->all_shares;
    candidate->height_of_like = evobeat_contrast(candidate->height, best->height);
    return best;
}

void evobeat_shape_memory_learn(evobeat_shape_memory *memory, const evobeat_candidate *beat, evobeat_known_shape *own)
{
    evobeat_known_shape *const end = memory->shapes + EVOBEAT_KNOWN_SHAPES;
    if (beat->likeness < SAME) {
        for (evobeat_known_shape *shape = memory->shapes; shape != end; shape++) {
            own = shape->share < own->share ? shape : own;
        }
        own->share = 0.0f;
    }
    const float pace = own->share == 0.0f ? 1.0f : PACE;
    evobeat_blend(own->points, beat->shape, EVOBEAT_SHAPE_POINTS, pace);
    const float scale = 1.0f / root(evobeat_dot(own->points, own->points, EVOBEAT_SHAPE_POINTS) + FLT_MIN);
    for (uint32_t i = 0; i < EVOBEAT_SHAPE_POINTS; i++) {
        own->points[i] *= scale;
    }
    own->height += (beat->height - own->height) * pace;
    for (evobeat_known_shape *shape = memory->shapes; shape != end; shape++) {
        shape->share = shape->share < 1e-6f ? 0.0f : shape->share * (1.0f - FORGETTING);
    }
    own->share += FORGETTING;
    memory->all_shares += (1.0f - memory->all_shares) * FORGETTING;
}
