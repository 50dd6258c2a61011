/* The Wavelet Features: statistics of the bands of the window around a beat. It gives the results of Java's
 * WaveletTransform and Statistic, bit for bit. */
#ifndef EVOBEAT_WAVELETS_H
#define EVOBEAT_WAVELETS_H

#include "evobeat_history.h"
#include "evobeat_marks.h"

#define EVOBEAT_STATISTICS 7

typedef struct {
    evobeat_history history;
    float values[EVOBEAT_WAVELET_VALUES]; /* the window, and then each level's approximation */
    float band[EVOBEAT_WAVELET_BAND];
    float features[EVOBEAT_WAVELET_LEVELS * EVOBEAT_STATISTICS];
} evobeat_measure;

#endif
