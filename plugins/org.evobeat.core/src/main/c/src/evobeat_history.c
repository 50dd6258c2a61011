#include "evobeat_history.h"

void evobeat_history_copy(const evobeat_history *history, int64_t first, int32_t count, float *copy)
{
    const int32_t oldest = (history->pushed < EVOBEAT_HISTORY ? (int32_t)history->pushed : EVOBEAT_HISTORY) - 1;
    int32_t age = (int32_t)(history->pushed - 1 - first);
    while (count > 0) {
        int32_t slot = history->newest + (age < 0 ? 0 : age > oldest ? oldest : age);
        slot -= slot < EVOBEAT_HISTORY ? 0 : EVOBEAT_HISTORY;
        /* Newer samples lie in lower slots, so a run goes on to the newest sample or to the start of the array. */
        int32_t run = age < 0 || age > oldest ? 1 : (age < slot ? age : slot) + 1;
        run = run < count ? run : count;
        count -= run;
        age -= run;
        for (const float *from = &history->samples[slot + 1], *end = copy + run; copy != end;) {
            *copy++ = *--from;
        }
    }
}
