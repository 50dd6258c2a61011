/* The Beat Segmenter: a beat's features are the samples around its mark. */
#ifndef EVOBEAT_SEGMENT_H
#define EVOBEAT_SEGMENT_H

#include "evobeat_history.h"
#include "evobeat_marks.h"

typedef struct {
    evobeat_history history;
    float features[EVOBEAT_BEFORE + 1 + EVOBEAT_AFTER];
} evobeat_measure;

#endif
