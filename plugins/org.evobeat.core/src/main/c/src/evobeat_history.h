/* The latest samples, from which beats are cut once the detector has found them. */
#ifndef EVOBEAT_HISTORY_H
#define EVOBEAT_HISTORY_H

#include <stdint.h>

#include "evobeat_compiler.h"
#include "evobeat_sizes.h"

typedef struct {
    int64_t pushed;
    int32_t newest;
    float samples[EVOBEAT_HISTORY];
} evobeat_history;

EVOBEAT_INLINE void evobeat_history_push(evobeat_history *history, float sample)
{
    history->newest = history->newest == 0 ? EVOBEAT_HISTORY - 1 : history->newest - 1;
    history->samples[history->newest] = sample;
    history->pushed++;
}

/* Beyond the ends of the record, its first or last sample is repeated. */
void evobeat_history_copy(const evobeat_history *history, int64_t first, int32_t count, float *copy);

#endif
