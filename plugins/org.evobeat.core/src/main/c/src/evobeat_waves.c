#include "evobeat_math.h"

#include "evobeat_waves.h"

#define GRID_HERTZ 180.0f
#define QRS_REACH 16
#define MAX_SHIFT 9
#define SQUARE(value) ((value) * (value))

float evobeat_sum(const float *wave, uint32_t count)
{
    float sum = 0.0f;
    for (uint32_t i = 0; i < count; i++) {
        sum += wave[i];
    }
    return sum;
}

float evobeat_energy(const float *wave, uint32_t count)
{
    return evobeat_dot(wave, wave, count);
}

float evobeat_squared_distance(const float *one, const float *other, uint32_t count)
{
    float sum = 0.0f;
    for (uint32_t fours = count / 4; fours > 0; fours--) {
        LOAD_FOUR(one, a0, 4, a1, 5, a2, 6, a3, 7);
        LOAD_FOUR(other, b0, 8, b1, 9, b2, 10, b3, 11);
        sum = sum + SQUARE(a0 - b0) + SQUARE(a1 - b1) + SQUARE(a2 - b2) + SQUARE(a3 - b3);
    }
    for (uint32_t i = 0; i < count % 4; i++) {
        sum += SQUARE(one[i] - other[i]);
    }
    return sum;
}

float evobeat_difference(const evobeat_complex *one, const evobeat_complex *other)
{
    return evobeat_squared_distance(one->qrs, other->qrs, EVOBEAT_QRS_POINTS) /
           (one->qrs_energy + other->qrs_energy + EVOBEAT_TINY);
}

void evobeat_follow(float *mean, float value, float pace)
{
    if (!is_missing(value)) {
        *mean += (value - *mean) * pace;
    }
}

static void lower(float *wave, uint32_t count, float by)
{
    for (uint32_t i = 0; i < count; i++) {
        wave[i] -= by;
    }
}

/* Takes out the straight line that fits the P wave best. */
static void remove_trend(float *wave)
{
    const int32_t half = EVOBEAT_P_POINTS / 2;
    lower(wave, EVOBEAT_P_POINTS, evobeat_sum(wave, EVOBEAT_P_POINTS) / EVOBEAT_P_POINTS);
    float moment = 0.0f;
    for (int32_t i = -half; i <= half; i++) {
        moment += (float)i * wave[half + i];
    }
    const float squares = (float)(half * (half + 1) * EVOBEAT_P_POINTS / 3);
    for (int32_t i = -half; i <= half; i++) {
        wave[half + i] -= (float)i * (moment / squares);
    }
}

/* The centre of the squared slope. Unlike a peak, it does not jump between an R and an S of the same size. */
static float middle_of(const float *grid, int32_t around)
{
    float moment = 0.0f;
    float weight = EVOBEAT_TINY;
    for (int32_t i = -QRS_REACH; i <= QRS_REACH; i++) {
        const float step = grid[around + i + 1] - grid[around + i - 1];
        moment += (float)i * (step * step);
        weight += step * step;
    }
    const float centre = (float)around + moment / weight;
    const float earliest = EVOBEAT_GRID_BEFORE - MAX_SHIFT;
    return centre > earliest ? evobeat_min(centre, EVOBEAT_GRID_BEFORE + MAX_SHIFT) : earliest;
}

static void sample(const float *grid, float from, int32_t step, float *wave, uint32_t count)
{
    const int32_t first = (int32_t)from;
    const float fraction = from - (float)first;
    for (grid += first; count > 0; count--, grid += step) {
        *wave++ = grid[0] + (grid[1] - grid[0]) * fraction;
    }
}

static void measure_slopes(evobeat_complex *beat, const float *middle)
{
    float top = middle[0];
    float bottom = top;
    float steepest = EVOBEAT_TINY;
    float squares = EVOBEAT_TINY;
    float spread = 0.0f;
    for (int32_t i = -QRS_REACH - 2; i <= QRS_REACH + 2; i++) {
        const float value = middle[i];
        const float step = magnitude(middle[i + 1] - middle[i - 1]);
        top = value > top ? value : top;
        bottom = value < bottom ? value : bottom;
        steepest = step > steepest ? step : steepest;
        squares += step * step;
        spread += (float)(i * i) * (step * step);
    }
    beat->size[EVOBEAT_HEIGHT] = top - bottom + EVOBEAT_TINY;
    beat->size[EVOBEAT_SLOPE] = steepest;
    /* A complex spans about two standard deviations of its squared slope on each side. */
    beat->size[EVOBEAT_WIDTH] = 4.0f * root(spread / squares) / GRID_HERTZ + EVOBEAT_TINY;
    beat->size[EVOBEAT_BLUNTNESS] = root(2.0f * beat->qrs_energy / squares) * 2.0f / GRID_HERTZ + EVOBEAT_TINY;
}

/* The mean bend over 170 ms, where a clean signal has little. */
static float roughness(const float *from)
{
    float sum = 0.0f;
    for (const float *at = from; at != from + 30; at++) {
        sum += magnitude(at[2] + at[-2] - 2.0f * at[0]);
    }
    return sum / 30.0f;
}

void evobeat_waves_measure(evobeat_waves *beat, const float *grid)
{
    evobeat_complex *own = &beat->qrst;
    float *qrs = own->qrs;
    const float middle = middle_of(grid, (int32_t)(middle_of(grid, EVOBEAT_GRID_BEFORE) + 0.5f));
    beat->offset = (middle - EVOBEAT_GRID_BEFORE) / GRID_HERTZ;
    sample(grid, middle - 18.0f, 2, qrs, EVOBEAT_QRS_POINTS);
    sample(grid, middle - 50.0f, 3, beat->p_wave, EVOBEAT_P_POINTS);
    sample(grid, middle + 18.0f, 6, own->t_wave, EVOBEAT_T_POINTS);
    const float level = (qrs[0] + qrs[1] + qrs[2]) / 3.0f;
    const float end_level = (qrs[EVOBEAT_QRS_POINTS - 2] + qrs[EVOBEAT_QRS_POINTS - 1]) / 2.0f;
    float net_area = 0.0f;
    float area = EVOBEAT_TINY;
    for (int32_t i = 0; i < EVOBEAT_QRS_POINTS; i++) {
        net_area += qrs[i] - level;
        area += magnitude(qrs[i] - (level + (end_level - level) * (float)i / (2 * EVOBEAT_QRS_POINTS)));
    }
    own->size[EVOBEAT_NET_AREA] = net_area;
    own->size[EVOBEAT_AREA] = area;
    lower(own->t_wave, EVOBEAT_T_POINTS, level);
    lower(qrs, EVOBEAT_QRS_POINTS, evobeat_sum(qrs, EVOBEAT_QRS_POINTS) / EVOBEAT_QRS_POINTS);
    own->qrs_energy = evobeat_energy(qrs, EVOBEAT_QRS_POINTS);
    remove_trend(beat->p_wave);
    const float *centre = &grid[(int32_t)(middle + 0.5f)];
    measure_slopes(own, centre);
    beat->noise = evobeat_min(roughness(centre - 54), roughness(centre + 24));
}
