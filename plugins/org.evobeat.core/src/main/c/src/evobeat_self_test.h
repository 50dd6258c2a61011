/* The strip that evobeat_self_test plays: a few synthetic beats, one of them ventricular, several times over. */
#ifndef EVOBEAT_SELF_TEST_H
#define EVOBEAT_SELF_TEST_H

#include <stdint.h>

#include "evobeat_sizes.h"

/* One of its EVOBEAT_STRIP_SAMPLES samples, in millivolts. */
float evobeat_strip_sample(uint32_t index);

#endif
