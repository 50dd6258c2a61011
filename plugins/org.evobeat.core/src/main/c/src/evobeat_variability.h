/* The features that come from a window's RR intervals, which are given in samples. */
#ifndef EVOBEAT_VARIABILITY_H
#define EVOBEAT_VARIABILITY_H

#include <stdint.h>

#include "evobeat_sizes.h"

/* The values of a window's row, as in Java's HrvFeature. */
enum {
    EVOBEAT_HRV_MEAN_RR,
    EVOBEAT_HRV_RMSSD,
    EVOBEAT_HRV_SDNN,
    EVOBEAT_HRV_SDSD,
    EVOBEAT_HRV_PNN50,
    EVOBEAT_HRV_PNN10,
    EVOBEAT_HRV_PNN5,
    EVOBEAT_HRV_LF_HF,
    EVOBEAT_HRV_APPROXIMATE_ENTROPY,
    EVOBEAT_HRV_SPECTRAL_ENTROPY,
    EVOBEAT_HRV_SD1,
    EVOBEAT_HRV_SD2,
    EVOBEAT_HRV_HIGUCHI,
    EVOBEAT_HRV_HURST,
    EVOBEAT_HRV_LYAPUNOV,
    EVOBEAT_HRV_FEATURES
};

/* Room to work in. */
typedef struct {
    float tachogram[EVOBEAT_HRV_TACHOGRAM_POINTS];
    float powers[EVOBEAT_HRV_LAST_BIN];
} evobeat_spectrum;

void evobeat_variability_describe(const int32_t *rr, int32_t count, float *row);

/* Leaves the row as it is where the intervals are all equal. */
void evobeat_bands_describe(evobeat_spectrum *spectrum, const int32_t *rr, int32_t count, float *row);

#endif
