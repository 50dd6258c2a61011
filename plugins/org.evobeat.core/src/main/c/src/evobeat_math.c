#include "evobeat_math.h"

float evobeat_max(float one, float other)
{
    if (one == other) {
        return one == 0.0f ? one + other : one; /* +0 is above -0 */
    }
    return one > other || is_missing(one) ? one : other;
}

float evobeat_min(float one, float other)
{
    return one < other ? one : -evobeat_max(-one, -other);
}

float evobeat_elapsed(int64_t samples)
{
    return (float)(samples < INT32_MAX ? (int32_t)samples : INT32_MAX);
}

float evobeat_dot(const float *one, const float *other, uint32_t count)
{
    const float *const end = one + count;
    float sum = 0.0f;
    do {
        sum += *one++ * *other++;
    } while (one != end);
    return sum;
}

float evobeat_paired_dot(const float *one, const float *other, uint32_t count, float even)
{
    const float *const end = one + count;
    float odd = 0.0f;
    do {
        even += *one++ * *other++;
        odd += *one++ * *other++;
    } while (one != end);
    return even + odd;
}

void evobeat_blend(float *mean, const float *wave, uint32_t count, float pace)
{
    for (uint32_t i = 0; i < count; i++) {
        mean[i] += (wave[i] - mean[i]) * pace;
    }
}
