#include "evobeat_history.h"

void evobeat_history_copy(const evobeat_history *history, int64_t first, int32_t count, float *copy)
{
    const int32_t oldest = (history->pushed < EVOBEAT_HISTORY ? (int32_t)history->pushed : EVOBEAT_HISTORY) - 1;
    const int32_t newest = history->newest;
    for (int32_t age = (int32_t)(history->pushed - 1 - first); count > 0; count--, age--) {
        const int32_t slot = newest + (age < 0 ? 0 : age > oldest ? oldest : age);
        *copy++ = history->samples[slot < EVOBEAT_HISTORY ? slot : slot - EVOBEAT_HISTORY];
    }
}
