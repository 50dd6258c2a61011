/* The ECG from the ADC, at the rate EVOBEAT_RATE_HZ. Samples queue up while the caller is busy. */
#ifndef SAMPLER_H
#define SAMPLER_H

void sampler_start(void);

/* Drops the samples that are waiting. */
void sampler_skip_to_now(void);

/* Sleeps until there is a sample. One that was overwritten while it waited comes as missing. */
float sampler_next_millivolts(void);

void sampler_interrupt(void);

#endif
