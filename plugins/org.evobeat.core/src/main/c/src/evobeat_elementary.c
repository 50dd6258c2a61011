#include "evobeat_math.h"

#include "evobeat_elementary.h"

#define TWO_PI 6.2831855f
#define TURNS_A_RADIAN 0.15915494f
#define LN_2 0.6931472f
#define WIDEST_ANGLE 1e6f
#define ROUNDER 12582912.0f /* adding 1.5 x 2^23 pushes the fraction out of a float */
#define BITS_OF_ROOT_HALF 0x3F3504F3
#define ONE_IN_EXPONENT 0x800000

static float to_turns(float radians)
{
    return (magnitude(radians) > WIDEST_ANGLE ? WIDEST_ANGLE : radians) * TURNS_A_RADIAN;
}

float evobeat_sin(float radians)
{
    return evobeat_cos_of_turns(to_turns(radians) - 0.25f);
}

float evobeat_cos(float radians)
{
    return evobeat_cos_of_turns(to_turns(radians));
}

float evobeat_cos_of_turns(float turns)
{
    const float pushed = turns + ROUNDER;
    const float x = (0.25f - magnitude(turns - (pushed - ROUNDER))) * TWO_PI;
    const float square = x * x;
    float series = 1.0f / 362880.0f - square * (1.0f / 39916800.0f);
    series = 1.0f / 5040.0f - square * series;
    series = 1.0f / 120.0f - square * series;
    series = 1.0f / 6.0f - square * series;
    return x - x * square * series;
}

float evobeat_log(float value)
{
    if (!(value >= FLT_MIN && value <= FLT_MAX)) {
        return EVOBEAT_MISSING;
    }
    union {
        float value;
        int32_t bits;
    } near_one = {value};
    /* The bias keeps the division from rounding toward zero. */
    const int32_t exponent = (near_one.bits + (127 * ONE_IN_EXPONENT - BITS_OF_ROOT_HALF)) / ONE_IN_EXPONENT - 127;
    near_one.bits -= exponent * ONE_IN_EXPONENT;
    const float x = (near_one.value - 1.0f) / (near_one.value + 1.0f);
    const float square = x * x;
    float series = 2.0f / 7.0f + square * (2.0f / 9.0f);
    series = 2.0f / 5.0f + square * series;
    series = 2.0f / 3.0f + square * series;
    return (float)exponent * LN_2 + x * (2.0f + square * series);
}
