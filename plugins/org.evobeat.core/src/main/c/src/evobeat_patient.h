/* All that is remembered of a patient's beats, against which each new one is measured, as Java's Patient. */
#ifndef EVOBEAT_PATIENT_H
#define EVOBEAT_PATIENT_H

#include "evobeat_rhythm.h"
#include "evobeat_templates.h"

typedef struct {
    bool known, previous_was_usual;
    float from_previous;       /* the next beat's difference from the one before it */
    float previous_difference; /* the last beat's difference from the usual one */
    float slope_scatter, p_scatter, t_scatter, p_steadiness, p_beats;
    float usual_p[EVOBEAT_P_POINTS];
    evobeat_rhythm rhythm;
    evobeat_templates templates;
} evobeat_patient;

void evobeat_patient_start(evobeat_patient *patient);

/* Fills in a beat's row, given the next beat or NULL, and then learns from it. */
void evobeat_patient_describe(evobeat_patient *patient, const evobeat_waves *beat, const evobeat_waves *next,
                              float *row);

#endif
