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
    float sum = 0.0f;
    for (uint32_t fours = count / 4; fours > 0; fours--) {
        LOAD_FOUR(one, a0, 4, a1, 5, a2, 6, a3, 7);
        LOAD_FOUR(other, b0, 8, b1, 9, b2, 10, b3, 11);
        sum = sum + a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3;
    }
    for (count %= 4; count > 0; count--) {
        sum += *one++ * *other++;
    }
    return sum;
}

float evobeat_paired_dot(const float *one, const float *other, uint32_t count, float even)
{
    float odd = 0.0f;
    uint32_t fours = count / 4;
    do {
        LOAD_FOUR(one, a0, 4, a1, 5, a2, 6, a3, 7);
        LOAD_FOUR(other, b0, 8, b1, 9, b2, 10, b3, 11);
        even = even + a0 * b0 + a2 * b2;
        odd = odd + a1 * b1 + a3 * b3;
    } while (--fours > 0);
    if (count % 4 > 0) {
        even += one[0] * other[0];
        odd += one[1] * other[1];
    }
    return even + odd;
}

void evobeat_blend(float *mean, const float *wave, uint32_t count, float pace)
{
    for (uint32_t i = 0; i < count; i++) {
        mean[i] += (wave[i] - mean[i]) * pace;
    }
}
