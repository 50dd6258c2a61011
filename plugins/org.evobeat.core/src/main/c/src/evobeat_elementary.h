/* Sine, cosine and logarithm, with the bits of Java's class Elementary. */
#ifndef EVOBEAT_ELEMENTARY_H
#define EVOBEAT_ELEMENTARY_H

float evobeat_sin(float radians);
float evobeat_cos(float radians);
float evobeat_cos_of_turns(float turns);

/* The natural logarithm. It is NaN for what is infinite, or below the smallest normal float. */
float evobeat_log(float value);

#endif
