/* What EvoBeat takes from GCC and Clang where it can, and from standard C elsewhere. */
#ifndef EVOBEAT_COMPILER_H
#define EVOBEAT_COMPILER_H

#ifdef __GNUC__
#define EVOBEAT_MISSING __builtin_nanf("")
#define EVOBEAT_INFINITY __builtin_inff()
#define EVOBEAT_PACKED __attribute__((packed))
/* For the work that is done for every sample, which -Os would leave in calls. */
#define EVOBEAT_INLINE static inline __attribute__((always_inline))
/* For rare work, whose registers need not be saved on the common way past it. */
#define EVOBEAT_APART static __attribute__((noinline))
#else
#include <math.h>
#define EVOBEAT_MISSING NAN
#define EVOBEAT_INFINITY INFINITY
#define EVOBEAT_PACKED
#define EVOBEAT_INLINE static inline
#define EVOBEAT_APART static
#endif

#endif
