/* The whole path from millivolts to labelled beats, with Java's results. No heap: the caller owns the state. */
#ifndef EVOBEAT_H
#define EVOBEAT_H

#ifdef __cplusplus
extern "C" {
#endif

#include "evobeat_model.h"
#include "evobeat_parts.h"
#include "evobeat_stages.h"

typedef struct {
    uint64_t sample; /* counted from 0, at EVOBEAT_RATE_HZ */
    uint16_t label;  /* an index into evobeat_labels */
    bool abnormal;
    bool noisy; /* whether the detector distrusts the stretch that the beat is in */
} evobeat_beat;

/* Its fields are private. */
typedef struct {
    uint64_t pushed;
    bool ended;
    evobeat_stages stages;
    evobeat_marks marks;
    evobeat_detector detector;
    evobeat_measure measure;
} evobeat_state;

void evobeat_init(evobeat_state *state);

/* Takes the next sample, at EVOBEAT_RATE_HZ. Pass EVOBEAT_MISSING, which is NaN, for a missing one. */
void evobeat_push(evobeat_state *state, float millivolts);

/* Labels the oldest beat that is ready, or gives false if there is none. Call it until then after each push:
 * a beat that is left until its samples have been overwritten is lost. */
bool evobeat_take(evobeat_state *state, evobeat_beat *beat);

/* The EVOBEAT_FEATURES values of the beat that was taken last. */
const float *evobeat_features(const evobeat_state *state);

/* Ends the record, and makes its last beats ready. Take them, and call evobeat_init before pushing again. */
void evobeat_flush(evobeat_state *state);

/* Says whether a stored strip gives the beats, features and labels that it gave in Java. Leaves the state as
 * evobeat_init does. */
bool evobeat_self_test(evobeat_state *state);

#ifdef __cplusplus
}
#endif

#endif
