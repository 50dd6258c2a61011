#include "evobeat_math.h"

#include "evobeat_marks.h"
#include "evobeat_numbers.h"

void evobeat_marks_add(evobeat_marks *marks, int64_t sample, bool noisy)
{
    for (int32_t at = EVOBEAT_STAGES_BEFORE_DETECTOR; at < EVOBEAT_STAGES; at++) {
        const evobeat_stage *stage = &evobeat_stage_table[at];
        sample = (int64_t)evobeat_reclock((uint64_t)sample, stage->up, stage->down);
    }
    if (marks->count == EVOBEAT_MARKS) {
        evobeat_marks_drop_first(marks);
        marks->lost = true;
    }
    const uint32_t slot = (marks->first + marks->count++) % EVOBEAT_MARKS;
    marks->samples[slot] = sample;
    marks->noisy[slot] = noisy;
}

void evobeat_marks_drop_first(evobeat_marks *marks)
{
    marks->first = (marks->first + 1) % EVOBEAT_MARKS;
    marks->count--;
}
