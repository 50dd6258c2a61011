/* EvoBeat's own detector. It repeats Java's QrsDetector, operation for operation. Each peak of the QRS band's envelope
 * waits a moment, to be seen beside what follows it, and a small network then judges it against the recent beats. */
#ifndef EVOBEAT_QRS_H
#define EVOBEAT_QRS_H

#include "evobeat_evidence.h"
#include "evobeat_finder.h"
#include "evobeat_shape_memory.h"

/* Candidates are more than one wave apart, so this holds all of the warm-up's. */
#define EVOBEAT_CANDIDATES (EVOBEAT_QRS_WARM_UP / (EVOBEAT_QRS_SAME_WAVE + 1) + 1)

typedef struct {
    int64_t inputs;
    uint32_t first, waiting;
    uint32_t due; /* the low bits of the horizon at which the first candidate is decided */
    bool warm, noisy;
    evobeat_finder finder;
    evobeat_evidence evidence;
    evobeat_shape_memory shapes;
    evobeat_candidate queue[EVOBEAT_CANDIDATES];
} evobeat_detector;

#endif
