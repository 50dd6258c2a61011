#include "evobeat_math.h"

#include "evobeat_complexity.h"
#include "evobeat_elementary.h"

#define GRID_HERTZ 360.0f
#define SMALLEST_BLOCK 8
#define DELAY 4
#define COURSE 16
#define REACH (3 * DELAY + COURSE)
#define PROBES 32
#define NEAREST 1e-6f

static float distance(const float *one, const float *other, int32_t count)
{
    float sum = 0.0f;
    for (int32_t i = 0; i < count; i++) {
        sum += magnitude(other[i] - one[i]);
    }
    return sum;
}

static void add_block(evobeat_complexity *own, const float *block, int32_t size)
{
    const int32_t count = SMALLEST_BLOCK << size;
    float sum = 0.0f;
    for (int32_t i = 0; i < count; i++) {
        sum += block[i] - block[0];
    }
    const float mean = sum / (float)count;
    float walk = 0.0f, lowest = 0.0f, highest = 0.0f, squares = 0.0f;
    for (int32_t i = 0; i < count; i++) {
        const float deviation = block[i] - block[0] - mean;
        walk += deviation;
        lowest = walk < lowest ? walk : lowest;
        highest = walk > highest ? walk : highest;
        squares += deviation * deviation;
    }
    if (squares / (float)count > 0.0f) {
        own->rescaled_ranges[size] += (highest - lowest) / root(squares / (float)count);
        own->blocks[size]++;
    }
}

EVOBEAT_INLINE float squared_distance(const float *one, const float *other)
{
    const float a = one[0] - other[0];
    const float b = one[DELAY] - other[DELAY];
    const float c = one[2 * DELAY] - other[2 * DELAY];
    const float d = one[3 * DELAY] - other[3 * DELAY];
    return a * a + b * b + c * c + d * d;
}

static float growth(const float *probe, const float *before, int32_t points_before)
{
    const float *neighbour = before;
    float least = EVOBEAT_INFINITY;
    for (const float *other = before; other < before + points_before - REACH; other++) {
        const float apart = squared_distance(probe, other);
        if (apart < least) {
            least = apart;
            neighbour = other;
        }
    }
    return evobeat_log((squared_distance(probe + COURSE, neighbour + COURSE) + NEAREST) / (least + NEAREST));
}

void evobeat_complexity_measure(evobeat_complexity *own, const float *ecg, int32_t points, const float *before,
                                int32_t points_before)
{
    own->points = points;
    for (int32_t lag = 1; lag <= EVOBEAT_LAGS; lag++) {
        own->length[lag - 1] = distance(ecg, ecg + lag, points - lag);
        own->length_in[lag - 1] = points_before > 0 ? distance(before + points_before - lag, ecg, lag) : 0.0f;
    }
    for (int32_t size = 0; size < EVOBEAT_BLOCK_SIZES; size++) {
        const int32_t block = SMALLEST_BLOCK << size;
        own->rescaled_ranges[size] = 0.0f;
        own->blocks[size] = 0;
        for (int32_t start = 0; start + block <= points; start += block) {
            add_block(own, ecg + start, size);
        }
    }
    own->divergence = 0.0f;
    for (int32_t probe = 0; points_before > 0 && probe < PROBES; probe++) {
        own->divergence += growth(ecg + probe * (points - REACH) / PROBES, before, points_before);
    }
}

/* The least-squares slope of log y on log x. */
static float power_law(const float *x, const float *y, int32_t count)
{
    float sum = 0.0f, products = 0.0f, squares = 0.0f;
    for (int32_t i = 0; i < count; i++) {
        sum += evobeat_log(x[i]);
    }
    for (int32_t i = 0; i < count; i++) {
        const float deviation = evobeat_log(x[i]) - sum / (float)count;
        products += deviation * evobeat_log(y[i]);
        squares += deviation * deviation;
    }
    return products / squares;
}

float evobeat_higuchi(const evobeat_complexity *window, int32_t count)
{
    float lags[EVOBEAT_LAGS], lengths[EVOBEAT_LAGS];
    for (int32_t lag = 1; lag <= EVOBEAT_LAGS; lag++) {
        float sum = window[0].length[lag - 1];
        int32_t steps = window[0].points - lag;
        for (int32_t i = 1; i < count; i++) {
            sum += window[i].length_in[lag - 1] + window[i].length[lag - 1];
            steps += window[i].points;
        }
        lags[lag - 1] = (float)lag;
        lengths[lag - 1] = sum / (float)steps / (float)(lag * lag);
    }
    return -power_law(lags, lengths, EVOBEAT_LAGS);
}

float evobeat_hurst(const evobeat_complexity *window, int32_t count)
{
    float sizes[EVOBEAT_BLOCK_SIZES], ranges[EVOBEAT_BLOCK_SIZES];
    for (int32_t size = 0; size < EVOBEAT_BLOCK_SIZES; size++) {
        float sum = 0.0f;
        int32_t blocks = 0;
        for (int32_t i = 0; i < count; i++) {
            sum += window[i].rescaled_ranges[size];
            blocks += window[i].blocks[size];
        }
        sizes[size] = (float)(SMALLEST_BLOCK << size);
        ranges[size] = sum / (float)blocks;
    }
    return power_law(sizes, ranges, EVOBEAT_BLOCK_SIZES);
}

float evobeat_lyapunov(const evobeat_complexity *window, int32_t count)
{
    float sum = 0.0f;
    for (int32_t i = 1; i < count; i++) {
        sum += window[i].divergence;
    }
    return sum / (float)(PROBES * (count - 1)) * (0.5f * GRID_HERTZ / COURSE);
}
