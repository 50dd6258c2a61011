#include "evobeat_math.h"

#include "evobeat_elementary.h"
#include "evobeat_variability.h"

#define ROOT_HALF 0.70710677f
#define TOLERANCE_IN_SDNN 0.2f

static bool is_within(int32_t tolerance, int32_t one, int32_t other)
{
    return one - other <= tolerance && other - one <= tolerance;
}

/* The sample standard deviation of rr[i] + sign * rr[i - lag]. */
static float deviation_of(const int32_t *rr, int32_t count, int32_t lag, int32_t sign)
{
    int32_t sum = 0;
    for (int32_t i = lag; i < count; i++) {
        sum += rr[i] + sign * rr[i - lag];
    }
    const float mean = (float)sum / (float)(count - lag);
    float squares = 0.0f;
    for (int32_t i = lag; i < count; i++) {
        const float deviation = (float)(rr[i] + sign * rr[i - lag]) - mean;
        squares += deviation * deviation;
    }
    return root(squares / (float)(count - lag - 1));
}

static float share_of_changes_over(int32_t samples, const int32_t *rr, int32_t count)
{
    int32_t over = 0;
    for (int32_t i = 1; i < count; i++) {
        over += !is_within(samples, rr[i], rr[i - 1]);
    }
    return (float)over / (float)count;
}

static float approximate_entropy(const int32_t *rr, int32_t count, int32_t tolerance)
{
    const int32_t pairs = count - 1, triples = count - 2;
    float of_pairs = 0.0f, of_triples = 0.0f;
    for (int32_t i = 0; i < pairs; i++) {
        int32_t like_pairs = 0, like_triples = 0;
        for (int32_t j = 0; j < pairs; j++) {
            if (is_within(tolerance, rr[i], rr[j]) && is_within(tolerance, rr[i + 1], rr[j + 1])) {
                like_pairs++;
                like_triples += i < triples && j < triples && is_within(tolerance, rr[i + 2], rr[j + 2]);
            }
        }
        of_pairs += evobeat_log((float)like_pairs / (float)pairs);
        of_triples += i < triples ? evobeat_log((float)like_triples / (float)triples) : 0.0f;
    }
    return of_pairs / (float)pairs - of_triples / (float)triples;
}

void evobeat_variability_describe(const int32_t *rr, int32_t count, float *row)
{
    const float unit = EVOBEAT_HRV_MILLISECONDS;
    int32_t sum = rr[0];
    float squares = 0.0f;
    for (int32_t i = 1; i < count; i++) {
        const float change = (float)(rr[i] - rr[i - 1]);
        sum += rr[i];
        squares += change * change;
    }
    const float sdnn = deviation_of(rr, count, 0, 0);
    const float sdsd = deviation_of(rr, count, 1, -1);
    row[EVOBEAT_HRV_MEAN_RR] = (float)sum / (float)count * unit;
    row[EVOBEAT_HRV_RMSSD] = root(squares / (float)(count - 1)) * unit;
    row[EVOBEAT_HRV_SDNN] = sdnn * unit;
    row[EVOBEAT_HRV_SDSD] = sdsd * unit;
    row[EVOBEAT_HRV_PNN50] = share_of_changes_over(EVOBEAT_HRV_50_MS, rr, count);
    row[EVOBEAT_HRV_PNN10] = share_of_changes_over(EVOBEAT_HRV_10_MS, rr, count);
    row[EVOBEAT_HRV_PNN5] = share_of_changes_over(EVOBEAT_HRV_5_MS, rr, count);
    row[EVOBEAT_HRV_APPROXIMATE_ENTROPY] = approximate_entropy(rr, count, (int32_t)(TOLERANCE_IN_SDNN * sdnn));
    row[EVOBEAT_HRV_SD1] = sdsd * unit * ROOT_HALF;
    row[EVOBEAT_HRV_SD2] = deviation_of(rr, count, 1, 1) * unit * ROOT_HALF;
}

/* Gives the number of its points. */
static int32_t draw_tachogram(const int32_t *rr, int32_t count, float *values)
{
    int32_t span = 0;
    for (int32_t i = 1; i < count; i++) {
        span += rr[i];
    }
    const int32_t points = (int32_t)((float)span / EVOBEAT_HRV_TACHOGRAM_STEP) + 1;
    int32_t next = 1, start = 0;
    for (int32_t i = 0; i < points; i++) {
        const float time = (float)i * EVOBEAT_HRV_TACHOGRAM_STEP;
        while (next < count - 1 && time > (float)(start + rr[next])) {
            start += rr[next++];
        }
        values[i] = (float)(rr[next - 1] - rr[0]) +
                    (float)(rr[next] - rr[next - 1]) * ((time - (float)start) / (float)rr[next]);
    }
    return points;
}

static float sum_of(const float *values, int32_t from, int32_t to)
{
    float sum = 0.0f;
    for (int32_t i = from; i < to; i++) {
        sum += values[i];
    }
    return sum;
}

static void taper(float *values, int32_t points)
{
    const float mean = sum_of(values, 0, points) / (float)points;
    for (int32_t i = 0; i < points; i++) {
        values[i] = (values[i] - mean) * (0.5f - 0.5f * evobeat_cos_of_turns((float)i / (float)points));
    }
}

static float power_in(int32_t bin, const float *values, int32_t points)
{
    const float turns = (float)bin / (float)EVOBEAT_HRV_TRANSFORM;
    const float cosine = evobeat_cos_of_turns(turns);
    const float sine = evobeat_cos_of_turns(turns - 0.25f);
    float real = 0.0f, imaginary = 0.0f;
    for (int32_t i = 0; i < points; i++) {
        const float next = real * cosine - imaginary * sine + values[i];
        imaginary = real * sine + imaginary * cosine;
        real = next;
    }
    return real * real + imaginary * imaginary;
}

void evobeat_bands_describe(evobeat_spectrum *spectrum, const int32_t *rr, int32_t count, float *row)
{
    float *powers = spectrum->powers;
    const int32_t points = draw_tachogram(rr, count, spectrum->tachogram);
    taper(spectrum->tachogram, points);
    for (int32_t bin = 1; bin <= EVOBEAT_HRV_LAST_BIN; bin++) {
        powers[bin - 1] = power_in(bin, spectrum->tachogram, points);
    }
    const float low = sum_of(powers, EVOBEAT_HRV_FIRST_LF_BIN - 1, EVOBEAT_HRV_FIRST_HF_BIN - 1);
    const float high = sum_of(powers, EVOBEAT_HRV_FIRST_HF_BIN - 1, EVOBEAT_HRV_LAST_BIN);
    if (high > 0.0f) {
        const float all = sum_of(powers, 0, EVOBEAT_HRV_LAST_BIN);
        float entropy = 0.0f;
        for (int32_t i = 0; i < EVOBEAT_HRV_LAST_BIN; i++) {
            const float share = powers[i] / all;
            entropy -= share >= FLT_MIN ? share * evobeat_log(share) : 0.0f;
        }
        row[EVOBEAT_HRV_LF_HF] = low / high;
        row[EVOBEAT_HRV_SPECTRAL_ENTROPY] = entropy;
    }
}
