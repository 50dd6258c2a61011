/* One beat's waves and sizes, cut from the signal on a fixed grid of times, as Java's Beat and Waves. */
#ifndef EVOBEAT_WAVES_H
#define EVOBEAT_WAVES_H

#include <stdint.h>

#define EVOBEAT_GRID_BEFORE 66
#define EVOBEAT_GRID_POINTS (EVOBEAT_GRID_BEFORE + 1 + 72)
#define EVOBEAT_QRS_POINTS 21
#define EVOBEAT_P_POINTS 13
#define EVOBEAT_T_POINTS 8
/* Keeps a ratio finite where the signal is flat. */
#define EVOBEAT_TINY 1e-20f

enum { EVOBEAT_HEIGHT, EVOBEAT_SLOPE, EVOBEAT_AREA, EVOBEAT_NET_AREA, EVOBEAT_WIDTH, EVOBEAT_BLUNTNESS, EVOBEAT_SIZES };

/* What a beat has in common with a template of beats. */
typedef struct {
    float size[EVOBEAT_SIZES];
    float qrs[EVOBEAT_QRS_POINTS];
    float qrs_energy;
    float t_wave[EVOBEAT_T_POINTS];
} evobeat_complex;

typedef struct {
    evobeat_complex qrst;
    float p_wave[EVOBEAT_P_POINTS];
    float offset; /* from the mark to the middle of the complex, in seconds */
    float noise, interval_before;
} evobeat_waves;

/* Measures a grid of 180 points a second, whose point EVOBEAT_GRID_BEFORE is at the mark. */
void evobeat_waves_measure(evobeat_waves *beat, const float *grid);

float evobeat_sum(const float *wave, uint32_t count);
float evobeat_energy(const float *wave, uint32_t count);
float evobeat_squared_distance(const float *one, const float *other, uint32_t count);

/* 0 for the same QRS complex, 1 for unrelated ones, 2 for opposites. */
float evobeat_difference(const evobeat_complex *one, const evobeat_complex *other);

/* A running mean that a missing value leaves alone. */
void evobeat_follow(float *mean, float value, float pace);

#endif
