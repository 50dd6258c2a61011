/* The Baseline Remover's medians. It repeats Java's MedianBaseline and RunningMedian, operation for operation. */
#ifndef EVOBEAT_BASELINE_H
#define EVOBEAT_BASELINE_H

#include "evobeat_stages.h"

/* Replaces a sample by the output for the one that came `reach` samples ago. Gives false while there is none yet. */
bool evobeat_baseline_push(const evobeat_stage *stage, evobeat_stage_state *own, float *memory, float *sample);

#endif
