#include "evobeat_parts.h"

void evobeat_measure_start(evobeat_measure *measure)
{
    (void)measure;
}

void evobeat_measure_push(evobeat_measure *measure, float sample)
{
    evobeat_history_push(&measure->history, sample);
}

bool evobeat_measure_cut(evobeat_measure *measure, evobeat_mark *mark, bool follows_loss)
{
    (void)follows_loss;
    evobeat_history_copy(&measure->history, mark->sample - EVOBEAT_BEFORE, EVOBEAT_BEFORE + 1 + EVOBEAT_AFTER,
                         measure->features);
    return true;
}

bool evobeat_measure_finish(evobeat_measure *measure, evobeat_mark *mark)
{
    (void)measure;
    (void)mark;
    return false;
}
