#include "evobeat_math.h"

#include "evobeat_numbers.h"
#include "evobeat_parts.h"

#define LOW_PASS evobeat_wavelet
#define HIGH_PASS (evobeat_wavelet + EVOBEAT_WAVELET_TAPS)

enum { MEAN, MEDIAN, SD, VARIANCE, KURTOSIS, SKEWNESS, RMS };

static int32_t mirrored(int32_t place, int32_t length)
{
    while (place < 0 || place >= length) {
        place = place < 0 ? -1 - place : 2 * length - 1 - place;
    }
    return place;
}

/* Filters the values, and keeps every other output. Gives the number of those. */
static int32_t halve(const float *weights, const float *values, int32_t length, float *band)
{
    const int32_t count = (length + EVOBEAT_WAVELET_TAPS - 1) / 2;
    for (int32_t k = 0; k < count; k++) {
        const int32_t first = 2 * k + 2 - EVOBEAT_WAVELET_TAPS;
        if (first >= 0 && first + EVOBEAT_WAVELET_TAPS <= length) {
            band[k] = evobeat_dot(weights, &values[first], EVOBEAT_WAVELET_TAPS);
        } else {
            band[k] = 0.0f;
            for (int32_t tap = 0; tap < EVOBEAT_WAVELET_TAPS; tap++) {
                band[k] += weights[tap] * values[mirrored(first + tap, length)];
            }
        }
    }
    return count;
}

/* Shell's sort, which needs no recursion. */
static void sort(float *values, int32_t count)
{
    for (int32_t gap = count; gap > 1;) {
        gap = gap < 5 ? 1 : gap * 5 / 11;
        for (int32_t i = gap; i < count; i++) {
            const float value = values[i];
            int32_t at = i;
            for (; at >= gap && values[at - gap] > value; at -= gap) {
                values[at] = values[at - gap];
            }
            values[at] = value;
        }
    }
}

/* Fills in a band's statistics, and leaves it sorted. */
static void describe(float *band, int32_t length, float *row)
{
    const float count = (float)length;
    float sum = 0.0f, squares = 0.0f, scatter = 0.0f, cubes = 0.0f, fourths = 0.0f;
    for (int32_t i = 0; i < length; i++) {
        sum += band[i];
        squares += band[i] * band[i];
    }
    if (!is_finite(squares)) {
        for (int32_t i = 0; i < EVOBEAT_STATISTICS; i++) {
            row[i] = EVOBEAT_MISSING;
        }
        return;
    }
    const float mean = sum / count;
    for (int32_t i = 0; i < length; i++) {
        scatter += (band[i] - mean) * (band[i] - mean);
    }
    const float sd = root(scatter / count);
    for (int32_t i = 0; i < length; i++) {
        const float score = sd > 0.0f ? (band[i] - mean) / sd : 0.0f;
        const float square = score * score;
        cubes += square * score;
        fourths += square * square;
    }
    sort(band, length);
    row[MEAN] = mean;
    row[MEDIAN] = 0.5f * (band[(length - 1) / 2] + band[length / 2]);
    row[SD] = sd;
    row[VARIANCE] = scatter / count;
    row[KURTOSIS] = fourths / count;
    row[SKEWNESS] = cubes / count;
    row[RMS] = root(squares / count);
}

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
    int32_t length = EVOBEAT_BEFORE + 1 + EVOBEAT_AFTER;
    float *row = measure->features;
    evobeat_history_copy(&measure->history, mark->sample - EVOBEAT_BEFORE, length, measure->values);
    for (int32_t level = 1; level <= EVOBEAT_WAVELET_LEVELS; level++) {
        if (level > 1) {
            describe(measure->band, halve(HIGH_PASS, measure->values, length, measure->band), row);
            row += EVOBEAT_STATISTICS;
        }
        length = halve(LOW_PASS, measure->values, length, measure->band);
        for (int32_t i = 0; i < length; i++) {
            measure->values[i] = measure->band[i];
        }
    }
    describe(measure->values, length, row);
    return true;
}

bool evobeat_measure_finish(evobeat_measure *measure, evobeat_mark *mark)
{
    (void)measure;
    (void)mark;
    return false;
}
