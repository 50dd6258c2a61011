/* What the ECG of one RR interval adds to the nonlinear features of any window that holds it. */
#ifndef EVOBEAT_COMPLEXITY_H
#define EVOBEAT_COMPLEXITY_H

#include <stdint.h>

#define EVOBEAT_FEWEST_POINTS 36
#define EVOBEAT_LAGS 8
#define EVOBEAT_BLOCK_SIZES 4

typedef struct {
    int32_t points;
    float length[EVOBEAT_LAGS];    /* of the curve within this interval */
    float length_in[EVOBEAT_LAGS]; /* on the steps into it from the one before */
    float rescaled_ranges[EVOBEAT_BLOCK_SIZES];
    int32_t blocks[EVOBEAT_BLOCK_SIZES];
    float divergence; /* from neighbours in the interval before */
} evobeat_complexity;

/* `points_before` is 0 if no usable interval came before. */
void evobeat_complexity_measure(evobeat_complexity *own, const float *ecg, int32_t points, const float *before,
                                int32_t points_before);

/* Each takes `count` consecutive intervals. */
float evobeat_higuchi(const evobeat_complexity *window, int32_t count);
float evobeat_hurst(const evobeat_complexity *window, int32_t count);
float evobeat_lyapunov(const evobeat_complexity *window, int32_t count);

#endif
