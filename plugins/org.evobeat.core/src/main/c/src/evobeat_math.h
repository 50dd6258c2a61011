/* Arithmetic that gives Java's results, with no C library. Every source file that computes includes this first. */
#ifndef EVOBEAT_MATH_H
#define EVOBEAT_MATH_H

/* Java never fuses a multiplication with an addition. An IDE may not let you say so with a flag. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__) && !defined(__STRICT_ANSI__)
#pragma GCC optimize("fp-contract=off")
#endif

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "EvoBeat needs NaN and a fixed order of operations: compile it without -ffast-math"
#endif

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "evobeat_compiler.h"

#define is_missing(value) ((value) != (value))
#define is_finite(value) (magnitude(value) <= FLT_MAX)

#ifdef __GNUC__
#define magnitude __builtin_fabsf
#define root __builtin_sqrtf
#else
#define magnitude fabsf
#define root sqrtf
#endif

/* Declares floats, and loads them from a pointer that moves on past them. Arm's FPU can do that in one instruction,
 * which GCC does not find, if they go into neighbouring registers. Those are named by their numbers. */
#if defined(__GNUC__) && defined(__arm__) && defined(__ARM_FP)
#define LOAD_TWO(from, a, in_a, b, in_b)                                                                               \
    register float a __asm__("s" #in_a), b __asm__("s" #in_b);                                                         \
    __asm__("vldmia %0!, {%1, %2}" : "+r"(from), "=t"(a), "=t"(b) : "m"(*(const float(*)[2])(from)))
#define LOAD_FOUR(from, a, in_a, b, in_b, c, in_c, d, in_d)                                                            \
    register float a __asm__("s" #in_a), b __asm__("s" #in_b), c __asm__("s" #in_c), d __asm__("s" #in_d);             \
    __asm__("vldmia %0!, {%1, %2, %3, %4}"                                                                             \
            : "+r"(from), "=t"(a), "=t"(b), "=t"(c), "=t"(d)                                                           \
            : "m"(*(const float(*)[4])(from)))
#else
#define LOAD_TWO(from, a, in_a, b, in_b)                                                                               \
    const float a = *from++;                                                                                           \
    const float b = *from++
#define LOAD_FOUR(from, a, in_a, b, in_b, c, in_c, d, in_d)                                                            \
    LOAD_TWO(from, a, in_a, b, in_b);                                                                                  \
    LOAD_TWO(from, c, in_c, d, in_d)
#endif

/* Unlike fmaxf and fminf, these give NaN if either value is NaN. */
float evobeat_max(float one, float other);
float evobeat_min(float one, float other);

/* A count of samples as a float. It stops at 2^31, which is weeks. */
float evobeat_elapsed(int64_t samples);

float evobeat_dot(const float *one, const float *other, uint32_t count);

/* Adds the products at the even places to `even`, and then the sum of those at the odd places. `count` is even,
 * and at least 4. */
float evobeat_paired_dot(const float *one, const float *other, uint32_t count, float even);

/* Moves a running mean of waves toward one more. */
void evobeat_blend(float *mean, const float *wave, uint32_t count, float pace);

/* The nearest sample of a clock that ticks `up` times for each `down` of this one. */
EVOBEAT_INLINE uint64_t evobeat_reclock(uint64_t sample, uint32_t up, uint32_t down)
{
    return sample / down * up + (2 * (sample % down) * up + down) / (2 * (uint64_t)down);
}

#endif
